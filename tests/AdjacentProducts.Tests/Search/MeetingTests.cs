namespace AdjacentProducts.Tests;

public class MeetingTests
{
    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void A_meeting_agrees_with_enumeration(string name)
    {
        var random = new Random(13);
        foreach (var test in Examples(name, 60, 7))
            AssertMeets(test, random);
    }

    [Theory]
    [InlineData("0.12345678901234567 2.7182818284590451 -3.1415926535897931 1.4142135623730951e-5 9.87654321 0.577 6")]
    [InlineData("1e500 1/7 -3e-40 5 5 8 2/3")]
    public void Wide_values_meet_exactly(string text)
    {
        foreach (string name in new[] { "voucher", "loop" })
            AssertMeets(new(Named(name), [.. V(text)], Definition(name)), new Random(14));
    }

    // Orders with the outlier beside the same values agree in their leading digits, so wider sums have to take over.
    [Theory]
    [InlineData("1e30")]
    [InlineData("-1e90")]
    public void Orders_that_nearly_tie_are_told_apart(string outlier)
    {
        var values = V($"310 17 {outlier} 733 59 173 1201 2741 5 977");
        var chain = new IntegerChain(Cost.Voucher.ChainFor(values), values);
        var known = WindowBetweenExtremes(Cost.Voucher, chain, chain.Observed + 1, chain.Observed);
        var below = Meeting.Hold(chain, known, new(1, 1e9), _ => { }).Bracket.Below;
        Assert.Equal(chain.Observed, chain.TotalOf(below.Kinds));
        // That time is enough for one pass in words, and for none wider.
        Assert.Null(Meeting.Hold(chain, known, new(0.002, 1e9), _ => { }));
    }

    // The eight least values come first, so the first split holds the order.
    [Fact]
    public void Sixteen_values_meet_in_the_time_that_the_manual_gives()
    {
        var random = new Random(16);
        var values = Values.Of(Enumerable.Range(0, 16).Select(place => random.NextInt64(1L << 27) + (place / 8L << 27)));
        var chain = new IntegerChain(Cost.Pairwise.ChainFor(values), values);
        var known = WindowBetweenExtremes(Cost.Pairwise, chain, chain.Observed, chain.Observed);
        Assert.Equal(chain.Kinds.OfIndex, Meeting.Hold(chain, known, new(90 / 2, 1e9), _ => { }).Bracket.Found.Kinds);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Fourteen_full_precision_doubles_are_decided()
    {
        var random = new Random(15);
        double[] numbers = [.. Enumerable.Range(0, 14).Select(_ => random.NextDouble() - 0.3)];
        var (target, sorted) = (Cost.Voucher.Of(Values.Of(numbers)), Values.Of(numbers.Order()));
        Assert.Equal(Values.Of(numbers), OrderSearch.Find(Cost.Voucher, sorted, target).Arrangement.Order);
        var missed = OrderSearch.Find(Cost.Voucher, sorted, target + R("1e-20"), tolerance: R("1e-22"));
        Assert.Equal((FindOutcome.Impossible, target, true), (missed.Outcome, missed.Below.Value, missed.NeighboursAreNearest));
    }

    private static Bracket WindowBetweenExtremes(Cost cost, IntegerChain chain, BigInteger low, BigInteger high)
    {
        var window = new Bracket(low, high);
        foreach (int[] kinds in new[] { cost.Min(chain.Source), cost.Max(chain.Source) }.Select(chain.KindsOf))
            window.Offer(new(kinds, chain.TotalOf(kinds)));
        return window;
    }

    private static void AssertMeets(Example test, Random random)
    {
        var chain = new IntegerChain(test.Cost.ChainFor(test.Values), test.Values);
        var orders = Orders(chain.Kinds.OfIndex).Select(kinds => new Witness(kinds, chain.TotalOf(kinds))).ToArray();
        BigInteger[] totals = [.. orders.Select(order => order.Total).Distinct().Order()];
        if (totals.Length < 3)
            return;
        for (int shift = 0; shift < 2; shift++)
        {
            var low = totals[random.Next(1, totals.Length - 1)] + shift;
            var high = BigInteger.Min(low + random.Next(-1, 2) * shift, totals[^1] - 1);
            var known = new Bracket(low, high);
            known.Offer(orders.MinBy(order => order.Total));
            known.Offer(orders.MaxBy(order => order.Total));
            if (known.Above is null)
                continue;

            var meeting = Meeting.Hold(chain, known, new(1, 1e9), _ => { });
            var inside = orders.Where(order => low <= order.Total && order.Total <= high).Select(order => string.Join(' ', order.Kinds)).ToHashSet();
            if (inside.Count == 0)
            {
                Assert.Null(meeting.Bracket.Found);
                Assert.Equal(totals.Last(total => total < low), meeting.Bracket.Below.Total);
                Assert.Equal(totals.First(total => total > high), meeting.Bracket.Above.Total);
                continue;
            }
            Assert.Contains(string.Join(' ', meeting.Bracket.Found.Kinds), inside);
            Assert.Equal(inside.Count > 1 || chain.Left == chain.Right, meeting.FoundSeveral);
        }
    }
}
