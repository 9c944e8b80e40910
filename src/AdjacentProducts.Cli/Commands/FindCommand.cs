namespace AdjacentProducts.Cli;

internal sealed class FindCommand() : Subcommand(
    "find", "An order with a chosen cost. Exits 1 when there is none, and 3 when the search cannot tell.",
    ["find 21 1..4", "find 0.6 --cost autocorrelation --file data.csv --format csv --seed 7"], [Target, .. ValueOptions.All, .. CostOptions.All, Tolerance, WorkFlags.Seed, WorkFlags.MaxTime])
{
    private static readonly Argument<string> Target = new("target") { Description = "The cost wanted." };
    private static readonly Option<string> Tolerance = new("--tolerance") { Description = "Accept a cost this close (default: 0, or 1e-6 for the autocorrelation).", HelpName = "number" };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var (cost, target, seed) = (CostOptions.Read(call), InlineValues.Number(ValueOptions.NoOption(call, call.Parsed.GetRequiredValue(Target)), "The target"), WorkFlags.ReadSeed(call));
        var tolerance = call.Number(Tolerance) ?? (cost == Cost.Autocorrelation ? new(1, 1_000_000) : Rational.Zero);
        var reading = ValueOptions.Read(call, destination, keepRows: true);
        var result = WorkFlags.Run(call, "Searching", work => OrderSearch.Find(cost, reading.Values, target, tolerance, seed, work));
        string wanted = tolerance.Sign == 0 ? Wording.Brief(target, 15) : $"within {tolerance:G6} of {Wording.Brief(target, 15)}";
        if (result.Outcome == FindOutcome.Impossible)
        {
            ReportNone(call, destination, result, wanted);
            return ExitCode.NoSuchOrder;
        }
        bool found = result.Outcome == FindOutcome.Found;
        OrderWriter.Write(destination, new(cost, result.Arrangement), reading.Rows, !found ? "the nearest found" : tolerance.Sign == 0 ? $"the {Wording.Name(cost)} asked for" : wanted,
            moreJson: json => json.WriteString("outcome", Wording.Keyword(result.Outcome)));
        if (!found)
            call.Notice($"A cost {(tolerance.Sign == 0 ? "of " : "")}{wanted} was not found, not ruled out. This is the nearest order, at {Wording.Brief(result.Arrangement.Cost, 15)}. Try --tolerance, a longer --max-time or another --seed.");
        return found ? ExitCode.Done : ExitCode.Undecided;
    }

    // No file is written: it would replace the user's with something that is no order.
    private static void ReportNone(Call call, Destination destination, FindResult result, string wanted)
    {
        string message = $"No order costs {wanted}. " + (result is { Below: { } below, Above: { } above }
            ? $"The nearest costs{(result.NeighboursAreNearest ? "" : " found")} are {Wording.Brief(below, 15)} and {Wording.Brief(above, 15)}."
            : $"The costs range from {Wording.Brief(result.Min, 15)} to {Wording.Brief(result.Max, 15)}.");
        if (destination is { IsFile: false, Format: Format.Text })
            destination.WriteLines([message]);
        else
            call.Notice(message);
        if (destination is not { IsFile: false, Format: Format.Json })
            return;
        destination.WriteJson(json =>
        {
            json.WriteString("outcome", Wording.Keyword(result.Outcome));
            json.WriteExactArray("nearest", new[] { result.Below, result.Above }.OfType<Rational>());
            json.WriteExact("min", result.Min);
            json.WriteExact("max", result.Max);
        });
    }
}
