namespace AdjacentProducts.Web;

/// <summary>Runs tests by the best method that a browser can afford, and that a command can name.</summary>
internal sealed class Tester(Workload workload, WorkOptions work)
{
    /// <summary>Exact if that is quick, else Monte Carlo; for a long series the normal curve, if it fits.</summary>
    public SerialTest Test(Series series, TestOptions options)
    {
        var counted = SerialTest.Run(series, Probing(options, workload.Patience), work);
        if (counted.Method == TestMethod.Exact)
            return counted;
        if (workload.Samples >= Workload.FewestUsefulSamples)
            return SerialTest.Run(series, Sampling(options, workload.Samples), work);

        // With no patience, its plot draws no samples either.
        var normal = options with { Method = TestMethod.Normal, Patience = TimeSpan.Zero };
        var curve = SerialTest.Run(series, normal, work);
        if (curve.Caveat is null || !workload.CanSampleAtAPinch)
            return curve;
        return SerialTest.Run(series, Sampling(options, Workload.FewestUsefulSamples), work);
    }

    /// <summary>
    /// What the p-value came from: all orders, the same random ones, or the curve alone. Where that would take too
    /// long to draw, it is a sample, with a remark that says so.
    /// </summary>
    public (DistributionPlot Plot, string? Remark) PlotNull(Series series, SerialTest test)
    {
        if (CanPlotAsItIs(test))
            return (DistributionPlot.Of(test, work), null);

        // A test plots only as many orders as its own options allow, so the cheapest kind is made just for that.
        var plotted = Sampling(test.Options, workload.PlottedSamples) with { Method = TestMethod.Normal };
        string remark = test.Method == TestMethod.Exact
            ? "The plot shows a sample, but the p-value is exact."
            : "The plot shows fewer orders than the test drew.";
        return (DistributionPlot.Of(SerialTest.Run(series, plotted, work), work), remark);
    }

    public Correlogram Correlate(Series series, CorrelogramOptions options)
    {
        int samples = workload.LagSamples(options.MaxLag!.Value);
        if (samples >= Workload.FewestUsefulSamples)
            return Correlogram.Run(series, options with { Samples = samples, Patience = workload.Patience }, work);
        return Correlogram.Run(series, options with { Method = TestMethod.Normal }, work);
    }

    /// <summary>All by one method, since a command can name only one.</summary>
    public ManyTests TestMany(
        List<(string Name, Series? Series, string? Error)> inputs, TestOptions options, Adjustment adjustment)
    {
        var counted = ManyTests.Run(inputs, Probing(options, workload.Patience / inputs.Count), adjustment, work);
        if (counted.Rows.All(row => row.Test is null or { Method: TestMethod.Exact }))
            return counted;

        int samples = workload.SamplesOfMany(inputs.Count);
        var chosen = samples > 0 ? Sampling(options, samples) : options with { Method = TestMethod.Normal };
        return ManyTests.Run(inputs, chosen, adjustment, work);
    }

    /// <summary>Options that count if that is quick, and else give up at the cost of one sample.</summary>
    private static TestOptions Probing(TestOptions options, TimeSpan patience) =>
        options with { Samples = 1, Patience = patience };

    /// <summary>The patience lets the plot show all of the samples.</summary>
    private static TestOptions Sampling(TestOptions options, int samples) =>
        options with { Method = TestMethod.MonteCarlo, Samples = samples, Patience = TimeSpan.MaxValue };

    private bool CanPlotAsItIs(SerialTest test) => test.Method switch
    {
        TestMethod.Exact => test.NullDistribution(work) is { IsExact: true },
        TestMethod.MonteCarlo => test.Options.Samples <= workload.PlottedSamples,
        _ => true,
    };
}
