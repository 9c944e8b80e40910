using System.Text;

namespace AdjacentProducts.Cli;

internal sealed class DistributionCommand() : Subcommand(
    "distribution",
    "How many of all n! orders have each cost.",
    [
        "distribution 1..12 --mark 400 --plot costs.svg",
        "distribution 1..18 --cost pairwise --format csv",
        "distribution 1..100 --samples 100000 --seed 7",
        "distribution 1..26 --cost loop --estimate",
        "distribution 1..14 --checkpoint pieces --shard 1/4",
    ],
    [
        .. ValueOptions.All, .. CostOptions.All, Samples, WorkFlags.Seed, Checkpoint, Share, Estimate,
        WorkFlags.Threads, WorkFlags.MaxMemory, WorkFlags.MaxTime, Mark, Plot,
    ],
    Format.Text, Format.Json, Format.Csv)
{
    /// <summary>About four months. Nobody raises a limit past that.</summary>
    private const double LongestWait = 1e7;

    private const string Sampling = "--samples 100000 --seed 1 for an estimate";

    private static readonly Option<string> Mark = new Option<string>("--mark")
    {
        Description = "Mark this cost, and give its rank and both its tails.",
        HelpName = "cost",
    }.In(HelpGroup.Output);

    private static readonly Option<string> Plot = new("--plot")
    {
        Description = "Also draw the histogram and the normal curve.",
        HelpName = "file.svg",
    };

    private static readonly Option<string> Samples = new("--samples")
    {
        Description = "Estimate from this many random orders in place of counting all.",
        HelpName = "count",
    };

    private static readonly Option<string> Checkpoint = new("--checkpoint")
    {
        Description = "Keep each finished piece of the count in this folder. The same command carries on from there.",
        HelpName = "folder",
    };

    private static readonly Option<string> Share = new("--shard")
    {
        Description = "With --checkpoint, count only share I of N, from 1, and print nothing. The command without it then gives the result.",
        HelpName = "I/N",
    };

    private static readonly Option<bool> Estimate = new("--estimate")
    {
        Description = "Print the count's pieces, time and memory, and count nothing.",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        var mark = call.Number(Mark);
        var plot = destination.SideFile(Plot);
        int? samples = WorkFlags.ReadSamples(call, Samples);
        long seed = WorkFlags.ReadSeed(call);
        CheckCompany(call);
        var values = ValueOptions.Read(call, destination).Values;

        var distribution = samples is { } count
            ? WorkFlags.Run(call, "Sampling", work => Distribution.Sample(cost, values, count, seed, work))
            : CountOrAdvise(call, destination, cost, values);
        if (distribution is null)
            return ExitCode.Done;

        var drawing = DistributionPlot.Of(distribution, cost, mark);
        plot?.Write(stream => stream.Write(Encoding.UTF8.GetBytes(drawing.ToFile())));
        if (samples is not null && destination.Format != Format.Text)
            call.Notice($"This is an estimate: the counts are of {Wording.Count(samples.Value, "random order")}.");

        var report = new DistributionReport(distribution, mark);
        if (destination.Format == Format.Json)
            destination.WriteJson(report.WriteFields);
        else if (destination.Format == Format.Csv)
            destination.WriteLines(report.CsvLines());
        else
            destination.WriteLines(report.TextLines(drawing.Title, cost.Summarize(values)));
        if (mark is not null && destination.Format == Format.Csv)
            call.Notice(report.MarkLine());
        return ExitCode.Done;
    }

    private static void CheckCompany(Call call)
    {
        if (call.Has(Samples))
            call.Forbid("is for an exact count, so it cannot go with --samples. Leave one of them out", Checkpoint, Share, Estimate);
        else
            call.Forbid("goes with --samples. Add that, or leave it out", WorkFlags.Seed);
        if (!call.Has(Checkpoint) && !call.Get(Estimate))
            call.Forbid("needs a folder for its pieces. Add --checkpoint FOLDER", Share);
    }

    private static Distribution? CountOrAdvise(Call call, Destination destination, Cost cost, Values values)
    {
        try
        {
            return Count(call, destination, cost, values);
        }
        catch (TooMuchWorkException problem)
        {
            throw new InputException($"{problem.Message} {Advice(call, problem.Effort)}");
        }
    }

    /// <summary>The distribution; null after an estimate or a shard, which have none to show.</summary>
    private static Distribution? Count(Call call, Destination destination, Cost cost, Values values)
    {
        var shard = call.Get(Share) is { } text ? Shard.Parse(text) : null;
        string? folder = call.PathToWrite(Checkpoint);
        var kept = folder is null ? null : new CheckpointedCount(call, cost, values, folder, shard);
        if (call.Get(Estimate))
        {
            var estimate = kept?.Estimate() ?? CountEstimate.Of(cost, values, shard);
            estimate.Write(destination, WorkFlags.Read(call));
            return null;
        }
        if (kept is null)
            return WorkFlags.Run(call, "Counting", work => Distribution.Exact(cost, values, work));
        kept.Count();
        return shard is null ? kept.Combine() : null;
    }

    private static string Advice(Call call, Effort effort)
    {
        if (!(effort.Seconds < LongestWait))
            return $"Use {Sampling}.";
        if (call.Has(Checkpoint))
            return "Raise --max-time or --max-memory, or share the time out with --shard.";
        return $"Raise --max-time or --max-memory, or add {Sampling}.";
    }
}
