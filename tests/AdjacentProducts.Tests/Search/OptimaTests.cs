namespace AdjacentProducts.Tests;

public class OptimaTests
{
    // The ranked search knows nothing of links: it bounds every start, and meets ties in lexicographic order.
    [Theory]
    [MemberData(nameof(CostNames), MemberType = typeof(Oracle))]
    public void The_trails_are_the_ties_of_the_ranked_search_in_its_sequence(string name)
    {
        var cases = from test in Examples(name, 150, 11, integers: true)
                    from extreme in Enum.GetValues<Extreme>()
                    from classes in new[] { false, true }
                    select (test, extreme, classes);
        foreach (var (test, extreme, classes) in cases)
        {
            var optima = OrderSearch.Optima(test.Cost, test.Values, extreme, classes, Cancel).Take(200).ToList();
            var ranked = OrderSearch.Best(test.Cost, test.Values, extreme, 200, classes, Cancel);
            var ties = ranked.TakeWhile(order => order.Cost == optima[0].Cost);
            Assert.Equal(ties.Select(Positions), optima.Select(Positions));
        }
    }

    [Fact]
    public void Both_candidates_for_the_minimum_are_listed_when_they_tie()
    {
        var cost = Cost.Between(-3, 3);
        Rational[] values = [-7, -5, -1, 0, 1, 5, 7];
        var least = Orders(values).GroupBy(Definition("chain", -3, 3)).MinBy(orders => orders.Key);
        var optima = OrderSearch.Optima(cost, V(values), Extreme.Min, cancellation: Cancel);
        Assert.Equal(2, least.Count());
        Assert.Equal(least.Select(order => string.Join(' ', order)), optima.Select(order => order.Order.ToString()));
    }

    [Fact]
    public void A_ring_of_distinct_values_has_its_turns_and_their_reverses()
    {
        var optima = OrderSearch.Optima(Cost.Loop, Family.Naturals.Take(500), Extreme.Max, cancellation: Cancel);
        Assert.Equal(1000, optima.Select(Positions).Distinct().Count());
        Assert.Equal(2, OrderSearch.Optima(Cost.Pairwise, Family.Naturals.Take(20_000), Extreme.Min, cancellation: Cancel).Count());
    }

    private static string Positions(Arrangement order) => string.Join(' ', order.Indices);
}
