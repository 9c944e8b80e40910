namespace AdjacentProducts.Cli;

/// <summary><c>min</c> and <c>max</c>.</summary>
internal sealed class ExtremeCommand(Extreme extreme) : Subcommand(
    Wording.Keyword(extreme),
    $"An order of {Superlative(extreme)} cost, for any values.",
    [.. ExampleArguments.Select(example => $"{Wording.Keyword(extreme)} {example}")],
    [.. ValueOptions.All, .. CostOptions.All, Choose, Explain, All, Top, UpToSymmetry, Limit])
{
    private const int MostExplained = 1_000_000;
    private const int MostTop = 1_000_000;
    private const int DefaultLimit = 1000;

    private static readonly string[] ExampleArguments =
    [
        "-5 -3 -1 2 4 7 --explain",
        "--cost loop --file prices.csv --column price --format csv",
        "-5 -3 -1 2 4 7 --choose 3",
        "1..8 --top 5",
    ];

    private static readonly Option<string> Choose = new("--choose")
    {
        Description = "Use only this many of the values: the best choice, in its best order.",
        HelpName = "count",
    };

    private static readonly Option<bool> Explain = new("--explain")
    {
        Description = "Show the construction step by step.",
    };

    private static readonly Option<bool> All = new("--all")
    {
        Description = "List every optimal order, each sequence of values once.",
    };

    private static readonly Option<string> Top = new("--top")
    {
        Description = "List this many of the best distinct orders, best first.",
        HelpName = "count",
    };

    private static readonly Option<bool> UpToSymmetry = new("--up-to-symmetry")
    {
        Description = "List one order for each class of equivalent ones.",
    };

    private static readonly Option<string> Limit = new("--limit")
    {
        Description = Invariant($"With --all, stop after this many orders, and say so (default: {DefaultLimit})."),
        HelpName = "count",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        if (call.Get(All))
        {
            call.Forbid("cannot go with --all. Leave one of them out", Top, Explain, Choose);
            return List(call, destination, cost);
        }
        call.Forbid("goes with --all. Add that, or leave it out", Limit);
        if (call.Has(Top))
        {
            call.Forbid("cannot go with --top. Leave one of them out", Explain, Choose);
            return List(call, destination, cost);
        }
        call.Forbid("goes with --all or --top. Add one, or leave it out", UpToSymmetry);
        if (destination.Format is Format.Csv or Format.Lines)
            call.Forbid("needs --format text or json", Explain);
        WriteBest(call, destination, cost);
        return ExitCode.Done;
    }

    private static string Superlative(Extreme extreme) => extreme == Extreme.Min ? "least" : "greatest";

    private void WriteBest(Call call, Destination destination, Cost cost)
    {
        int? chosen = (int?)call.Integer(Choose, 1, Limits.Count);
        var reading = ValueOptions.Read(call, destination, keepRows: true);
        var values = reading.Values;
        if (chosen < values.Count && destination.ReplacesInput)
            throw new InputException("--output names the input file, and the values that are not chosen would be lost. Name another file.");
        if ((chosen ?? values.Count) > MostExplained)
            call.Forbid(Invariant($"takes at most {MostExplained:N0} values. Try it on fewer"), Explain);

        var best = Solve(cost, values, chosen);
        string among = chosen is { } count
            ? $"{Wording.Count(count)} of the {Wording.Count(values.Count, "value")}"
            : "order";
        string remark = $"the {Superlative(extreme)} {Wording.Name(cost)} of any {among}";
        if (!call.Get(Explain))
        {
            OrderWriter.Write(destination, new(cost, best), reading.Rows, remark);
            return;
        }
        var steps = new Explanation(cost.Explain(best.Order, extreme));
        OrderWriter.Write(destination, new(cost, best), rows: null, remark, steps.Describe(), steps.WriteFields);
    }

    private Arrangement Solve(Cost cost, Values values, int? chosen)
    {
        if (chosen is { } count)
            return cost.Choose(values, count, extreme);
        return extreme == Extreme.Min ? cost.Min(values) : cost.Max(values);
    }

    private ExitCode List(Call call, Destination destination, Cost cost)
    {
        int? top = (int?)call.Integer(Top, 1, MostTop);
        long limit = (long)(call.Integer(Limit, 1, long.MaxValue) ?? DefaultLimit);
        bool upToSymmetry = call.Get(UpToSymmetry);
        var values = ValueOptions.Read(call, destination).Values;
        var orders = top is { } count
            ? OrderSearch.Best(cost, values, extreme, count, upToSymmetry, call.Terminal.Cancellation)
            : OrderSearch.Optima(cost, values, extreme, upToSymmetry, call.Terminal.Cancellation);

        var listing = new OrderListing(cost, orders, top ?? limit)
        {
            IsUpToSymmetry = upToSymmetry,
            MayPause = upToSymmetry || top is not null,
        };
        listing.Write(destination);
        if (listing.Failure is { } failure)
        {
            call.Notice($"The list is incomplete. {failure}");
            return ExitCode.Undecided;
        }
        if (listing.WasCut)
            call.Notice($"Cut after {Wording.Count(limit, "order")}; there are more. Raise --limit to see them.");
        return ExitCode.Done;
    }
}
