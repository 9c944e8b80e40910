namespace AdjacentProducts;

/// <summary>
/// Moves an order towards a total by swapping two values at a time, O(1) a try. It steers in doubles, and every order that it
/// offers is judged exactly. When no single swap helps, it looks for two changes that add up to what is missing:
/// sorting m changes of each kind tries m² pairs.
/// </summary>
internal sealed class SwapWalk
{
    private const int StepsPerTry = 25, TriesAtOnce = 256, MostCandidates = 1 << 16, MostStirs = 1 << 19, LongestStretch = 10;
    private readonly IntegerChain chain;
    private readonly int[] kindOfRank, rankAt, placeOf;
    private readonly double[] row;
    private readonly int droppedBits, first, movable;
    private SplitMix random;
    private long pairedSwaps;

    /// <param name="chain">The values.</param>
    /// <param name="start">The kinds of the order to start from.</param>
    /// <param name="random">The source of tries.</param>
    public SwapWalk(IntegerChain chain, int[] start, SplitMix random)
    {
        (this.chain, this.random) = (chain, random);
        droppedBits = (int)Math.Max(0, chain.Bits / 2 - 400);
        // Places count from 1, between two boundaries. A ring's first value stays, and is both of them.
        (first, movable) = chain.IsRing ? (2, chain.Count - 1) : (1, chain.Count);
        row = [ToDouble(chain.Left), .. start.Select(kind => ToDouble(chain.Levels[kind])), ToDouble(chain.IsRing ? chain.Levels[start[0]] : chain.Right)];
        placeOf = [.. Enumerable.Range(first, movable).OrderBy(place => start[place - 1])];
        kindOfRank = [.. placeOf.Select(place => start[place - 1]), start[0]];
        rankAt = [.. Enumerable.Repeat(movable, row.Length)];
        for (int rank = 0; rank < movable; rank++)
            rankAt[placeOf[rank]] = rank;

        double ToDouble(BigInteger level) => (double)(level >> droppedBits);
    }

    /// <summary>Walks until a total from <paramref name="low"/> to <paramref name="high"/> has been offered or the budget ends.</summary>
    public void Run(BigInteger low, BigInteger high, StepBudget budget, Action<int[], BigInteger> offer)
    {
        double top = row.Max(Math.Abs), reach = (double)((high - low) >> (2 * droppedBits)) / 2 + top * top * 1e-15, missing = 0, nearest = double.MaxValue;
        for (int failures = 0; !Judge() && movable > 1; failures = 0)
        {
            do
            {
                if (!budget.Spend(TriesAtOnce * StepsPerTry))
                {
                    Judge();
                    return;
                }
                if (failures > 40 + 2 * movable)
                {
                    failures = 0;
                    if (Math.Abs(missing) < nearest && (Judge() || !budget.Spend(200L * movable)))
                        return;
                    // Several swaps shake it loose; one would only be undone.
                    missing -= SwapTwoPairs(missing, reach, budget) ?? StirTwoStretches(missing, reach, budget) ?? Swap(Propose()) + Swap(Propose()) + Swap(Propose());
                }
                failures = Descend(ref missing, reach, failures);
            }
            while (Math.Abs(missing) > reach);
            if (!budget.Spend(200L * movable))
                break;
        }
        Judge();

        bool Judge()
        {
            int[] kinds = [.. rankAt[1..^1].Select(rank => kindOfRank[rank])];
            var total = chain.TotalOf(kinds);
            offer(kinds, total);
            missing = (double)((low + high - 2 * total) >> (2 * droppedBits)) / 2;
            nearest = Math.Min(nearest, Math.Abs(missing));
            return low <= total && total <= high;
        }
    }

    private int Descend(ref double missing, double reach, int failures)
    {
        for (int tries = Math.Min(TriesAtOnce, 4 * movable); tries > 0 && Math.Abs(missing) > reach; tries--)
        {
            var swap = Propose();
            double rest = missing - Change(swap);
            failures++;
            if (Math.Abs(rest) < Math.Abs(missing))
                (missing, failures) = (missing - Swap(swap), 0);
        }
        return failures;
    }

    /// <summary>Two values whose distance in rank is of any order of size, so that both large and fine changes come up.</summary>
    private (int A, int B) Propose()
    {
        int rank = random.Below(movable), spread = Math.Min(movable - 1, 1 << random.Below(BitOperations.Log2((uint)movable) + 4));
        int a = placeOf[rank], b = placeOf[(rank + 1 + random.Below(spread)) % movable];
        return (Math.Min(a, b), Math.Max(a, b));
    }

    private double Change((int A, int B) swap) =>
        (row[swap.B] - row[swap.A]) * (row[swap.A - 1] - row[swap.B + 1] + (swap.B == swap.A + 1 ? 0 : row[swap.A + 1] - row[swap.B - 1]));

    private double Swap((int A, int B) swap)
    {
        var (a, b) = swap;
        double change = Change(swap);
        (row[a], row[b], rankAt[a], rankAt[b]) = (row[b], row[a], rankAt[b], rankAt[a]);
        (placeOf[rankAt[a]], placeOf[rankAt[b]]) = (a, b);
        return change;
    }

    private double? SwapTwoPairs(double missing, double reach, StepBudget budget)
    {
        var swaps = new (int A, int B)[Math.Min(MostCandidates, (long)movable * (movable - 1) / 2)];
        for (int i = 0, a = first, b = first; i < swaps.Length; i++)
            swaps[i] = swaps.Length == MostCandidates ? Propose() : (a, b) = a + 1 < b ? (a + 1, b) : (first, b + 1);
        double[] changes = Array.ConvertAll(swaps, Change);
        Array.Sort(changes, swaps);
        budget.Spend(70L * swaps.Length);
        pairedSwaps += swaps.Length;
        for (int low = 0, high = swaps.Length - 1; low < high;)
        {
            double excess = changes[low] + changes[high] - missing;
            if (Math.Abs(excess) <= reach && Apart(swaps[low].A, swaps[high]) && Apart(swaps[low].B, swaps[high]))
                return Swap(swaps[low]) + Swap(swaps[high]);
            (low, high) = excess < 0 ? (low + 1, high) : (low, high - 1);
        }
        return null;

        static bool Apart(int place, (int A, int B) swap) => Math.Abs(place - swap.A) > 1 && Math.Abs(place - swap.B) > 1;
    }

    /// <summary>Few values have few swaps, so two stretches that do not touch are stirred at length, and each is set back to its best moment.</summary>
    private double? StirTwoStretches(double missing, double reach, StepBudget budget)
    {
        int length = Math.Min(LongestStretch, (movable - 1) / 2);
        // The pairs tried grow with the square of the stirs, until the stretch runs out of orders.
        int stirs = (int)BigInteger.Min(MostStirs, Integers.Factorial(length));
        if (length < 5 || 8 * pairedSwaps < stirs)
            return null;
        pairedSwaps = 0;
        budget.Spend(230L * stirs);
        int start = first + random.Below(movable - 2 * length);
        var (left, right) = (Stir(start, length, stirs), Stir(start + length + 1, length, stirs));
        for (int low = 0, high = stirs - 1; low < stirs && high >= 0;)
        {
            double excess = left.Changes[low] + right.Changes[high] - missing;
            if (Math.Abs(excess) <= reach)
                return left.Swaps[..left.Moments[low]].Concat(right.Swaps[..right.Moments[high]]).Sum(Swap);
            (low, high) = excess < 0 ? (low + 1, high) : (low, high - 1);
        }
        return null;
    }

    /// <summary>Random swaps within a stretch, then undone: the rising changes of the total, and after how many swaps each held.</summary>
    private ((int A, int B)[] Swaps, double[] Changes, int[] Moments) Stir(int start, int length, int stirs)
    {
        var (swaps, changes, moments) = (new (int, int)[stirs], new double[stirs], new int[stirs]);
        double change = 0;
        for (int moment = 0; moment < stirs; moment++)
        {
            int a = random.Below(length), b = (a + 1 + random.Below(length - 1)) % length;
            (changes[moment], moments[moment]) = (change, moment);
            change += Swap(swaps[moment] = (start + Math.Min(a, b), start + Math.Max(a, b)));
        }
        for (int moment = stirs - 1; moment >= 0; moment--)
            Swap(swaps[moment]);
        Array.Sort(changes, moments);
        return (swaps, changes, moments);
    }
}
