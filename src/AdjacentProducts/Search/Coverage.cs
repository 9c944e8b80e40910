using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Which of the scores from 0 to <paramref name="length"/> − 1 some order is known to have.</summary>
internal sealed class Coverage(long length)
{
    private const int WordShift = 6;
    private const int PlaceInWord = (1 << WordShift) - 1;
    private readonly ulong[] words = new ulong[(length >> WordShift) + 1];

    public long Length => length;

    public long Count => words.Sum(word => (long)BitOperations.PopCount(word));

    public bool Has(long score) => (BitsFrom(score) & 1) != 0;

    /// <summary>Scores out of range are passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long score)
    {
        unchecked
        {
            // They add nothing to the spare bit at the end, which saves a branch that cannot be predicted.
            long insideMask = (ulong)score < (ulong)length ? -1 : 0;
            long bit = length + ((score - length) & insideMask);
            words[bit >> WordShift] |= (ulong)-insideMask << (int)bit;
        }
    }

    /// <summary>The least score from this one on that is not covered, or else <paramref name="end"/>.</summary>
    public long NextOpen(long score, long? end = null)
    {
        long limit = end ?? length;
        while (score < limit && Has(score))
            score += BitOperations.TrailingZeroCount(~BitsFrom(score));
        return Math.Min(score, limit);
    }

    public IEnumerable<long> Open()
    {
        for (long score = NextOpen(0); score < length; score = NextOpen(score + 1))
            yield return score;
    }

    private ulong BitsFrom(long score) => words[score >> WordShift] >> (int)(score & PlaceInWord);
}
