using System.Globalization;

namespace AdjacentProducts.Web;

/// <summary>The work behind the Distribution and Test views, scaled to what a browser does in a couple of seconds.</summary>
internal static class StatisticsJobs
{
    /// <summary>The browser interprets the library, so it takes about this many times the library's estimates.</summary>
    private const double Slowness = 30, Seconds = 2.5, ShuffleSteps = 8e6;

    public static Answer Distribute(Source source, Settings settings, WorkOptions work)
    {
        var ((cost, arguments), values) = (ChosenCost.From(settings), source.Values);
        var (summary, yours, samples) = (cost.Summarize(values), cost.Of(values), Samples(values.Count + 60));
        bool exact = Distribution.Estimate(cost, values, work).Seconds * Slowness <= Seconds;
        var distribution = exact ? Distribution.Exact(cost, values, work) : Distribution.Sample(cost, values, samples, options: work);
        var plot = DistributionPlot.Of(distribution, cost, yours, "your order");
        string Share(BigInteger count) => Wording.Percent(new(count, distribution.Orders));
        return new()
        {
            Headline = $"Your order costs {Wording.Brief(yours, 12)}. Of {(exact ? "all" : "the sampled")} orders, {Share(distribution.CountAtMost(yours))} cost that or less, and {Share(distribution.CountAtLeast(yours))} that or more.",
            Plot = plot.ToElement(Width(settings)),
            PlotTitle = plot.Title,
            Facts =
            [
                new("Counts", exact ? "exact: every order was counted" : "sampled: an estimate, since counting every order would take a browser too long"),
                new("Least", Wording.Exact(summary.Min)),
                new("Greatest", Wording.Exact(summary.Max)),
                new("Mean", Wording.Exact(summary.Mean)),
                new("Deviation", Wording.Brief(summary.Variance.ApproximateSquareRoot())),
                new("Distinct costs", Wording.Count(distribution.Counts.Count) + (exact ? "" : " in the sample")),
            ],
            Commands = [Invariant($"adjprod distribution {source.Arguments}{arguments} --mark {yours}{(exact ? "" : Invariant($" --samples {samples}"))}")],
        };
    }

    public static Answer Test(Source source, Settings settings, WorkOptions work)
    {
        var options = new TestOptions
        {
            Statistic = settings.Choice<Statistic>("statistic") ?? default,
            Alternative = settings.Choice<Alternative>("alternative") ?? default,
            Ranks = settings["ranks"] != "",
            Samples = Samples(source.Values.Count + 20),
            Patience = TimeSpan.FromSeconds(Seconds / Slowness / 4),
        };
        // Too few samples say less than the normal curve does.
        var test = SerialTest.Run(source.Values, options with { Method = options.Samples < 1000 ? TestMethod.Normal : TestMethod.Auto }, work);
        var plot = DistributionPlot.Of(test, work);
        string method = test.Method == TestMethod.MonteCarlo ? Invariant($"monte-carlo --samples {test.Options.Samples}") : Wording.Keyword(test.Method);
        return new()
        {
            Headline = test.Conclusion,
            Notices = source.Reading.Dropped > 0 ? [Wording.DroppedValuesJoinNeighbours] : [],
            Plot = plot.ToElement(Width(settings)),
            PlotTitle = plot.Title,
            Facts = [.. Wording.Facts(test).Select(fact => new Fact(char.ToUpperInvariant(fact.Name[0]) + fact.Name[1..], fact.Text))],
            Commands = [$"adjprod test {source.Arguments} --statistic {Wording.Keyword(options.Statistic)}{(options.Ranks ? " --ranks" : "")} --alternative {Wording.Keyword(options.Alternative)} --method {method}"],
        };
    }

    private static int Samples(int stepsEach) => Math.Clamp((int)(ShuffleSteps / stepsEach) / 100 * 100, 100, 20_000);

    private static int Width(Settings settings) => int.TryParse(settings["width"], CultureInfo.InvariantCulture, out int width) ? Math.Clamp(width, 300, 900) : 700;
}
