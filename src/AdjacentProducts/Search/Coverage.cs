using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Which of the scores from 0 to <paramref name="length"/> − 1 some order is known to have.</summary>
internal sealed class Coverage(long length)
{
    private readonly ulong[] words = new ulong[length / 64 + 1];

    public long Length => length;

    public long Count => words.Sum(word => (long)BitOperations.PopCount(word));

    public bool Has(long score) => (words[score >> 6] >> (int)(score & 63) & 1) != 0;

    /// <summary>Scores out of range are passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long score)
    {
        unchecked
        {
            // The spare bit at the end takes them, which saves a branch that cannot be predicted.
            long inside = (ulong)score < (ulong)length ? -1 : 0, at = length + (score - length & inside);
            words[at >> 6] |= (ulong)-inside << (int)at;
        }
    }

    /// <summary>The least score from this one on that is not covered, or else <paramref name="end"/>.</summary>
    public long NextOpen(long score, long? end = null)
    {
        long limit = end ?? length;
        while (score < limit && Has(score))
            score += BitOperations.TrailingZeroCount(~(words[score >> 6] >> (int)(score & 63)));
        return Math.Min(score, limit);
    }

    public IEnumerable<long> Open()
    {
        for (long score = NextOpen(0); score < length; score = NextOpen(score + 1))
            yield return score;
    }
}
