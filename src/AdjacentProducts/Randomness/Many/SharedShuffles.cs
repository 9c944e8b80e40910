using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// Samples several series of one shape at once. A seed shuffles any values of one length alike, so one shuffle of the
/// places serves them all, with a series in each lane of some vectors. An order that comes near a tie goes to the
/// series' own scorer, so the counts are exactly those that it has alone.
/// </summary>
internal sealed class SharedShuffles
{
    private const int VectorsAtOnce = 4;

    private readonly OrderScorer[] scorers;
    private readonly int[] ends;
    private readonly bool isRing;
    private readonly int[] edgeSigns;

    /// <summary>A row for each place, with a lane for each series.</summary>
    private readonly double[] values;

    // For each lane, the score as OrderScorer has it, and a bound on its error for any order.
    private readonly double[] observed = new double[Width];
    private readonly double[] firstWeights = new double[Width];
    private readonly double[] lastWeights = new double[Width];
    private readonly double[] squareWeights = new double[Width];
    private readonly double[] doubts = new double[Width];

    private SharedShuffles(Objective[] objectives)
    {
        var neighbours = objectives[0].Neighbours;
        isRing = neighbours.IsRing;
        ends = isRing ? [0, neighbours.Count - 1] : neighbours.Ends();
        scorers = Array.ConvertAll(objectives, objective => new OrderScorer(objective));
        edgeSigns = Array.ConvertAll(objectives, objective => objective.Weights.Edge.Sign);
        values = new double[neighbours.Count * Width];
        foreach (var (lane, objective) in objectives.Index())
            FillLane(lane, objective);
    }

    /// <summary>The most series at once.</summary>
    public static int Width => VectorsAtOnce * Vector<double>.Count;

    /// <summary>Equal for objectives that can be sampled together.</summary>
    public static string ShapeOf(Objective objective) =>
        Invariant($"{objective.Neighbours.IsRing} {string.Join(' ', objective.Neighbours.ChainLengths)}");

    public static TailCounts[] Tails(Objective[] objectives, int samples, long seed, WorkOptions work)
    {
        var shared = new SharedShuffles(objectives);
        long[] rows = [.. Enumerable.Range(0, objectives[0].Count).Select(place => (long)place * Width)];
        var all = Array.ConvertAll(objectives, _ => new TailCounts());
        RandomOrders.Shuffle<Counts>(rows, samples, seed, work, shared.Add, counts =>
        {
            foreach (var (lane, tails) in all.Index())
            {
                int sign = shared.edgeSigns[lane];
                tails.Add(sign, counts.Above[lane]);
                tails.Add(-sign, counts.Below[lane]);
                tails.Add(0, counts.Orders - counts.Above[lane] - counts.Below[lane]);
            }
        });
        return all;
    }

    private void FillLane(int lane, Objective objective)
    {
        var deck = scorers[lane].Deck;
        double[] own = Array.ConvertAll(deck.Cards, deck.ValueOf);
        foreach (var (place, value) in own.Index())
            values[place * Width + lane] = value;

        var centred = new CentredScore(objective);
        double edge = (double)centred.Weights.Edge;
        observed[lane] = deck.Approximate(objective.ObservedScore - centred.Baseline, factors: 2) / edge;
        if (!isRing)
        {
            firstWeights[lane] = deck.Approximate(centred.Weights.First, factors: 1) / edge;
            lastWeights[lane] = deck.Approximate(centred.Weights.Last, factors: 1) / edge;
            squareWeights[lane] = (double)centred.Weights.EndSquare / edge;
        }

        // No sum of products passes the sum of squares, and a value is at two ends at most.
        double squares = own.Sum(value => value * value);
        double ofEnds = (Math.Abs(firstWeights[lane]) + Math.Abs(lastWeights[lane])) * own.Sum(Math.Abs);
        double size = squares * (1 + 2 * Math.Abs(squareWeights[lane])) + ofEnds + Math.Abs(observed[lane]);
        doubts[lane] = 2 * deck.RelativeError * size + deck.AbsoluteError;
    }

    /// <param name="counts">The block's counts.</param>
    /// <param name="order">For each place, where its row starts in <see cref="values"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Counts counts, long[] order)
    {
        counts.Orders++;
        SumProducts(order, counts.Products);
        for (int lane = 0; lane < scorers.Length; lane += Vector<double>.Count)
        {
            var score = new Vector<double>(counts.Products, lane) + SumEnds(order, lane);
            var excess = score - new Vector<double>(observed, lane);
            var doubt = new Vector<double>(doubts, lane);
            // A comparison that holds gives −1.
            var isAbove = Vector.GreaterThan(excess, doubt);
            var isBelow = Vector.LessThan(excess, -doubt);
            (new Vector<long>(counts.Above, lane) - isAbove).CopyTo(counts.Above, lane);
            (new Vector<long>(counts.Below, lane) - isBelow).CopyTo(counts.Below, lane);

            var isClear = isAbove | isBelow;
            if (Vector.EqualsAny(isClear, Vector<long>.Zero))
                Settle(counts, order, lane, isClear);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void SumProducts(long[] order, double[] sums)
    {
        int lanes = Vector<double>.Count;
        Vector<double> first = default, second = default, third = default, fourth = default;
        fixed (double* table = values)
        fixed (long* rows = order)
        {
            unchecked
            {
                for (int chain = 0; chain < ends.Length; chain += 2)
                {
                    int last = ends[chain + 1];
                    int start = isRing ? 0 : ends[chain] + 1;
                    double* row = table + rows[isRing ? last : start - 1];
                    var (a, b) = (Vector.Load(row), Vector.Load(row + lanes));
                    var (c, d) = (Vector.Load(row + 2 * lanes), Vector.Load(row + 3 * lanes));
                    for (nint place = start; place <= last; place++)
                    {
                        row = table + rows[place];
                        Step(ref first, ref a, row);
                        Step(ref second, ref b, row + lanes);
                        Step(ref third, ref c, row + 2 * lanes);
                        Step(ref fourth, ref d, row + 3 * lanes);
                    }
                }
            }
        }
        first.CopyTo(sums, 0);
        second.CopyTo(sums, lanes);
        third.CopyTo(sums, 2 * lanes);
        fourth.CopyTo(sums, 3 * lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Step(ref Vector<double> sum, ref Vector<double> previous, double* row)
    {
        var next = Vector.Load(row);
        sum = Vector.MultiplyAddEstimate(previous, next, sum);
        previous = next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> SumEnds(long[] order, int lane)
    {
        var sum = Vector<double>.Zero;
        for (int chain = 0; chain < ends.Length; chain += 2)
        {
            var first = new Vector<double>(values, (int)order[ends[chain]] + lane);
            var last = new Vector<double>(values, (int)order[ends[chain + 1]] + lane);
            sum += first * new Vector<double>(firstWeights, lane) + last * new Vector<double>(lastWeights, lane);
            sum += (first * first + last * last) * new Vector<double>(squareWeights, lane);
        }
        return sum;
    }

    private void Settle(Counts counts, long[] order, int firstLane, Vector<long> isClear)
    {
        counts.Cards ??= new long[order.Length];
        for (int lane = firstLane; lane < Math.Min(scorers.Length, firstLane + Vector<long>.Count); lane++)
        {
            if (isClear[lane - firstLane] != 0)
                continue;
            long[] cards = scorers[lane].Deck.Cards;
            for (int place = 0; place < order.Length; place++)
                counts.Cards[place] = cards[order[place] / Width];
            int sign = scorers[lane].Compare(counts.Cards) * edgeSigns[lane];
            counts.Above[lane] += sign > 0 ? 1 : 0;
            counts.Below[lane] += sign < 0 ? 1 : 0;
        }
    }

    /// <summary>A block's counts by the sign of the excess, with room to work in.</summary>
    private sealed class Counts
    {
        public long Orders { get; set; }

        public long[] Above { get; } = new long[Width];

        public long[] Below { get; } = new long[Width];

        public double[] Products { get; } = new double[Width];

        public long[]? Cards { get; set; }
    }
}
