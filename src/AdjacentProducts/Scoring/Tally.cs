using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Distinct scores in rising order, each with how many paths have it.</summary>
internal abstract class Tally
{
    public abstract int Length { get; }

    public abstract BigInteger Score(int index);

    public abstract BigInteger Count(int index);

    public abstract BigInteger CountBetween(int start, int end);

    /// <summary>How many of the distinct scores are at most this.</summary>
    public int RankOf(BigInteger score)
    {
        int from = 0;
        for (int to = Length; from < to;)
        {
            int middle = from + (to - from) / 2;
            (from, to) = Score(middle) <= score ? (middle + 1, to) : (from, middle);
        }
        return from;
    }

    /// <summary>Σc·d and Σc·d² over some entries, where d is the height of a score above the least.</summary>
    public abstract (BigInteger First, BigInteger Second) Moments(int start, int end);
}

/// <summary>A tally in the narrowest types that hold it: long, <see cref="Int192"/> or BigInteger for scores, long or BigInteger for counts.</summary>
internal sealed class Tally<TScore, TCount>(TScore[] scores, TCount[] counts, int length) : Tally
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    where TCount : struct, INumber<TCount>
{
    public override int Length => length;

    public ReadOnlySpan<TScore> Scores => scores.AsSpan(0, length);

    public ReadOnlySpan<TCount> Counts => counts.AsSpan(0, length);

    public static TScore Narrow(BigInteger score) => (TScore)(typeof(TScore) == typeof(long) ? (long)score : typeof(TScore) == typeof(Int192) ? (Int192)score : (object)score);

    public static BigInteger Widen(TScore score) =>
        typeof(TScore) == typeof(long) ? Unsafe.As<TScore, long>(ref score)
        : typeof(TScore) == typeof(Int192) ? Unsafe.As<TScore, Int192>(ref score) : Unsafe.As<TScore, BigInteger>(ref score);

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
        {
            WideSum first = default, secondLow = default, secondHigh = default;
            for (int i = start; i < end; i++)
            {
                ulong height = (ulong)(narrowScores[i] - narrowScores[0]), high = Math.BigMul(height, height, out ulong low), count = (ulong)narrowCounts[i];
                first.AddProduct(count, height);
                secondLow.AddProduct(count, low);
                secondHigh.AddProduct(count, high);
            }
            return (first.Value, secondLow.Value + (secondHigh.Value << 64));
        }
        BigInteger least = Score(0), sum = 0, squares = 0;
        for (int i = start; i < end; i++)
        {
            BigInteger height = Score(i) - least, weighted = height * Count(i);
            (sum, squares) = (sum + weighted, squares + weighted * height);
        }
        return (sum, squares);
    }
}
