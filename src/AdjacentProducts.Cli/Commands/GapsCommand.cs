using System.Text.Json;

namespace AdjacentProducts.Cli;

internal sealed class GapsCommand() : Subcommand(
    "gaps",
    "The integer costs between the extremes that no order reaches; with --family naturals and no -n, those that no 1..n reaches. Exits 3 when some stay undecided.",
    ["gaps 1..4", "gaps 1..100 --cost loop", "gaps --family naturals"],
    [.. ValueOptions.All, .. CostOptions.All, UpTo, MaxTime])
{
    private static readonly Option<string> MaxTime = WorkFlags.TimeLimit("1m", "How long to search");

    private static readonly Option<string> UpTo = new("--up-to")
    {
        Description = "With --family naturals: look at the costs up to this one only.",
        HelpName = "cost",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        if (ValueOptions.Progression(call) == (Family.Naturals, null))
        {
            WriteNaturals(destination, cost, call.Integer(UpTo, 1));
            return ExitCode.Done;
        }
        call.Forbid("asks about every 1..n. Give --family naturals without -n, or leave it out", UpTo);
        var values = ValueOptions.Read(call, destination).Values;
        var gaps = WorkFlags.Run(call, "Finding witnesses", work => Gaps.Of(cost, values, work));
        Write(destination, gaps, isEndless: false);
        if (gaps.UndecidedCount.IsZero)
            return ExitCode.Done;
        string costsAre = Wording.Count(gaps.UndecidedCount, "cost is", "costs are");
        string them = Wording.Agree(gaps.UndecidedCount, "it", "them");
        call.Notice($"{costsAre} undecided: not found, not ruled out. A longer --max-time may settle {them}.");
        return ExitCode.Undecided;
    }

    private static void WriteNaturals(Destination destination, Cost cost, BigInteger? bound)
    {
        var gaps = NaturalCosts.GapsUpTo(cost, bound ?? NaturalCosts.Missing(cost)[^1]);
        Write(destination, gaps, isEndless: bound is null);
    }

    /// <summary>When the range is endless, every cost after those of <paramref name="gaps"/> is reached.</summary>
    private static void Write(Destination destination, Gaps gaps, bool isEndless)
    {
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json => WriteFields(json, gaps, isEndless));
                break;
            case Format.Lines:
                destination.WriteLines(gaps.Missing.Select(gap => Invariant($"{gap}")));
                break;
            case Format.Csv:
                var missing = gaps.Missing.Select(gap => Invariant($"{gap},gap"));
                var undecided = gaps.Undecided.Select(open => Invariant($"{open},undecided"));
                destination.WriteLines(missing.Concat(undecided).Prepend("cost,status"));
                break;
            default:
                destination.WriteLines(isEndless ? DescribeEndless(gaps) : Describe(gaps));
                break;
        }
    }

    private static void WriteFields(Utf8JsonWriter json, Gaps gaps, bool isEndless)
    {
        json.WriteExactArray("gaps", gaps.Missing.Select(gap => (Rational)gap));
        json.WriteString("reachable", isEndless ? null : Invariant($"{gaps.Reachable}"));
        json.WriteExactArray("undecided", gaps.Undecided.Select(open => (Rational)open));
        json.WriteExact("min", gaps.Min);
        json.WriteString("max", isEndless ? null : Invariant($"{gaps.Max}"));
    }

    private static IEnumerable<string> DescribeEndless(Gaps gaps) => Text.Fields(
        ("gaps", string.Join(' ', gaps.Missing)),
        ("reachable", "every other whole number from 1 on, by an order of some 1..n (proved)"));

    private static IEnumerable<string> Describe(Gaps gaps)
    {
        bool isDecided = gaps.UndecidedCount.IsZero;
        string none = isDecided ? "none" : "none proved";
        string integers = Wording.Count(gaps.Max - gaps.Min + 1, "integer");
        string range = Invariant($"from {gaps.Min} to {gaps.Max}");
        return Text.Fields(
            ("gaps", gaps.MissingCount.IsZero ? none : Text.List(gaps.Missing, gaps.MissingCount)),
            ("reachable", $"{Wording.Count(gaps.Reachable)} of the {integers} {range}"),
            ("undecided", isDecided ? null : Text.List(gaps.Undecided, gaps.UndecidedCount)));
    }
}
