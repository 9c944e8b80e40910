using static AdjacentProducts.Tests.Paper.Notation;

namespace AdjacentProducts.Tests.Paper;

public class NegativeNumberTests
{
    [Fact]
    public void Negating_all_tags_changes_only_the_left_boundary() => ForTags(s =>
    {
        var negated = V(Zig(s).Select(tag => -tag));
        Assert.Equal([Cl.Of(Zig(s)), Cp.Of(Zig(s)), Cost.Between(-1, 0).Of(Zig(s))], new[] { Cl, Cp, Cv }.Select(cost => cost.Of(negated)));
    });

    [Fact]
    public void The_peak_fails_on_mixed_signs() => Assert.Equal(V("-1 0"), [Cp.Of(Peak(V("-1 0 1"))), Max(Cp, V("-1 0 1"))]);

    [Fact]
    public void Both_constructions_hold_for_any_left_boundary_and_repeated_tags()
    {
        foreach (var (s, c) in from s in Tags.Concat([V("1 1 2 2 3"), V("0 0 2 2 2 5")]) from c in V("-1 0 0.3 2 20") select (s, c))
        {
            var cost = Cost.Between(c, 0);
            Assert.Equal((Min(cost, s), Max(cost, s)), (cost.Of(Alt(s, c, 0)), cost.Of(MinMin(s, c, 0))));
        }
    }

    [Fact]
    public void The_greatest_tag_on_the_right_fails_for_a_negative_boundary() =>
        Assert.Equal(V("1 0"), [Cost.Between(-1, 0).Of(V("1 2")), Min(Cost.Between(-1, 0), V("1 2"))]);

    [Fact]
    public void The_negative_example_holds()
    {
        var (most, least) = (V("-1 -3 -5 -4 -2"), V("-5 -1 -3 -2 -4"));
        Assert.Equal(V("45 45 17 17"), [Cv.Of(most), Max(Cv, most), Cv.Of(least), Min(Cv, most)]);
    }
}
