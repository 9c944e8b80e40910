namespace AdjacentProducts;

/// <summary>
/// The best k of n values. Some best choice is the j least with the k − j greatest, and one pass tries every j.
/// O(k) for a choice, after one sort. docs/choosing.md has the proof.
/// </summary>
internal sealed class Chooser
{
    /// <summary>A sum and its runs of links stay below this many times the count times the largest square.</summary>
    private const int Headroom = 8;

    private readonly Chain chain;
    private readonly Values values;
    private readonly SortedIndex sorted;

    /// <summary>The passes work on the values and the boundaries times this.</summary>
    private readonly BigInteger denominator;
    private readonly Func<int, Extreme, Choice> choose;

    /// <param name="chain">A cost whose boundaries do not depend on the values.</param>
    /// <param name="values">The values to choose from; at least one.</param>
    /// <param name="sorted">Their index.</param>
    /// <param name="most">The most values that will be chosen.</param>
    public Chooser(Chain chain, Values values, SortedIndex sorted, int most)
    {
        this.chain = chain;
        this.values = values;
        this.sorted = sorted;
        denominator = new[] { values.Store.CommonDenominator, chain.Left.Denominator, chain.Right.Denominator }
            .Aggregate(Integers.Lcm);

        var largest = new[] { sorted[0], sorted[sorted.Count - 1], chain.Left, chain.Right }.Max(Rational.Abs);
        var size = (largest * denominator).Numerator;
        int[] outer = OuterIndices(most, Math.Min(most, values.Count - most));
        choose = (Headroom * (most + 1L) * size * size).GetBitLength() switch
        {
            < 64 => Passes<long>(outer),
            < 128 => Passes<Int128>(outer),
            _ => WidePasses(outer, size),
        };
    }

    /// <summary>The cost of the best choice of so many values, at least one.</summary>
    public Rational CostOfBest(int count, Extreme extreme) =>
        chain.FromSum(new(choose(count, extreme).Sum, denominator * denominator));

    /// <summary>The best choice in its best order, with indices into all the values.</summary>
    public Arrangement Arrange(int count, Extreme extreme)
    {
        int least = choose(count, extreme).Least;
        int[] chosen = OuterIndices(least, count - least);
        var best = Solver.Arrange(chain, values.Take(chosen), extreme);
        return new(best.Order, [.. best.Indices.Select(index => chosen[index])], best.Cost);
    }

    private static Choice OfChain<T>(T[] rising, int count, T left, T right, Extreme extreme) where T : INumber<T>
    {
        var (a, b) = left < right ? (left, right) : (right, left);
        if (extreme == Extreme.Max)
            return Greatest(new GreatestCandidate<T>(rising, count, a, b));

        // Negating every point keeps each sum, and brings a zigzag that belongs beside b to the lower boundary.
        T[] mirrored = Array.ConvertAll(rising, value => -value);
        Array.Reverse(mirrored);
        var besideA = Least(new LeastCandidate<T>(rising, count, a, b));
        var besideB = Least(new LeastCandidate<T>(mirrored, count, -b, -a));
        if (besideB is null || besideA?.Sum <= besideB.Sum)
            return besideA!;
        return besideB with { Least = count - besideB.Least };
    }

    // A ring is the chain of its other values, with its least as both boundaries: for j > 0 that is the least of all.
    private static Choice OfRing<T>(T[] rising, int count, Extreme extreme) where T : INumber<T>
    {
        var others = OfChain(rising[1..], count - 1, rising[0], rising[0], extreme);
        var greatest = rising.AsSpan(^count..);
        T cut = greatest[0];
        var ofGreatest = BigInteger.CreateChecked(Completions.Bound<T>(greatest[1..], cut, cut, extreme));
        bool greatestWin = extreme == Extreme.Max ? ofGreatest > others.Sum : ofGreatest < others.Sum;
        return greatestWin ? new(Least: 0, ofGreatest) : others with { Least = others.Least + 1 };
    }

    private static Choice Greatest<T>(GreatestCandidate<T> candidate) where T : INumber<T>
    {
        var best = (candidate.Least, Sum: candidate.Sum());
        while (candidate.MoveNext())
        {
            T sum = candidate.Sum();
            if (sum > best.Sum)
                best = (candidate.Least, sum);
        }
        return new(best.Least, BigInteger.CreateChecked(best.Sum));
    }

    /// <summary>The best of the choices with no more values below a than above b, which come first.</summary>
    private static Choice? Least<T>(LeastCandidate<T> candidate) where T : INumber<T>
    {
        if (candidate.Below > candidate.Above)
            return null;
        var best = (candidate.Least, Sum: candidate.Sum());
        while (candidate.MoveNext() && candidate.Below <= candidate.Above)
        {
            T sum = candidate.Sum();
            if (sum < best.Sum)
                best = (candidate.Least, sum);
        }
        return new(best.Least, BigInteger.CreateChecked(best.Sum));
    }

    /// <summary>The indices of so many of the least and of the greatest values, in rising order.</summary>
    private int[] OuterIndices(int least, int greatest)
    {
        var ranks = Enumerable.Range(0, least).Concat(Enumerable.Range(values.Count - greatest, greatest));
        return [.. ranks.Select(sorted.IndexAt)];
    }

    private Func<int, Extreme, Choice> WidePasses(int[] indices, BigInteger size)
    {
        Limits.RequireTotalDigits(BigInteger.Log10(size) * indices.Length);
        return Passes<BigInteger>(indices);
    }

    private Func<int, Extreme, Choice> Passes<T>(int[] indices) where T : INumber<T>
    {
        var factor = denominator / values.Store.CommonDenominator;
        T[] rising = Array.ConvertAll(indices, index => T.CreateChecked(values.Store.NumeratorAt(index) * factor));
        if (chain.IsRing)
            return (count, extreme) => OfRing(rising, count, extreme);
        T left = T.CreateChecked((chain.Left * denominator).Numerator);
        T right = T.CreateChecked((chain.Right * denominator).Numerator);
        return (count, extreme) => OfChain(rising, count, left, right, extreme);
    }

    /// <summary>How many of the least values are chosen, and the sum of the best order.</summary>
    private sealed record Choice(int Least, BigInteger Sum);
}
