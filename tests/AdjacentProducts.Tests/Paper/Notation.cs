namespace AdjacentProducts.Tests.Paper;

/// <summary>
/// The notation of "From a Voucher Puzzle to Extremal Sums of Adjacent Products". Up to seven values,
/// every extreme and mean that a test takes from the library is first compared with enumeration.
/// </summary>
internal static class Notation
{
    public static readonly Cost Cv = Cost.Voucher, Cp = Cost.Pairwise, Cl = Cost.Loop;

    /// <summary>Rising, distinct, non-negative tags: with 0, with exactly 1, and with some or all below 1.</summary>
    public static readonly Values[] Tags =
    [
        .. from row in new[] { "0 1 2 3 5 8", "1 2 4 7 8 13", "0.2 0.5 2 4 5 9", "0.1 0.2 0.4 0.5 0.7 0.9", "2 3 5 7 11 13", "0 0.5 1 1.5 4 6" }
           from n in Enumerable.Range(2, 5)
           select V(V(row).Take(n)),
    ];

    private static readonly System.Collections.Concurrent.ConcurrentDictionary<(Cost, string), Summary> Known = [];

    public static Values Nat(int n) => Family.Naturals.Take(n);

    public static int Eps(Rational n) => n.Numerator.IsEven ? 1 : -1;

    public static Rational Min(Cost cost, Values tags) => Summarize(cost, tags).Min;

    public static Rational Max(Cost cost, Values tags) => Summarize(cost, tags).Max;

    public static Rational Mean(Cost cost, Values tags) => Summarize(cost, tags).Mean;

    public static Rational Spread(Cost cost, Values tags) => Max(cost, tags) - Min(cost, tags);

    public static IEnumerable<Values> All(Values tags) => Orders(tags.ToArray()).Select(V);

    public static Values[] Minimisers(Cost cost, Values tags) => [.. All(tags).Where(order => cost.Of(order) == Min(cost, tags))];

    public static Values[] Maximisers(Cost cost, Values tags) => [.. All(tags).Where(order => cost.Of(order) == Max(cost, tags))];

    public static IEnumerable<Values> ClassOf(Cost cost, Values order) => All(order).Where(other => Lemmas.AreEquivalent(cost, order, other));

    public static Values Peak(IEnumerable<Rational> s) => V([.. s.Where((_, i) => i % 2 == 1), .. s.Where((_, i) => i % 2 == 0).Reverse()]);

    public static Values Ring(Values s) => V(s.Select((tag, i) => Math.Min(i, s.Count - 1 - i) % 2 == 0 ? s[^(i + 1)] : tag));

    public static Values Zig(Values s) => V([.. Ring(V(s.SkipLast(1))), s[^1]]);

    /// <summary>The min-to-min construction.</summary>
    public static Values MinMin(Values s, Rational left, Rational right) => Fill([.. s.Select(tag => (tag, true))], left, right);

    /// <summary>The alternating construction, corrected so that the first tag also goes beside the lower boundary.</summary>
    public static Values Alt(Values s, Rational left, Rational right) =>
        Fill([.. s.Select((_, i) => i % 2 == 0 ? (s[^(i / 2 + 1)], true) : (s[i / 2], false))], left, right);

    public static void Same(IEnumerable<Values> expected, IEnumerable<Values> actual) =>
        Assert.Equal(expected.Select(order => order.ToString()).Distinct().Order(), actual.Select(order => order.ToString()).Order());

    public static void ForTags(Action<Values> check, Func<Values, bool> where = null) => Assert.All(Tags.Where(where ?? (_ => true)), check);

    public static void ForN(int first, Func<int, Rational> actual, Func<Rational, Rational> formula) =>
        Assert.All(Enumerable.Range(first, 14 - first), n => Assert.Equal(formula(n), actual(n)));

    public static void Listed(int first, Func<int, Rational> actual, string terms) => Assert.Equal(V(terms), V(terms).Select((_, i) => actual(first + i)));

    private static Values Fill((Rational Tag, bool BesideLower)[] steps, Rational left, Rational right)
    {
        List<Rational> front = [left], back = [right];
        foreach (var (tag, besideLower) in steps)
            (front[^1] < back[^1] == besideLower ? front : back).Add(tag);
        return V([.. front.Skip(1), .. back.Skip(1).Reverse()]);
    }

    private static Summary Summarize(Cost cost, Values tags) => Known.GetOrAdd((cost, tags.ToString()), _ =>
    {
        var summary = cost.Summarize(tags);
        if (tags.Count <= 7)
        {
            var chain = cost.ChainFor(tags);
            Rational[] costs = [.. Orders(tags.ToArray()).Select(Definition(cost.Name, chain.Left, chain.Right))];
            Assert.Equal((costs.Min(), costs.Max(), Sum(costs) / costs.Length), (summary.Min, summary.Max, summary.Mean));
        }
        return summary;
    });
}
