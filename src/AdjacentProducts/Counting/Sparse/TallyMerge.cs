namespace AdjacentProducts;

/// <summary>Adds tallies together, each with its scores shifted: the step of the sparse recursion.</summary>
internal static class TallyMerge<TScore, TCount>
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    where TCount : struct, INumber<TCount>
{
    private const int EntriesPerPart = 1 << 15;

    /// <summary>Arrays are cut to their contents when more than one part in so many is unused.</summary>
    private const int TolerableSlack = 4;

    public static Tally<TScore, TCount> Of(Shifted<TScore, TCount>[] terms, int threads, CancellationToken cancellation)
    {
        int room = terms.Sum(term => term.Tally.Length);
        var scores = LargeMemory.Allocate<TScore>(room);
        var counts = LargeMemory.Allocate<TCount>(room);

        int parts = Math.Max(1, room / EntriesPerPart);
        var written = new (int Start, int Length)[parts];
        Workers.For(parts, threads, part =>
        {
            cancellation.ThrowIfCancellationRequested();
            int[] from = Cut(terms, part, parts);
            int[] to = Cut(terms, part + 1, parts);
            int start = from.Sum();
            written[part] = (start, Merge(terms, from, to, scores.AsSpan(start), counts.AsSpan(start)));
        });

        int length = 0;
        foreach (var (start, count) in written)
        {
            if (start != length)
            {
                Array.Copy(scores, start, scores, length, count);
                Array.Copy(counts, start, counts, length, count);
            }
            length += count;
        }
        bool isWasteful = length < room - room / TolerableSlack;
        return isWasteful ? new(scores[..length], counts[..length], length) : new(scores, counts, length);
    }

    /// <summary>
    /// Where a part begins in each tally. All are cut at the same score, so the parts merge independently.
    /// </summary>
    private static int[] Cut(Shifted<TScore, TCount>[] terms, int part, int parts)
    {
        if (part == 0)
            return new int[terms.Length];
        if (part == parts)
            return Array.ConvertAll(terms, term => term.Tally.Length);
        var longest = terms.MaxBy(term => term.Tally.Length);
        var limit = longest.Score((int)((long)longest.Tally.Length * part / parts));
        return Array.ConvertAll(terms, term => CountBelow(term, limit));
    }

    private static int Merge(
        Shifted<TScore, TCount>[] terms, int[] next, int[] end, Span<TScore> scores, Span<TCount> counts)
    {
        unchecked
        {
            // There are few tallies, so a scan for the least head beats a heap.
            int[] live = [.. Enumerable.Range(0, terms.Length).Where(term => next[term] < end[term])];
            var heads = Array.ConvertAll(live, term => terms[term].Score(next[term]));
            int liveCount = live.Length;
            int length = 0;
            while (liveCount > 0)
            {
                int least = Least(heads.AsSpan(0, liveCount));
                int term = live[least];
                var (tally, shift) = terms[term];
                if (length > 0 && scores[length - 1] == heads[least])
                {
                    counts[length - 1] += tally.Counts[next[term]];
                }
                else
                {
                    scores[length] = heads[least];
                    counts[length] = tally.Counts[next[term]];
                    length++;
                }

                next[term]++;
                if (next[term] < end[term])
                {
                    heads[least] = tally.Scores[next[term]] + shift;
                    continue;
                }
                liveCount--;
                heads[least] = heads[liveCount];
                live[least] = live[liveCount];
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
            {
                // A mask, since a branch would be taken at random.
                int ifLess = -(heads[i] < heads[least] ? 1 : 0);
                least += (i - least) & ifLess;
            }
            return least;
        }
    }

    private static int CountBelow(Shifted<TScore, TCount> term, TScore limit)
    {
        int from = 0;
        int to = term.Tally.Length;
        while (from < to)
        {
            int middle = from + (to - from) / 2;
            if (term.Score(middle) < limit)
                from = middle + 1;
            else
                to = middle;
        }
        return from;
    }
}

/// <summary>A tally with an amount added to every score.</summary>
internal readonly record struct Shifted<TScore, TCount>(Tally<TScore, TCount> Tally, TScore Shift)
    where TScore : struct, IAdditionOperators<TScore, TScore, TScore>, IComparisonOperators<TScore, TScore, bool>
    where TCount : struct, INumber<TCount>
{
    public TScore Score(int index) => Tally.Scores[index] + Shift;
}
