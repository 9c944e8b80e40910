namespace AdjacentProducts.Tests;

/// <summary>The finite parts of the proof in docs/naturals.md, by plain enumeration, and the orders that it builds.</summary>
public class NaturalCostsTests
{
    public static TheoryData<string, int, string> Theorem => new()
    {
        { "voucher", 215, "2 5 6 12 13 14 22" },
        { "pairwise", 214, "1 3 4 6 7 10 11 14 16 19 21 24 29" },
        {
            "loop", 224,
            "1 2 3 5 6 7 8 9 10 12 13 14 15 16 17 18 19 20 22 23 26 27 28 29 30 31 32 33 34 35 36 39 41 44 46 49 50 51 52 53 54 55 56 57 60 65 74 78 83 84 85 86"
        },
    };

    public static TheoryData<string> Costs => ["voucher", "pairwise", "loop"];

    [Theory]
    [InlineData(10, 116)]
    [InlineData(11, 160)]
    public void The_deficits_of_the_base_cases_run_from_six_without_a_gap(int n, int last)
    {
        int rising = (n - 1) * n * (n + 1) / 3;
        HashSet<int> deficits = [];
        ForEachOrder([.. Enumerable.Range(1, n)], 1, n - 1, order => deficits.Add(rising - (int)CostOf("pairwise", order)));
        Assert.Empty(Enumerable.Range(6, last - 5).Except(deficits));
        Assert.DoesNotContain(last + 1, deficits);
        Assert.True(last >= n * n + 4);
    }

    [Theory]
    [MemberData(nameof(Theorem))]
    public void Up_to_nine_values_reach_all_below_the_nested_costs_but_the_gaps(string name, int nested, string gaps)
    {
        HashSet<int> reached = [];
        for (int n = Named(name).FewestValues; n <= 9; n++)
            ForEachOrder([.. Enumerable.Range(1, n)], 0, n, order => reached.Add((int)CostOf(name, order)));
        int[] missed = [.. Enumerable.Range(1, nested - 1).Except(reached)];
        Assert.Equal(gaps, string.Join(' ', missed));
        Assert.Equal<int>(missed, NaturalCosts.Missing(Named(name)));
        Assert.Equal(nested, CostOf(name, [.. Enumerable.Range(1, 10)]) - 116);
        Assert.True(Cost.Pairwise.Min(Family.Naturals.Take(10)).Cost > missed.Max());
    }

    [Theory]
    [MemberData(nameof(Costs))]
    public void Every_cost_but_the_gaps_gets_an_order(string name)
    {
        var missing = NaturalCosts.Missing(Named(name));
        var random = new Random(8);
        var large = Enumerable.Range(0, 60).Select(i => 3000 + random.NextInt64(1L << (12 + i / 2)));
        foreach (long target in Enumerable.Range(1, 3000).Select(small => (long)small).Concat(large).Append((long)1e15))
        {
            var found = NaturalCosts.Find(Named(name), target);
            Assert.Equal(missing.Any(gap => gap == target), found is null);
            if (found is null)
                continue;
            int[] order = found.Order.ToArray<int>();
            Assert.True(order.Order().SequenceEqual(Enumerable.Range(1, order.Length)));
            Assert.True(order.SequenceEqual(found.Indices.Select(index => index + 1)));
            Assert.Equal((target, target), (CostOf(name, order), found.Cost.To<long>()));
        }
    }

    [Fact]
    public void Gaps_up_to_any_bound_need_no_search()
    {
        var gaps = NaturalCosts.GapsUpTo(Cost.Pairwise, BigInteger.Pow(10, 30));
        Assert.Equal((13, BigInteger.Pow(10, 30) - 13), ((int)gaps.MissingCount, gaps.Reachable));
        Assert.Equal([1, 3, 4], NaturalCosts.GapsUpTo(Cost.Pairwise, 5).Missing);
    }

    [Fact]
    public void What_the_theorem_does_not_cover_is_refused_or_has_no_order()
    {
        Assert.All([0, -3, R("300.5")], target => Assert.Null(NaturalCosts.Find(Cost.Voucher, target)));
        Assert.Throws<InputException>(() => NaturalCosts.Find(Cost.Autocorrelation, 0));
        Assert.Throws<InputException>(() => NaturalCosts.Missing(Cost.Between(2, 0)));
        Assert.Contains("limit", Assert.Throws<InputException>(() => NaturalCosts.Find(Cost.Loop, R("1e24"))).Message);
    }

    private static long CostOf(string name, int[] order)
    {
        long sum = name switch { "voucher" => order[0], "loop" => (long)order[0] * order[^1], _ => 0 };
        for (int i = 1; i < order.Length; i++)
            sum += (long)order[i - 1] * order[i];
        return sum;
    }

    /// <summary>Visits every order of the places from one to before another.</summary>
    private static void ForEachOrder(int[] order, int from, int to, Action<int[]> visit)
    {
        if (from == to)
            visit(order);
        for (int i = from; i < to; i++)
        {
            (order[from], order[i]) = (order[i], order[from]);
            ForEachOrder(order, from + 1, to, visit);
            (order[from], order[i]) = (order[i], order[from]);
        }
    }
}
