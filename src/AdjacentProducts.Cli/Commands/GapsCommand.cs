using System.Text.Json;

namespace AdjacentProducts.Cli;

internal sealed class GapsCommand() : Subcommand(
    "gaps",
    "The integer costs between the extremes that no order reaches. Exits 3 when some stay undecided.",
    ["gaps 1..4", "gaps 1..100 --cost loop", "gaps --family naturals --up-to 1e6"],
    [.. ValueOptions.All, .. CostOptions.All, UpTo, MaxTime])
{
    private static readonly Option<string> MaxTime = WorkFlags.TimeLimit("1m", "How long to search");

    private static readonly Option<string> UpTo = new("--up-to")
    {
        Description = "With --family naturals: the voucher costs up to this that no 1..n reaches.",
        HelpName = "cost",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var gaps = Find(call, destination);
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json => WriteFields(json, gaps));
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
                destination.WriteLines(Describe(gaps));
                break;
        }
        if (gaps.UndecidedCount.IsZero)
            return ExitCode.Done;
        string costsAre = Wording.Count(gaps.UndecidedCount, "cost is", "costs are");
        string them = Wording.Agree(gaps.UndecidedCount, "it", "them");
        call.Notice($"{costsAre} undecided: not found, not ruled out. A longer --max-time may settle {them}.");
        return ExitCode.Undecided;
    }

    private static Gaps Find(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        if (call.Integer(UpTo, 1) is { } bound)
        {
            if (cost != Cost.Voucher || ValueOptions.Progression(call) != (Family.Naturals, null))
                throw new InputException("--up-to asks about the voucher cost of every 1..n. Give --family naturals, without -n or another cost.");
            return WorkFlags.Run(call, "Finding witnesses", work => Gaps.OfNaturals(bound, work));
        }
        var values = ValueOptions.Read(call, destination).Values;
        return WorkFlags.Run(call, "Finding witnesses", work => Gaps.Of(cost, values, work));
    }

    private static void WriteFields(Utf8JsonWriter json, Gaps gaps)
    {
        json.WriteExactArray("gaps", gaps.Missing.Select(gap => (Rational)gap));
        json.WriteExact("reachable", gaps.Reachable);
        json.WriteExactArray("undecided", gaps.Undecided.Select(open => (Rational)open));
        json.WriteExact("min", gaps.Min);
        json.WriteExact("max", gaps.Max);
    }

    private static IEnumerable<string> Describe(Gaps gaps)
    {
        bool isDecided = gaps.UndecidedCount.IsZero;
        string none = isDecided ? "none" : "none proved";
        string integers = Wording.Count(gaps.Max - gaps.Min + 1, "integer");
        return Text.Fields(
            ("gaps", gaps.MissingCount.IsZero ? none : Text.List(gaps.Missing, gaps.MissingCount)),
            ("reachable", Invariant($"{Wording.Count(gaps.Reachable)} of the {integers} from {gaps.Min} to {gaps.Max}")),
            ("undecided", isDecided ? null : Text.List(gaps.Undecided, gaps.UndecidedCount)));
    }
}
