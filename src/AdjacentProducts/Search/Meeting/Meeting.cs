namespace AdjacentProducts;

/// <summary>
/// Settles a target among up to 16 values by meeting in the middle. Each way to split the values gives sorted sums for
/// both halves of the order, and two pointers find the pairs whose total is nearer than any yet. About 2ⁿ·(n/2)!·√n
/// steps.
/// </summary>
internal sealed class Meeting
{
    private const int MostValues = 16;
    private const int WordBits = 64;
    private const int Int192Bits = 192;

    /// <summary>After so many exact totals in vain, rounded sums are too coarse for these values.</summary>
    private const int MostFalseAlarms = 50_000;

    private readonly IntegerChain chain;
    private readonly Multiset values;
    private readonly int frontSize;
    private readonly int backSize;
    private readonly Multiset[] fronts;
    private int ordersFound;
    private int falseAlarms;

    private Meeting(IntegerChain chain, Bracket known)
    {
        this.chain = chain;
        Bracket = known with { };
        // A ring may start with its least value, whose level is that of both boundaries.
        for (int kind = 0; kind < chain.Kinds.Count; kind++)
            values = values.With(kind, chain.Kinds.Sizes[kind]);
        if (chain.IsRing)
            values = values.Without(0);
        frontSize = values.Size / 2;
        backSize = values.Size - frontSize;
        fronts = [.. values.Parts(frontSize)];
    }

    /// <summary>An order in the window, or else the nearest of all on each side.</summary>
    public Bracket Bracket { get; }

    /// <summary>Whether more than one order may be in the window.</summary>
    public bool FoundSeveral => ordersFound > 1 || (ordersFound == 1 && chain.Left == chain.Right);

    private bool MustStop => FoundSeveral || falseAlarms > MostFalseAlarms;

    /// <summary>The finished meeting, or null when it would need more than is allowed.</summary>
    /// <param name="chain">Values whose orders do not all cost the same.</param>
    /// <param name="known">An order on each side of the window, and none in it. It is left as it is.</param>
    /// <param name="allowed">The most estimated time and memory.</param>
    /// <param name="reached">Told the share that is done.</param>
    public static Meeting? Hold(IntegerChain chain, Bracket known, Effort allowed, Action<double> reached)
    {
        if (chain.Count > MostValues)
            return null;
        var meeting = new Meeting(chain, known);
        double nanosecondsPerStep = allowed.Seconds / CostModel.Nanosecond / meeting.Steps();
        if (nanosecondsPerStep < CostModel.MeetingNanosecondsPerLong)
            return null;

        // Sums rounded to a word tell most orders apart, however long the values are.
        int droppedBits = (int)Math.Max(0, chain.Bits - WordBits);
        if (meeting.Run(sum => (long)sum, droppedBits, reached))
            return meeting;

        meeting = new(chain, known);
        double bytes = CostModel.MeetingBytesPerBit * chain.Bits;
        if (nanosecondsPerStep < ExactNanosecondsPerStep(chain.Bits) || bytes > allowed.Bytes)
            return null;
        if (chain.Bits <= Int192Bits)
            meeting.Run(sum => (Int192)sum, droppedBits: 0, reached);
        else
            meeting.Run(sum => sum, droppedBits: 0, reached);
        return meeting;
    }

    private static double ExactNanosecondsPerStep(long bits) => bits <= Int192Bits
        ? CostModel.MeetingNanosecondsPerInt192
        : CostModel.MeetingNanosecondsPerBigInteger + CostModel.MeetingNanosecondsPerBit * bits;

    private double Steps() => fronts.Sum(front =>
    {
        var back = values - front;
        return front.Orders * (back.Kinds.Count() + frontSize) + back.Orders * (front.Kinds.Count() + backSize);
    });

    /// <summary>False when the rounding was too coarse.</summary>
    private bool Run<T>(Func<BigInteger, T> narrow, int droppedBits, Action<double> reached)
        where T : struct, IAdditionOperators<T, T, T>, IComparisonOperators<T, T, bool>
    {
        T[][] links = Array.ConvertAll(chain.Levels, LinksTo);
        var fromLeft = new HalfOrders<T>(links, LinksTo(chain.Left));
        var fromRight = chain.Left == chain.Right ? fromLeft : new(links, LinksTo(chain.Right));
        var join = new Join<T>(this, narrow, droppedBits);
        for (int split = 0; split < fronts.Length && !MustStop; split++)
        {
            reached((double)split / fronts.Length);
            var backs = fromRight.Of(values - fronts[split], backSize);
            foreach (var front in fromLeft.Of(fronts[split], frontSize))
            {
                foreach (var back in backs)
                    join.Pair(front, back);
            }
        }
        return falseAlarms <= MostFalseAlarms;

        T[] LinksTo(BigInteger level) => Array.ConvertAll(chain.Levels, other => narrow(level * other >> droppedBits));
    }

    private void Judge<T>(HalfOrder<T> front, HalfOrder<T> back)
    {
        int[] opening = chain.IsRing ? [0] : [];
        int[] kinds = [.. opening, .. Enumerable.Reverse(front.Outwards(frontSize)), .. back.Outwards(backSize)];
        var total = chain.TotalOf(kinds);
        if (Bracket.Low <= total && total <= Bracket.High)
            ordersFound++;
        else if (total <= Bracket.Below!.Total || total >= Bracket.Above!.Total)
            falseAlarms++;
        Bracket.Offer(new(kinds, total));
    }

    /// <summary>Hands the meeting every pair of halves whose sum may lie between the nearest two totals.</summary>
    private sealed class Join<T>
        where T : struct, IAdditionOperators<T, T, T>, IComparisonOperators<T, T, bool>
    {
        private readonly Meeting meeting;
        private readonly Func<BigInteger, T> narrow;
        private readonly int droppedBits;
        private readonly T[][] negatedLinks;

        // Sums of interest lie strictly between these.
        private T floor;
        private T ceiling;

        public Join(Meeting meeting, Func<BigInteger, T> narrow, int droppedBits)
        {
            this.meeting = meeting;
            this.narrow = narrow;
            this.droppedBits = droppedBits;
            var levels = meeting.chain.Levels;
            negatedLinks = Array.ConvertAll(levels, a => Array.ConvertAll(levels, b => narrow(-(a * b >> droppedBits))));
            CloseIn();
        }

        public void Pair(HalfOrder<T>[] fronts, HalfOrder<T>[] backs)
        {
            T lessLink = negatedLinks[fronts[0].Innermost][backs[0].Innermost];
            int front = 0;
            int back = backs.Length - 1;
            while (!meeting.MustStop && Seek(fronts, backs, floor + lessLink, ceiling + lessLink, ref front, ref back))
            {
                for (int next = front; next < fronts.Length && !meeting.MustStop; next++)
                {
                    T sum = fronts[next].Sum + backs[back].Sum;
                    if (sum >= ceiling + lessLink)
                        break;
                    if (sum <= floor + lessLink)
                        continue;
                    meeting.Judge(fronts[next], backs[back]);
                    CloseIn();
                }
                back--;
            }
        }

        /// <summary>Moves up the fronts and down the backs to a pair whose sum is between the two, if there is one.</summary>
        private static bool Seek(HalfOrder<T>[] fronts, HalfOrder<T>[] backs, T floor, T ceiling, ref int front, ref int back)
        {
            unchecked
            {
                int i = front;
                int j = back;
                // Which pointer moves is as good as random, so only the rare end of the search is a branch.
                while ((uint)i < (uint)fronts.Length && (uint)j < (uint)backs.Length)
                {
                    T sum = fronts[i].Sum + backs[j].Sum;
                    int tooLow = sum <= floor ? 1 : 0;
                    int tooHigh = sum >= ceiling ? 1 : 0;
                    if (tooLow + tooHigh == 0)
                    {
                        front = i;
                        back = j;
                        return true;
                    }
                    i += tooLow;
                    j -= tooHigh;
                }
                return false;
            }
        }

        // Each of the n + 1 links is rounded down by less than 1.
        private void CloseIn()
        {
            bool isRounded = droppedBits > 0;
            floor = narrow((meeting.Bracket.Below!.Total >> droppedBits) - (isRounded ? meeting.chain.Count + 1 : 0));
            ceiling = narrow((meeting.Bracket.Above!.Total >> droppedBits) + (isRounded ? 1 : 0));
        }
    }
}
