using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Distinct scores in rising order, each with how many paths have it.</summary>
internal abstract class Tally
{
    public abstract int Length { get; }

    public abstract BigInteger Score(int index);

    public abstract BigInteger Count(int index);

    public abstract BigInteger CountBetween(int start, int end);

    /// <summary>The tally of counts for consecutive scores, some of which may be zero.</summary>
    public static Tally<BigInteger, BigInteger> Of(BigInteger leastScore, BigInteger[] counts)
    {
        int[] reached = [.. Enumerable.Range(0, counts.Length).Where(height => !counts[height].IsZero)];
        var scores = Array.ConvertAll(reached, height => leastScore + height);
        return new(scores, Array.ConvertAll(reached, height => counts[height]), reached.Length);
    }

    /// <summary>How many of the distinct scores are at most this.</summary>
    public int RankOf(BigInteger score)
    {
        int from = 0;
        int to = Length;
        while (from < to)
        {
            int middle = from + (to - from) / 2;
            if (Score(middle) <= score)
                from = middle + 1;
            else
                to = middle;
        }
        return from;
    }

    /// <summary>Σc·d and Σc·d² over some entries, where d is the height of a score above the least.</summary>
    public abstract (BigInteger First, BigInteger Second) Moments(int start, int end);
}

/// <summary>
/// A tally in the narrowest types that hold it: long, <see cref="Int192"/> or BigInteger for scores, and long or
/// BigInteger for counts.
/// </summary>
internal sealed class Tally<TScore, TCount>(TScore[] scores, TCount[] counts, int length) : Tally
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    where TCount : struct, INumber<TCount>
{
    public override int Length => length;

    public ReadOnlySpan<TScore> Scores => scores.AsSpan(0, length);

    public ReadOnlySpan<TCount> Counts => counts.AsSpan(0, length);

    public static TScore Narrow(BigInteger score)
    {
        if (typeof(TScore) == typeof(long))
            return (TScore)(object)(long)score;
        if (typeof(TScore) == typeof(Int192))
            return (TScore)(object)(Int192)score;
        return (TScore)(object)score;
    }

    public static BigInteger Widen(TScore score)
    {
        if (typeof(TScore) == typeof(long))
            return Unsafe.As<TScore, long>(ref score);
        if (typeof(TScore) == typeof(Int192))
            return Unsafe.As<TScore, Int192>(ref score);
        return Unsafe.As<TScore, BigInteger>(ref score);
    }

    public override BigInteger Score(int index) => Widen(Scores[index]);

    public override BigInteger Count(int index) => BigInteger.CreateChecked(Counts[index]);

    public override BigInteger CountBetween(int start, int end)
    {
        var sum = TCount.Zero;
        foreach (var count in Counts[start..end])
            sum += count;
        return BigInteger.CreateChecked(sum);
    }

    public override (BigInteger First, BigInteger Second) Moments(int start, int end)
    {
        if (scores is long[] narrowScores && counts is long[] narrowCounts)
            return NarrowMoments(narrowScores.AsSpan(start..end), narrowCounts.AsSpan(start..end), narrowScores[0]);
        var least = Score(0);
        BigInteger sum = 0;
        BigInteger squares = 0;
        for (int i = start; i < end; i++)
        {
            var height = Score(i) - least;
            var weighted = height * Count(i);
            sum += weighted;
            squares += weighted * height;
        }
        return (sum, squares);
    }

    private static (BigInteger First, BigInteger Second) NarrowMoments(
        ReadOnlySpan<long> scores, ReadOnlySpan<long> counts, long least)
    {
        WideSum sum = default;
        WideSum lowSquares = default;
        WideSum highSquares = default;
        for (int i = 0; i < scores.Length; i++)
        {
            ulong count = (ulong)counts[i];
            ulong height = (ulong)(scores[i] - least);
            ulong high = Math.BigMul(height, height, out ulong low);
            sum.AddProduct(count, height);
            lowSquares.AddProduct(count, low);
            highSquares.AddProduct(count, high);
        }
        return (sum.Value, lowSquares.Value + (highSquares.Value << 64));
    }
}
