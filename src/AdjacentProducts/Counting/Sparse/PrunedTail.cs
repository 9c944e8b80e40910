using System.Runtime.InteropServices;

namespace AdjacentProducts;

/// <summary>
/// Counts a thin tail of a series of any length. Orders grow from the left; the exact bounds drop each start that cannot
/// end in the tail and count at once each that must. Starts that leave the same chain are merged.
/// </summary>
internal static class PrunedTail
{
    /// <summary>How many of the n! orders score at most this, or null when <paramref name="steps"/> did not suffice.</summary>
    public static BigInteger? CountAtMost(Objective objective, BigInteger score, long steps, CancellationToken cancellation)
    {
        var side = objective.ToValue(score) <= objective.Mean ? Extreme.Min : Extreme.Max;
        var limit = side == Extreme.Min ? score : score + 1;
        var tail = objective.Integers.Bits <= 62
            ? new Search<long>(steps, cancellation).Count(objective, side, limit)
            : new Search<BigInteger>(steps / 20, cancellation).Count(objective, side, limit);
        return side == Extreme.Min ? tail : Integers.Factorial(objective.Count) - tail;
    }

    /// <summary>Counts the completions whose sum, times <see cref="sign"/>, is within an allowance.</summary>
    private sealed class Search<T>(long steps, CancellationToken cancellation) where T : struct, INumber<T>
    {
        private const int StepsPerEntry = 60, MostEntries = 1 << 21;
        private Dictionary<Remainder, Dictionary<T, BigInteger>> layer = [];
        private Extreme near, far;
        private T sign;
        private BigInteger certain;
        private int entries;

        private bool IsSpent => steps < 0 || entries > MostEntries;

        public BigInteger? Count(Objective objective, Extreme side, BigInteger score)
        {
            // Von Neumann's score falls as the sum of products rises.
            (near, far, sign) = side == Extreme.Min != objective.FreeEnds ? (Extreme.Min, Extreme.Max, T.One) : (Extreme.Max, Extreme.Min, -T.One);
            int length = Start(objective, side == Extreme.Min ? score : -score);
            var count = certain;
            for (; length > 0 && !IsSpent; length--)
            {
                var current = layer;
                (layer, certain, entries) = ([], 0, 0);
                foreach (var (remainder, allowances) in current.TakeWhile(_ => !IsSpent))
                {
                    for (var choices = new Choices<T>(remainder.Sorted); choices.MoveNext();)
                        Offer(new(choices.Rest, choices.Value, remainder.Right), allowances, sign * remainder.Left * choices.Value, choices.Copies);
                }
                count = count * length + certain;
            }
            return IsSpent ? null : count;
        }

        private int Start(Objective objective, BigInteger allowance)
        {
            var chain = objective.Integers;
            var sorted = chain.Sorted<T>();
            if (!objective.FreeEnds)
            {
                var whole = new Remainder(sorted[(chain.IsRing ? 1 : 0)..], T.CreateChecked(chain.Left), T.CreateChecked(chain.Right));
                Offer(whole, new() { [T.CreateChecked(allowance * chain.Step)] = 1 }, T.Zero, chain.IsRing ? sorted.Length : 1);
                return whole.Sorted.Length;
            }
            foreach (var (first, last, inner, ways) in Completions.BetweenEnds(sorted).TakeWhile(_ => !IsSpent))
            {
                var halved = (allowance - BigInteger.CreateChecked(sign * (first * first + last * last))) >> 1;
                Offer(new(inner, first, last), new() { [T.CreateChecked(halved)] = 1 }, T.Zero, ways);
            }
            return sorted.Length - 2;
        }

        private void Offer(Remainder remainder, Dictionary<T, BigInteger> allowances, T spent, long copies)
        {
            cancellation.ThrowIfCancellationRequested();
            steps -= 2 * remainder.Sorted.Length + allowances.Count + 20;
            T least = sign * Completions.Bound(remainder.Sorted, remainder.Left, remainder.Right, near);
            T? greatest = null;
            Dictionary<T, BigInteger>? open = null;
            foreach (var (before, ways) in allowances)
            {
                T allowance = before - spent;
                if (allowance < least)
                    continue;
                steps -= StepsPerEntry;
                if (allowance >= (greatest ??= sign * Completions.Bound(remainder.Sorted, remainder.Left, remainder.Right, far)))
                {
                    certain += ways * copies;
                    continue;
                }
                if (open is null && !layer.TryGetValue(remainder, out open))
                {
                    layer.Add(remainder with { Sorted = [.. remainder.Sorted] }, open = []);
                    entries += 4 + remainder.Sorted.Length / 8;
                }
                CollectionsMarshal.GetValueRefOrAddDefault(open, allowance, out bool known) += ways * copies;
                entries += known ? 0 : 1;
            }
        }

        private readonly record struct Remainder(T[] Sorted, T Left, T Right)
        {
            public bool Equals(Remainder other) => Left == other.Left && Right == other.Right && Sorted.AsSpan().SequenceEqual(other.Sorted);

            public override int GetHashCode() => Sorted.Aggregate(HashCode.Combine(Left, Right), (hash, value) => unchecked(hash * 1_000_003 + value.GetHashCode()));
        }
    }
}
