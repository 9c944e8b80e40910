using System.Text;

namespace AdjacentProducts.Cli;

internal sealed class CorrelogramCommand() : Subcommand(
    "correlogram",
    "The autocorrelation at every lag, against bands from random orders that hold for all lags together.",
    [
        "correlogram --file flows.csv --column volume --plot lags.svg",
        "correlogram 3 8 9 4 1 2 7 9 5 2 1 6 9 6 2 1 --max-lag 6 --level 0.99",
    ],
    [
        .. ValueOptions.ForSeries, MaxLag, Level, Ranks, Studentize, Method, Samples, WorkFlags.Seed, Plot,
        WorkFlags.Threads, WorkFlags.MaxMemory, WorkFlags.MaxTime,
    ],
    Format.Text, Format.Json, Format.Csv)
{
    private static readonly Option<string> MaxLag = new("--max-lag")
    {
        Description = "The greatest lag (default: 10·log10 of the length, as in R).",
        HelpName = "count",
    };

    private static readonly Option<string> Level = new("--level")
    {
        Description = "The chance that a random order stays inside a band (default: 0.95).",
        HelpName = "share",
    };

    private static readonly Option<bool> Ranks =
        new("--ranks") { Description = "Use midranks in place of the values." };

    private static readonly Option<bool> Studentize = new("--studentize")
    {
        Description = "Test for correlation alone, where the spread may change or cluster, as it does in returns.",
    };

    private static readonly Choice<TestMethod> Method = new(
        "--method",
        "How to find the bands and p-values (default: auto).",
        Enum.GetValues<TestMethod>().Where(method => method != TestMethod.Beta).ToDictionary(Wording.Keyword));

    private static readonly Option<string> Samples = new("--samples")
    {
        Description = "Random orders for Monte Carlo (default: 100000, or fewer for a long series).",
        HelpName = "count",
    };

    private static readonly Option<string> Plot = new("--plot")
    {
        Description = "Also draw the series above its correlogram.",
        HelpName = "file.svg",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var options = ReadOptions(call);
        var plot = destination.SideFile(Plot);
        var reading = ValueOptions.Read(call, destination);
        if (reading.Dropped > 0)
            call.Notice(Wording.DroppedValuesShortenLags);

        var series = new Series(reading.Values, reading.Holes);
        var correlogram = WorkFlags.Run(call, "Comparing orders", work => Correlogram.Run(series, options, work));
        plot?.Write(stream => stream.Write(Draw(correlogram, reading.Origin)));
        if (correlogram.NearTie is { } tie)
            call.Notice(Invariant($"{Wording.MayBeNoise(tie)} If so, add --round {tie.Places}."));
        if (Wording.Caveat(correlogram) is { } caveat && destination.Format != Format.Text)
            call.Notice(caveat);
        CorrelogramReport.Write(correlogram, destination);
        return ExitCode.Done;
    }

    private static byte[] Draw(Correlogram correlogram, string? origin) =>
        Encoding.UTF8.GetBytes(CorrelogramPlot.Of(correlogram, origin).ToFile());

    private static CorrelogramOptions ReadOptions(Call call)
    {
        var defaults = new CorrelogramOptions();
        var method = Method.Read(call) ?? defaults.Method;
        if (method is TestMethod.Exact or TestMethod.Normal)
            call.Forbid($"is for random orders, which --method {Wording.Keyword(method)} does not use. Leave one of them out", Samples, WorkFlags.Seed);
        return new()
        {
            MaxLag = (int?)call.Integer(MaxLag, 1, Limits.Count),
            Level = call.Number(Level) is { } level ? double.CreateSaturating(level) : defaults.Level,
            Ranks = call.Get(Ranks),
            Studentize = call.Get(Studentize),
            Method = method,
            Samples = WorkFlags.ReadSamples(call, Samples),
            Seed = WorkFlags.ReadSeed(call),
        };
    }
}
