namespace AdjacentProducts.Web;

/// <summary>Where the user's order stands among all orders.</summary>
internal sealed class DistributionJob(Settings settings) : Job(settings, "values")
{
    private protected override void Answer(Source source)
    {
        var values = source.Reading!.Values;
        var cost = ChosenCost.From(Settings).Cost;
        var workload = new Workload([values]);
        var yours = cost.Of(values);
        Report.WorkedSum = WorkedSums.Of(cost, values, yours);
        ShowDraft();

        var distribution = Distribution.Estimate(cost, values, Work).Seconds <= workload.CountingSeconds
            ? Distribution.Exact(cost, values, Work)
            : Distribution.Sample(cost, values, workload.TalliedSamples, options: Work);
        string question = $"How do the orders of these {Wording.Count(values.Count, "value")} compare?";
        Report.Verdict = new(question, Conclusion(distribution, yours), Facts(distribution, cost.Summarize(values)));
        Draw(FileNames.Histogram, DistributionPlot.Of(distribution, cost, yours, "your order"), HalfWidth);
        OfferLines(FileNames.Counts, () => ResultCsv.Of(distribution));

        string[] sampling = distribution.IsExact ? [] : ["--samples", Invariant($"{distribution.Orders}")];
        Report.Commands = [Command(source, ["--mark", yours.ToString(), .. sampling])];
    }

    private protected override IEnumerable<string> PlainCommands(Source source) =>
        [Command(source, ["--samples", Invariant($"{Workload.FewestUsefulSamples}")])];

    private static string Conclusion(Distribution distribution, Rational yours)
    {
        string cheaper = Wording.Percent(new(distribution.CountAtMost(yours), distribution.Orders));
        string dearer = Wording.Percent(new(distribution.CountAtLeast(yours), distribution.Orders));
        string orders = distribution.IsExact ? "all orders" : "the sampled orders";
        return $"Your order costs {Wording.Brief(yours, OrderFigures.CostDigits)}. "
            + $"Of {orders}, {cheaper} cost that or less, and {dearer} that or more.";
    }

    private static Fact[] Facts(Distribution distribution, Summary summary)
    {
        string distinct = Wording.Count(distribution.Counts.Count);
        string counts = distribution.IsExact
            ? "exact: every order was counted"
            : "sampled: an estimate, since counting every order would take a browser too long";
        return
        [
            new("counts", counts),
            new("least", Wording.Exact(summary.Min)),
            new("greatest", Wording.Exact(summary.Max)),
            new("mean", Wording.Exact(summary.Mean)),
            new("deviation", Wording.Brief(summary.Variance.ApproximateSquareRoot())),
            new("distinct costs", distribution.IsExact ? distinct : $"{distinct} in the sample"),
        ];
    }

    private string Command(Source source, string[] more) =>
        CommandLine.Of(["distribution", .. source.Arguments, .. ChosenCost.From(Settings).Arguments, .. more]);
}
