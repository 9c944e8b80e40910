using static AdjacentProducts.Tests.Paper.Notation;

namespace AdjacentProducts.Tests.Paper;

public class MaximumTests
{
    [Fact]
    public void Loop_maximisers_are_the_class_of_the_peak() => ForTags(s => Same(ClassOf(Cl, Peak(s)), Maximisers(Cl, s)));

    [Fact]
    public void Pairwise_maximisers_are_the_peak_and_with_a_zero_that_zero_moved() => ForTags(s =>
        Same(ClassOf(Cp, Peak(s)).Concat(s[0] == 0 ? ClassOf(Cp, V([0, .. Peak(s).SkipLast(1)])) : []), Maximisers(Cp, s)));

    [Fact]
    public void The_loop_maximum_closes_the_pairwise_one() => ForTags(s => Assert.Equal(Max(Cp, s) + s[0] * s[1], Max(Cl, s)));

    [Fact]
    public void Min_to_min_maximises_every_cost() => ForTags(s =>
    {
        Assert.Equal(Max(Cv, s), Cv.Of(MinMin(s, 1, 0)));
        Assert.Equal(Max(Cp, s), Cp.Of(MinMin(s, 0, 0)));
        Assert.Equal(Max(Cl, s), Cl.Of(V([s[0], .. MinMin(V(s.Skip(1)), s[0], s[0])])));
    });

    [Fact]
    public void The_solver_is_min_to_min_on_the_examples()
    {
        Assert.Equal(V("3 4 2 0.5"), Cv.Max(V("0.5 2 3 4")).Order);
        Assert.Equal(V("0.5 4 5 1"), Cl.Max(V("0.5 1 4 5")).Order);
        Assert.Equal(Max(Cl, V("0.5 1 4 5")), Cl.Of(V("0.5 1 5 4")));
        ForTags(s => Assert.All(Cv.Explain(s, Extreme.Max), step => Assert.Equal(PlacementRule.LeastBesideLower, step.Rule)));
    }

    [Fact]
    public void A_peak_then_the_tags_below_one_maximises_the_voucher_cost() => ForTags(s =>
        Assert.Equal(Max(Cv, s), Cv.Of(V([.. Peak(s.Where(tag => tag >= 1)), .. s.Where(tag => tag < 1).Reverse()]))));

    [Fact]
    public void From_one_up_the_voucher_maximisers_are_the_class_of_the_peak() => ForTags(s => Same(ClassOf(Cv, Peak(s)), Maximisers(Cv, s)), s => s[0] >= 1);

    [Fact]
    public void The_voucher_maximum_is_the_pairwise_one_plus_the_second_tag_only_from_one_up()
    {
        ForTags(s => Assert.Equal(s[0] >= 1 || s.Count == 2, Max(Cv, s) == Max(Cp, s) + s[1]));
        Assert.Equal(V("3 4"), [Max(Cp, V("0 1 2")) + 1, Max(Cv, V("0 1 2"))]);
    }
}
