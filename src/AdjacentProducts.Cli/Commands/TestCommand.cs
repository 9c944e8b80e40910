using System.Text;
using System.Text.Json;

namespace AdjacentProducts.Cli;

internal sealed class TestCommand() : Subcommand(
    "test", "Is the series in random order? A test of serial correlation, exact wherever that is feasible.",
    ["test --file flows.csv --column volume", "test 9 12 4 3 0 4 2 1 4 2 9 7 --statistic bartels --alternative positive --plot null.svg"],
    [.. ValueOptions.All, Measure, Ranks, Direction, Method, Samples, WorkFlags.Seed, Plot, WorkFlags.Threads, WorkFlags.MaxMemory, WorkFlags.MaxTime], Format.Text, Format.Json, Format.Csv)
{
    private static readonly Choice<Statistic> Measure = Choice.Of<Statistic>("--statistic", "What to measure (default: autocorrelation).");
    private static readonly Option<bool> Ranks = new("--ranks") { Description = "Use midranks in place of the values." };
    private static readonly Choice<Alternative> Direction = Choice.Of<Alternative>("--alternative", "The sign of the serial correlation to look for (default: two-sided).");
    private static readonly Choice<TestMethod> Method = Choice.Of<TestMethod>("--method", "How to find the p-value (default: auto). beta is for Bartels only.");
    private static readonly Option<string> Samples = new("--samples") { Description = "Random orders for Monte Carlo (default: 100000).", HelpName = "count" };
    private static readonly Option<string> Plot = new("--plot") { Description = "Also draw the statistic over all orders, with the observed value.", HelpName = "file.svg" };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var defaults = new TestOptions();
        var options = new TestOptions
        {
            Statistic = Measure.Read(call) ?? defaults.Statistic,
            Ranks = call.Get(Ranks),
            Alternative = Direction.Read(call) ?? defaults.Alternative,
            Method = Method.Read(call) ?? defaults.Method,
            Samples = WorkFlags.ReadSamples(call, Samples) ?? defaults.Samples,
            Seed = WorkFlags.ReadSeed(call),
        };
        var plot = destination.SideFile(Plot);
        if (options.Method is not (TestMethod.Auto or TestMethod.MonteCarlo) && plot is null)
            call.Forbid($"is for random orders, which --method {Wording.Keyword(options.Method)} does not use. Leave one of them out", Samples, WorkFlags.Seed);
        if (options.Method is not (TestMethod.Exact or TestMethod.MonteCarlo))
            call.Forbid("limits --method exact or monte-carlo. Add one, or leave it out", WorkFlags.MaxTime, WorkFlags.MaxMemory);
        var reading = ValueOptions.Read(call, destination);
        if (reading.Dropped > 0)
            call.Notice(Wording.DroppedValuesJoinNeighbours);

        var test = Test(call, reading.Values, options);
        plot?.Write(stream => stream.Write(Encoding.UTF8.GetBytes(WorkFlags.Run(call, "Plotting", work => DistributionPlot.Of(test, work)).ToFile())));
        if (test.Caveat is { } caveat && destination.Format != Format.Text)
            call.Notice(caveat);
        if (destination.Format == Format.Json)
            destination.WriteJson(json => WriteFields(json, test));
        else if (destination.Format == Format.Csv)
            destination.WriteLines(["n,statistic,value,mean,alternative,method,p_value", Invariant($"{test.Count},{Wording.Keyword(options.Statistic)},{test.Value:G17},{test.Mean:G17},{Wording.Keyword(options.Alternative)},{Wording.Keyword(test.Method)},{test.PValue.ToString(17)}")]);
        else
            destination.WriteLines(Describe(test));
        return ExitCode.Done;
    }

    private static SerialTest Test(Call call, Values series, TestOptions options)
    {
        try
        {
            return WorkFlags.Run(call, "Testing", work => SerialTest.Run(series, options, work));
        }
        catch (TooMuchWorkException problem) when (options.Method == TestMethod.Exact)
        {
            throw new InputException($"{problem.Message} {(problem.Effort.Seconds < 1e7 ? "Raise --max-time or --max-memory, or use" : "Use")} --method monte-carlo for an estimate.");
        }
    }

    private static IEnumerable<string> Describe(SerialTest test) =>
    [
        Invariant($"Are these {test.Count:N0} values in random order?"),
        "",
        .. Text.Wrap(test.Conclusion),
        "",
        .. Text.Fields([.. Wording.Facts(test)]),
    ];

    private static void WriteFields(Utf8JsonWriter json, SerialTest test)
    {
        json.WriteNumber("n", test.Count);
        json.WriteString("statistic", Wording.Keyword(test.Options.Statistic));
        json.WriteBoolean("ranks", test.Options.Ranks || test.Options.Statistic == Statistic.Bartels);
        json.WriteString("alternative", Wording.Keyword(test.Options.Alternative));
        json.WriteRounded("value", test.Value);
        json.WriteExact("exactValue", test.Value);
        json.WriteRounded("mean", test.Mean);
        json.WriteRounded("variance", test.Variance);
        json.WriteNumber("z", test.Z);
        if (test.Range is var (min, max))
        {
            json.WriteRounded("min", min);
            json.WriteRounded("max", max);
        }
        json.WriteString("method", Wording.Keyword(test.Method));
        json.WriteRaw("pValue", test.PValue.ToString(17));
        json.WriteNumber("log10PValue", test.PValue.Log10);
        if (test.ExactPValue is { } exact)
            json.WriteString("exactPValue", Wording.Fraction(exact));
        if (test.Interval is var (low, high))
        {
            json.WriteNumber("samples", test.Options.Samples);
            json.WriteExact("seed", test.Options.Seed);
            json.WriteArray("interval", [low, high], json.WriteNumberValue);
        }
    }
}
