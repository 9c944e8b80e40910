namespace AdjacentProducts;

/// <summary>Adds tallies together, each with its scores shifted: the step of the sparse recursion.</summary>
internal static class TallyMerge<TScore, TCount>
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    where TCount : struct, INumber<TCount>
{
    private const int EntriesPerPart = 1 << 15;

    public static Tally<TScore, TCount> Of((Tally<TScore, TCount> Tally, TScore Shift)[] terms, int threads, CancellationToken cancellation)
    {
        int room = terms.Sum(term => term.Tally.Length), parts = Math.Max(1, room / EntriesPerPart);
        var (scores, counts) = (LargeMemory.Allocate<TScore>(room), LargeMemory.Allocate<TCount>(room));

        // Every tally is cut at the same scores, so the parts merge independently.
        var (longest, longestShift) = terms.MaxBy(term => term.Tally.Length);
        int[] Cut(int part) => Array.ConvertAll(terms, term => part == 0 ? 0 : part == parts ? term.Tally.Length
            : CountBelow(term.Tally.Scores, term.Shift, longest.Scores[(int)((long)longest.Length * part / parts)] + longestShift));
        var written = new (int Start, int Length)[parts];
        Workers.For(parts, threads, part =>
        {
            cancellation.ThrowIfCancellationRequested();
            int[] from = Cut(part);
            int start = from.Sum();
            written[part] = (start, Merge(terms, from, Cut(part + 1), scores.AsSpan(start), counts.AsSpan(start)));
        });

        int length = 0;
        foreach (var (start, count) in written)
        {
            Array.Copy(scores, start, scores, length, start == length ? 0 : count);
            Array.Copy(counts, start, counts, length, start == length ? 0 : count);
            length += count;
        }
        return length < room - room / 4 ? new(scores[..length], counts[..length], length) : new(scores, counts, length);
    }

    private static int Merge((Tally<TScore, TCount> Tally, TScore Shift)[] terms, int[] next, int[] end, Span<TScore> scores, Span<TCount> counts)
    {
        unchecked
        {
            // There are few tallies, so a scan for the least head beats a heap.
            int[] live = [.. Enumerable.Range(0, terms.Length).Where(term => next[term] < end[term])];
            var heads = Array.ConvertAll(live, term => terms[term].Tally.Scores[next[term]] + terms[term].Shift);
            int length = 0;
            for (int liveCount = live.Length; liveCount > 0;)
            {
                int least = Least(heads.AsSpan(0, liveCount)), term = live[least];
                var (tally, shift) = terms[term];
                if (length > 0 && scores[length - 1] == heads[least])
                    counts[length - 1] += tally.Counts[next[term]];
                else
                    (scores[length], counts[length++]) = (heads[least], tally.Counts[next[term]]);
                if (++next[term] < end[term])
                    heads[least] = tally.Scores[next[term]] + shift;
                else
                    (heads[least], live[least]) = (heads[--liveCount], live[liveCount]);
            }
            return length;
        }
    }

    private static int Least(ReadOnlySpan<TScore> heads)
    {
        unchecked
        {
            int least = 0;
            for (int i = 1; i < heads.Length; i++)
                least += (i - least) & -(heads[i] < heads[least] ? 1 : 0);
            return least;
        }
    }

    private static int CountBelow(ReadOnlySpan<TScore> scores, TScore shift, TScore limit)
    {
        int from = 0;
        for (int to = scores.Length; from < to;)
        {
            int middle = from + (to - from) / 2;
            (from, to) = scores[middle] + shift < limit ? (middle + 1, to) : (from, middle);
        }
        return from;
    }
}
