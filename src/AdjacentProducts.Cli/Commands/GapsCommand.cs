namespace AdjacentProducts.Cli;

internal sealed class GapsCommand() : Subcommand(
    "gaps", "The integer costs between the extremes that no order reaches. Exits 3 when some stay undecided.",
    ["gaps 1..4", "gaps 1..100 --cost loop", "gaps --family naturals --up-to 1e6"], [.. ValueOptions.All, .. CostOptions.All, UpTo, WorkFlags.Threads, WorkFlags.MaxTime])
{
    private static readonly Option<string> UpTo = new("--up-to") { Description = "With --family naturals: the voucher costs up to this that no 1..n reaches.", HelpName = "cost" };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        var bound = call.Integer(UpTo, 1);
        if (bound is not null && (cost != Cost.Voucher || ValueOptions.Progression(call) != (Family.Naturals, null)))
            throw new InputException("--up-to asks about the voucher cost of every 1..n. Give --family naturals, without -n or another cost.");
        var values = bound is null ? ValueOptions.Read(call, destination).Values : null;
        var gaps = WorkFlags.Run(call, "Finding witnesses", work => values is null ? Gaps.OfNaturals(bound!.Value, work) : Gaps.Of(cost, values, work));
        if (destination.Format == Format.Json)
        {
            destination.WriteJson(json =>
            {
                json.WriteExactArray("gaps", gaps.Missing.Select(gap => (Rational)gap));
                json.WriteExact("reachable", gaps.Reachable);
                json.WriteExactArray("undecided", gaps.Undecided.Select(open => (Rational)open));
                json.WriteExact("min", gaps.Min);
                json.WriteExact("max", gaps.Max);
            });
        }
        else
        {
            destination.WriteLines(destination.Format switch
            {
                Format.Lines => gaps.Missing.Select(gap => Invariant($"{gap}")),
                Format.Csv => gaps.Missing.Select(gap => Invariant($"{gap},gap")).Concat(gaps.Undecided.Select(open => Invariant($"{open},undecided"))).Prepend("cost,status"),
                _ => Text.Fields(
                    ("gaps", gaps.MissingCount.IsZero ? gaps.UndecidedCount.IsZero ? "none" : "none proved" : Text.List(gaps.Missing, gaps.MissingCount)),
                    ("reachable", Invariant($"{gaps.Reachable:N0} of the {gaps.Max - gaps.Min + 1:N0} integers from {gaps.Min} to {gaps.Max}")),
                    ("undecided", gaps.UndecidedCount.IsZero ? null : Text.List(gaps.Undecided, gaps.UndecidedCount))),
            });
        }
        if (gaps.UndecidedCount.IsZero)
            return ExitCode.Done;
        call.Notice($"{Wording.Count(gaps.UndecidedCount)} costs are undecided: not found, not ruled out. A longer --max-time may settle them.");
        return ExitCode.Undecided;
    }
}
