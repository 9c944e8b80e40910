namespace AdjacentProducts.Cli;

/// <summary><c>min</c> and <c>max</c>.</summary>
internal sealed class ExtremeCommand(Extreme extreme) : Subcommand(
    Wording.Keyword(extreme),
    $"An order of {Superlative(extreme)} cost, for any values.",
    [.. ExampleArguments.Select(example => $"{Wording.Keyword(extreme)} {example}")],
    [.. ValueOptions.All, .. CostOptions.All, Explain, All, Top, UpToSymmetry, Limit])
{
    private const int MostExplained = 1_000_000, StepsShown = 60, DefaultLimit = 1000;
    private static readonly string[] ExampleArguments = ["-5 -3 -1 2 4 7 --explain", "--cost loop --file prices.csv --column price --format csv", "1..8 --top 5"];
    private static readonly Option<bool> Explain = new("--explain") { Description = "Show the construction step by step." };
    private static readonly Option<bool> All = new("--all") { Description = "List every optimal order, each sequence of values once." };
    private static readonly Option<string> Top = new("--top") { Description = "List this many of the best distinct orders, best first.", HelpName = "count" };
    private static readonly Option<bool> UpToSymmetry = new("--up-to-symmetry") { Description = "List one order for each class of equivalent ones." };
    private static readonly Option<string> Limit = new("--limit") { Description = "With --all, stop after this many orders, and say so (default: 1000).", HelpName = "count" };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        bool all = call.Get(All);
        call.Forbid(all ? "cannot go with --all. Leave one of them out" : "goes with --all. Add that, or leave it out", all ? [Top, Explain] : [Limit]);
        if (all || call.Has(Top))
            return List(call, destination, cost);
        call.Forbid("goes with --all or --top. Add one, or leave it out", UpToSymmetry);
        if (destination.Format is Format.Csv or Format.Lines)
            call.Forbid("needs --format text or json", Explain);

        var reading = ValueOptions.Read(call, destination, keepRows: true);
        if (reading.Values.Count > MostExplained)
            call.Forbid(Invariant($"takes at most {MostExplained:N0} values. Try it on fewer"), Explain);
        var steps = call.Get(Explain) ? cost.Explain(reading.Values, extreme) : null;
        var result = new OrderResult(cost, extreme == Extreme.Min ? cost.Min(reading.Values) : cost.Max(reading.Values));
        OrderWriter.Write(destination, result, reading.Rows, $"the {Superlative(extreme)} {Wording.Name(cost)} of any order", steps is null ? null : Describe(steps), steps is null ? null : json =>
            json.WriteObjects("steps", steps, step =>
            {
                json.WriteExact("left", step.Left);
                json.WriteExact("right", step.Right);
                json.WriteExact("value", step.Value);
                json.WriteString("side", Wording.Keyword(step.Side));
                json.WriteNumber("place", step.Place + 1);
                json.WriteString("reason", step.Reason);
            }));
        return ExitCode.Done;
    }

    private static string Superlative(Extreme extreme) => extreme == Extreme.Min ? "least" : "greatest";

    private static IEnumerable<string> Describe(IReadOnlyList<Placement> steps) =>
    [
        "",
        "The order is filled from its ends inwards. Each value becomes the boundary of its side.",
        "",
        .. Text.Columns([
            ["step", "left", "right", "value", "side", "why"],
            .. steps.Take(StepsShown).Select((step, i) => new[] { Invariant($"{i + 1}"), Wording.Brief(step.Left, 12), Wording.Brief(step.Right, 12), Wording.Brief(step.Value, 12), Wording.Keyword(step.Side), step.Reason }),
        ]),
        .. steps.Count > StepsShown ? [Invariant($"…  (shortened; --format json gives all {steps.Count:N0} steps)")] : Array.Empty<string>(),
    ];

    private ExitCode List(Call call, Destination destination, Cost cost)
    {
        call.Forbid("cannot go with --top. Leave one of them out", Explain);
        var (top, limit) = ((int?)call.Integer(Top, 1, 1_000_000), (long)(call.Integer(Limit, 1, long.MaxValue) ?? DefaultLimit));
        var values = ValueOptions.Read(call, destination).Values;
        var listing = new OrderListing(cost, top is { } count
            ? OrderSearch.Best(cost, values, extreme, count, call.Get(UpToSymmetry), call.Terminal.Cancellation)
            : OrderSearch.Optima(cost, values, extreme, call.Get(UpToSymmetry), call.Terminal.Cancellation), top ?? limit);
        listing.Write(destination, call.Get(UpToSymmetry) ? "up to symmetry" : null);
        if (listing.Failure is { } failure)
            call.Notice($"The list is incomplete. {failure}");
        else if (listing.WasCut)
            call.Notice(Invariant($"Cut after {limit:N0} order{(limit == 1 ? "" : "s")}; there are more. Raise --limit to see them."));
        return listing.Failure is null ? ExitCode.Done : ExitCode.Undecided;
    }
}
