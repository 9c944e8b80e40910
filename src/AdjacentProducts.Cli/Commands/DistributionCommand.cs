using System.Text;

namespace AdjacentProducts.Cli;

internal sealed class DistributionCommand() : Subcommand(
    "distribution", "How many of all n! orders have each cost.",
    ["distribution 1..12 --mark 400 --plot costs.svg", "distribution 1..18 --cost pairwise --format csv", "distribution 1..100 --samples 100000 --seed 7"],
    [.. ValueOptions.All, .. CostOptions.All, Mark, Plot, Samples, WorkFlags.Seed, WorkFlags.Threads, WorkFlags.MaxMemory, WorkFlags.MaxTime], Format.Text, Format.Json, Format.Csv)
{
    private const int Rows = 20, BarLength = 40;
    private static readonly Option<string> Mark = new("--mark") { Description = "Mark this cost, and give its rank and both its tails.", HelpName = "cost" };
    private static readonly Option<string> Plot = new("--plot") { Description = "Also draw the histogram and the normal curve.", HelpName = "file.svg" };
    private static readonly Option<string> Samples = new("--samples") { Description = "Estimate from this many random orders in place of counting all.", HelpName = "count" };
    private static readonly int[] Percents = [1, 5, 25, 50, 75, 95, 99];

    protected override ExitCode Run(Call call, Destination destination)
    {
        var (cost, mark, plot, samples, seed) = (CostOptions.Read(call), call.Number(Mark), destination.SideFile(Plot), WorkFlags.ReadSamples(call, Samples), WorkFlags.ReadSeed(call));
        if (samples is null)
            call.Forbid("goes with --samples. Add that, or leave it out", WorkFlags.Seed);
        var values = ValueOptions.Read(call, destination).Values;
        var distribution = samples is { } count ? WorkFlags.Run(call, "Sampling", work => Distribution.Sample(cost, values, count, seed, work)) : Count(call, cost, values);
        var drawing = DistributionPlot.Of(distribution, cost, mark);
        plot?.Write(stream => stream.Write(Encoding.UTF8.GetBytes(drawing.ToFile())));
        if (samples is not null && destination.Format != Format.Text)
            call.Notice(Invariant($"This is an estimate: the counts are of {samples:N0} random orders."));

        if (destination.Format == Format.Json)
            WriteJson(destination, distribution, mark);
        else if (destination.Format == Format.Csv)
            destination.WriteLines(distribution.Counts.Select(entry => Invariant($"{entry.Cost},{entry.Count}")).Prepend(distribution.IsExact ? "cost,count" : "cost,sampled_count"));
        else
            destination.WriteLines([drawing.Title, "", .. Histogram(distribution, mark), "", .. Figures(distribution, cost.Summarize(values), mark)]);
        if (mark is { } marked && destination.Format == Format.Csv)
            call.Notice(string.Join("; ", MarkFields(distribution, marked).Select(field => $"{field.Label}: {field.Value}")));
        return ExitCode.Done;
    }

    private static Distribution Count(Call call, Cost cost, Values values)
    {
        try
        {
            return WorkFlags.Run(call, "Counting", work => Distribution.Exact(cost, values, work));
        }
        catch (TooMuchWorkException problem)
        {
            throw new InputException($"{problem.Message} {(problem.Effort.Seconds < 1e7 ? "Raise --max-time or --max-memory, or add" : "Add")} --samples 100000 --seed 1 for an estimate.");
        }
    }

    private static void WriteJson(Destination destination, Distribution distribution, Rational? mark) => destination.WriteJson(json =>
    {
        json.WriteExact("orders", distribution.Orders);
        json.WriteBoolean("exact", distribution.IsExact);
        json.WriteExact("mean", distribution.Mean);
        json.WriteExact("variance", distribution.Variance);
        if (mark is { } cost)
        {
            json.WriteStartObject("mark");
            json.WriteExact("cost", cost);
            json.WriteNumber("rank", distribution.Rank(cost));
            json.WriteExact("atMost", distribution.CountAtMost(cost));
            json.WriteExact("atLeast", distribution.CountAtLeast(cost));
            json.WriteEndObject();
        }
        json.WriteObjects("counts", distribution.Counts, entry =>
        {
            json.WriteExact("cost", entry.Cost);
            json.WriteExact("count", entry.Count);
        });
    });

    private static IEnumerable<string> Histogram(Distribution distribution, Rational? mark)
    {
        var bins = distribution.Histogram(Rows);
        var tallest = bins.Max(bin => bin.Count);
        string Label(Rational cost) => Wording.Brief(cost, 10).TrimStart('≈', ' ');
        string Bar(BigInteger count) => (int)((8 * BarLength * count + tallest - 1) / tallest) is var eighths ? new string('█', eighths / 8) + " ▏▎▍▌▋▊▉"[eighths % 8] : "";
        return Text.Columns([["cost", "orders", ""], .. bins.Select((bin, i) => new[]
        {
            bin.From == bin.To ? Label(bin.From) : $"{Label(bin.From)} to {Label(bin.To)}",
            Wording.Count(bin.Count),
            Bar(bin.Count).TrimEnd() + (mark >= bin.From && (i + 1 < bins.Length ? mark < bins[i + 1].From : mark <= bin.To) ? $" ◀ {Label(mark.Value)}" : ""),
        })]);
    }

    private static IEnumerable<string> Figures(Distribution distribution, Summary summary, Rational? mark) => Text.Fields([
        ("min", Wording.Exact(summary.Min)),
        ("max", Wording.Exact(summary.Max)),
        ("mean", Wording.Exact(summary.Mean)),
        ("deviation", Wording.Brief(summary.Variance.ApproximateSquareRoot())),
        ("quantiles", string.Join("  ", Percents.Select(percent => Invariant($"{percent}%: {Wording.Brief(distribution.Quantile(new(percent, 100)))}"))) + (distribution.IsExact ? "" : "  (estimates)")),
        ("distinct", $"{Wording.Count(distribution.Counts.Count)} cost{(distribution.Counts.Count == 1 ? "" : "s")}{(distribution.IsExact ? "" : " in the sample")}"),
        .. mark is { } cost ? MarkFields(distribution, cost) : [],
    ]);

    private static (string Label, string? Value)[] MarkFields(Distribution distribution, Rational cost)
    {
        var (atMost, atLeast, rank) = (distribution.CountAtMost(cost), distribution.CountAtLeast(cost), distribution.Rank(cost));
        string Tail(BigInteger count) => $"{Wording.Count(count)} {(distribution.IsExact ? "" : "sampled ")}orders ({Wording.Percent(new(count, distribution.Orders))})";
        string of = $"of {Wording.Count(distribution.Counts.Count)} distinct {(distribution.IsExact ? "" : "sampled ")}costs";
        return
        [
            ("mark", atMost + atLeast > distribution.Orders ? Invariant($"{cost} has rank {rank:N0} {of}, from the least") : Invariant($"{cost} does not occur; it is above {rank:N0} {of}")),
            ("at most", Tail(atMost)),
            ("at least", Tail(atLeast)),
        ];
    }
}
