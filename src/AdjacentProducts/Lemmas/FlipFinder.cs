using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// The best of all flips without trying each. A flip replaces two links (x, y) and (x′, y′), and changes the cost by
/// (x − y′)(x′ − y): the area of the rectangle between the points (x, y) and (y′, x′). The largest rectangle has its
/// corners on two staircases, along which the best partner moves one way only. O(n log² n) time, O(n) memory.
/// </summary>
internal sealed class FlipFinder<T> where T : INumber<T>
{
    private T bestArea = T.Zero;
    private (int Start, int End)? best;

    public static (int Start, int End)? Find(IntegerChain chain, Extreme towards)
    {
        T[] row = Row(chain);
        int links = row.Length - 1;
        var finder = new FlipFinder<T>();
        foreach (var signX in new[] { T.One, -T.One })
        {
            var signY = towards == Extreme.Min ? signX : -signX;
            var lower = Sorted(links, link => new(signX * row[link], signY * row[link + 1], link));
            var upper = Sorted(links, link => new(-signX * row[link + 1], -signY * row[link], link));
            // A link cannot pair with itself, and any two others differ in some bit of their numbers.
            for (int bit = 1; bit < links; bit <<= 1)
                finder.Match(Staircase(lower, bit, 0), Staircase(upper, bit, bit));
        }
        return finder.best;
    }

    /// <summary>The levels in order, so that each two neighbours are a link.</summary>
    private static T[] Row(IntegerChain chain)
    {
        T[] levels = chain.LevelsAs<T>();
        T[] inner = Array.ConvertAll(chain.Kinds.OfIndex, kind => levels[kind]);
        if (chain.IsRing)
            return [inner[^1], .. inner];
        return [T.CreateChecked(chain.Left), .. inner, T.CreateChecked(chain.Right)];
    }

    private static Corner[] Sorted(int count, Func<int, Corner> corner)
    {
        Corner[] corners = [.. Enumerable.Range(0, count).Select(corner)];
        corners.AsSpan().Sort((a, b) => Compare(a, b));
        return corners;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Compare(Corner a, Corner b)
    {
        if (a.X != b.X)
            return a.X.CompareTo(b.X);
        if (a.Y != b.Y)
            return a.Y.CompareTo(b.Y);
        return a.Link - b.Link;
    }

    private static Corner[] Staircase(Corner[] corners, int bit, int wanted)
    {
        List<Corner> stairs = [];
        foreach (var corner in corners)
        {
            if ((corner.Link & bit) == wanted && (stairs.Count == 0 || corner.Y < stairs[^1].Y))
                stairs.Add(corner);
        }
        return [.. stairs];
    }

    // Upper corners are stored negated, so their staircase runs the other way.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Area(Corner lower, Corner upper)
    {
        T width = unchecked(-upper.X - lower.X);
        T height = unchecked(-upper.Y - lower.Y);
        T area = unchecked(width * height);
        return T.IsNegative(width) && T.IsNegative(height) ? -area : area;
    }

    private void Match(ReadOnlySpan<Corner> lower, ReadOnlySpan<Corner> upper)
    {
        if (lower.IsEmpty || upper.IsEmpty)
            return;
        int middle = lower.Length / 2;
        var corner = lower[middle];
        int partner = 0;
        T largest = Area(corner, upper[0]);
        for (int i = 1; i < upper.Length; i++)
        {
            T area = Area(corner, upper[i]);
            if (area > largest)
            {
                largest = area;
                partner = i;
            }
        }
        if (largest > bestArea)
        {
            bestArea = largest;
            best = (Math.Min(corner.Link, upper[partner].Link), Math.Max(corner.Link, upper[partner].Link));
        }
        Match(lower[..middle], upper[partner..]);
        Match(lower[(middle + 1)..], upper[..(partner + 1)]);
    }

    private readonly record struct Corner(T X, T Y, int Link);
}
