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
        T[] levels = chain.LevelsAs<T>();
        var inner = chain.Kinds.OfIndex.Select(kind => levels[kind]);
        T[] row = chain.IsRing ? [inner.Last(), .. inner] : [T.CreateChecked(chain.Left), .. inner, T.CreateChecked(chain.Right)];
        var finder = new FlipFinder<T>();
        foreach (var flipX in new[] { T.One, -T.One })
        {
            var flipY = towards == Extreme.Min ? flipX : -flipX;
            var lower = Sorted(row.Length - 1, link => new(flipX * row[link], flipY * row[link + 1], link));
            var upper = Sorted(row.Length - 1, link => new(-flipX * row[link + 1], -flipY * row[link], link));
            // A link cannot pair with itself, and any two others differ in some bit of their numbers.
            for (int bit = 1; bit < row.Length - 1; bit <<= 1)
                finder.Match(Staircase(lower, bit, 0), Staircase(upper, bit, bit));
        }
        return finder.best;
    }

    private static Corner[] Sorted(int count, Func<int, Corner> corner)
    {
        Corner[] corners = [.. Enumerable.Range(0, count).Select(corner)];
        corners.AsSpan().Sort((a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y != b.Y ? a.Y.CompareTo(b.Y) : a.Link - b.Link);
        return corners;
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
    private void Match(ReadOnlySpan<Corner> lower, ReadOnlySpan<Corner> upper)
    {
        if (lower.IsEmpty || upper.IsEmpty)
            return;
        int middle = lower.Length / 2, partner = -1;
        var (corner, largest) = (lower[middle], T.Zero);
        for (int i = 0; i < upper.Length; i++)
        {
            T width = unchecked(-upper[i].X - corner.X), height = unchecked(-upper[i].Y - corner.Y), area = unchecked(width * height);
            if (T.IsNegative(width) && T.IsNegative(height))
                area = -area;
            if (partner < 0 || area > largest)
                (largest, partner) = (area, i);
        }
        if (largest > bestArea)
            (bestArea, best) = (largest, (Math.Min(corner.Link, upper[partner].Link), Math.Max(corner.Link, upper[partner].Link)));
        Match(lower[..middle], upper[partner..]);
        Match(lower[(middle + 1)..], upper[..(partner + 1)]);
    }

    private readonly record struct Corner(T X, T Y, int Link);
}
