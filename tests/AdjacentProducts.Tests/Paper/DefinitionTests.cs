using static AdjacentProducts.Tests.Paper.Notation;

namespace AdjacentProducts.Tests.Paper;

public class DefinitionTests
{
    [Theory]
    [InlineData("voucher", "2 3 4", 20)]
    [InlineData("voucher", "3 2 1 4", 15)]
    [InlineData("voucher", "2 3 1 4", 15)]
    [InlineData("loop", "1 2 4 3", 25)]
    [InlineData("loop", "1 2 3 4", 24)]
    [InlineData("loop", "1 3 2 4", 21)]
    [InlineData("loop", "2 4 6 8 7 5 3 1", 191)]
    [InlineData("pairwise", "2 4 6 8 7 5 3 1", 189)]
    [InlineData("loop", "2 4 6 7 5 3 1", 129)]
    [InlineData("pairwise", "2 4 6 7 5 3 1", 127)]
    [InlineData("loop", "8 2 6 4 5 3 7 1", 123)]
    [InlineData("pairwise", "7 2 5 4 3 6 1 8", 88)]
    [InlineData("pairwise", "8 1 6 3 4 5 2 7", 88)]
    public void The_examples_cost_what_is_printed(string cost, string order, int printed) => Assert.Equal(printed, Named(cost).Of(V(order)));

    [Fact]
    public void Twenty_six_buys_five_vouchers() =>
        Assert.Equal(V("5 26 43"), [Budget.Spend(26, Family.Naturals).Count, Min(Cv, Nat(5)), Min(Cv, Nat(6))]);

    [Fact]
    public void The_cheapest_tags_suffice() => ForTags(s =>
        Assert.All(Enumerable.Range(1, s.Count), n => Assert.Equal(All(s).Min(order => Cv.Of(V(order.Take(n)))), Min(Cv, V(s.Take(n))))));

    [Fact]
    public void Order_isomorphic_orders_share_a_pattern() => Assert.All(["3 7 5", "2 8 4"], order => Assert.Equal<int>([1, 3, 2], Lemmas.Pattern(V(order))));

    [Fact]
    public void Classes_have_one_cost_and_the_stated_sizes() => Assert.All([3, 4, 5, 6], n =>
    {
        foreach (var (cost, size) in new (Cost, Func<Values, int>)[] { (Cl, _ => 2 * n), (Cp, _ => 2), (Cv, v => v.Take(2).Contains(1) ? 1 : 2) })
        {
            foreach (var orders in All(Nat(n)).GroupBy(order => Lemmas.Canonical(cost, order).ToString()))
                Assert.Equal((1, size(orders.First())), (orders.DistinctBy(cost.Of).Count(), orders.Count()));
        }
    });

    [Fact]
    public void Padding_turns_one_cost_into_another() => ForTags(s => Assert.All(All(s).Take(30), v =>
    {
        Assert.All([Cp.Of(V([.. v, 0])), Cl.Of(V([.. v, 0])), Cp.Of(V([0, .. v])), Cl.Of(V([0, .. v])), Cv.Of(V([0, .. v]))], cost => Assert.Equal(Cp.Of(v), cost));
        Assert.Equal(Cl.Of(V([7, .. v])), Cp.Of(V([7, .. v, 7])));
        Assert.Equal(Cv.Of(v), Cp.Of(V([1, .. v])));
    }));

    [Fact]
    public void A_flip_subtracts_the_product_of_two_differences() => Assert.All(All(V("-2 0 0.5 3 3")), v =>
        Assert.All([Cv, Cp, Cl], cost => Assert.Equal(cost.Of(v) - (v[0] - v[4]) * (v[1] - v[3]), cost.Of(Lemmas.Flip(v, 1..4)))));

    [Fact]
    public void Scaling_and_shifting_keeps_loop_ranks_and_optima() => ForTags(s =>
    {
        static Values Moved(Values v) => V(v.Select(x => -3 * x + R("1/2")));
        Assert.All(All(s), v => Assert.Equal(Cl.Of(Moved(v)), Lemmas.TransformLoopCost(Cl.Of(v), s.Count, Sum(s), -3, R("1/2"))));
        Assert.Equal(All(s).OrderBy(Cl.Of), All(s).OrderBy(v => Cl.Of(Moved(v))));
        Same(Maximisers(Cl, s).Select(Moved), Maximisers(Cl, Moved(s)));
    });

    [Fact]
    public void Loops_that_end_in_the_least_tag_rank_as_chains_of_the_rest() => ForTags(
        s => Assert.Equal(All(V(s.Skip(1))).OrderBy(w => Cl.Of(V([.. w, s[0]]))), All(V(s.Skip(1))).OrderBy(w => Cp.Of(V(w.Select(x => x - s[0]))))),
        s => s.Count > 2);

    [Fact]
    public void Cutting_one_from_an_optimal_loop_gives_an_optimal_chain()
    {
        static Rational Cut(Arrangement loop) => Cp.Of(V(loop.Order.Concat(loop.Order).SkipWhile(x => x != 1).Skip(1).TakeWhile(x => x != 1).Select(x => x - 1)));
        ForN(2, n => Cut(Cl.Min(Nat(n + 1))), n => Min(Cp, Nat(n.To<int>())));
        ForN(2, n => Cut(Cl.Max(Nat(n + 1))), n => Max(Cp, Nat(n.To<int>())));
    }
}
