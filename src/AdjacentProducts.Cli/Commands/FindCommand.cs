namespace AdjacentProducts.Cli;

internal sealed class FindCommand() : Subcommand(
    "find",
    "An order with a chosen cost; with --family naturals and no -n, an order of some 1..n. Exits 1 when there is none, and 3 when the search cannot tell.",
    [
        "find 21 1..4",
        "find 1e15 --family naturals",
        "find 0.6 --cost autocorrelation --file data.csv --format csv --seed 7",
    ],
    [Target, .. ValueOptions.All, .. CostOptions.All, Tolerance, WorkFlags.Seed, MaxTime])
{
    private const int DigitsShown = 15;

    private static readonly Rational AutocorrelationTolerance = new(1, 1_000_000);
    private static readonly Argument<string> Target = new("target") { Description = "The cost wanted." };
    private static readonly Option<string> MaxTime = WorkFlags.TimeLimit("10s", "How long to search");

    private static readonly Option<string> Tolerance = new("--tolerance")
    {
        Description = "Accept a cost this close (default: 0, or 1e-6 for the autocorrelation).",
        HelpName = "number",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        string word = ValueOptions.NoOption(call, call.Parsed.GetRequiredValue(Target));
        var target = InlineValues.Number(word, "The target");
        if (ValueOptions.Progression(call) == (Family.Naturals, null))
            return Construct(call, destination, cost, target);
        return Search(call, destination, cost, target);
    }

    private static ExitCode Construct(Call call, Destination destination, Cost cost, Rational target)
    {
        call.Forbid(
            "steers a search, and an order of some 1..n needs none. Add -n, or leave it out",
            [Tolerance, WorkFlags.Seed]);
        if (NaturalCosts.Find(cost, target) is not { } found)
        {
            ReportNoNaturals(call, destination, cost, target);
            return ExitCode.NoSuchOrder;
        }
        int n = found.Order.Count;
        string remark = Invariant($"the {Wording.Name(cost)} asked for, from 1..{n}");
        OrderWriter.Write(destination, new(cost, found), rows: null, remark, moreJson: json =>
        {
            json.WriteString("outcome", Wording.Keyword(FindOutcome.Found));
            json.WriteNumber("n", n);
        });
        return ExitCode.Done;
    }

    private static void ReportNoNaturals(Call call, Destination destination, Cost cost, Rational target)
    {
        var missing = NaturalCosts.Missing(cost);
        var least = FirstReached(from: 1, step: 1);
        string reason = $"Those costs are the whole numbers from 1 on, except {string.Join(", ", missing)}.";
        string message = $"No order of any 1..n has the {Wording.Name(cost)} {Show(target)}. {reason}";
        if (target < least)
        {
            ReportNone(call, destination, message, [least], least, max: null);
            return;
        }
        var whole = target.Numerator / target.Denominator;
        Rational[] nearest = [FirstReached(whole, step: -1), FirstReached(whole + 1, step: 1)];
        message += $" The nearest are {Show(nearest[0])} and {Show(nearest[1])}.";
        ReportNone(call, destination, message, nearest, least, max: null);

        Rational FirstReached(BigInteger from, int step) =>
            missing.Any(gap => gap == from) ? FirstReached(from + step, step) : from;
    }

    private static ExitCode Search(Call call, Destination destination, Cost cost, Rational target)
    {
        long seed = WorkFlags.ReadSeed(call);
        var tolerance = call.Number(Tolerance) ?? (cost == Cost.Autocorrelation ? AutocorrelationTolerance : 0);
        var reading = ValueOptions.Read(call, destination, keepRows: true);
        var result = WorkFlags.Run(
            call, "Searching", work => OrderSearch.Find(cost, reading.Values, target, tolerance, seed, work));

        bool isExact = tolerance.Sign == 0;
        string wanted = isExact ? Show(target) : $"within {tolerance:G6} of {Show(target)}";
        switch (result.Outcome)
        {
            case FindOutcome.Found:
                WriteOrder(isExact ? $"the {Wording.Name(cost)} asked for" : wanted);
                return ExitCode.Done;
            case FindOutcome.Impossible:
                Rational[] nearest = [.. new[] { result.Below, result.Above }.OfType<Rational>()];
                string message = $"No order costs {wanted}. {DescribeNearest(result)}";
                ReportNone(call, destination, message, nearest, result.Min, result.Max);
                return ExitCode.NoSuchOrder;
            default:
                WriteOrder("the nearest found");
                string subject = isExact ? $"A cost of {wanted}" : $"A cost {wanted}";
                call.Notice($"{subject} was not found, not ruled out. This is the nearest order, at {Show(result.Arrangement.Cost)}. Try --tolerance, a longer --max-time or another --seed.");
                return ExitCode.Undecided;
        }

        void WriteOrder(string remark) => OrderWriter.Write(
            destination,
            new(cost, result.Arrangement),
            reading.Rows,
            remark,
            moreJson: json => json.WriteString("outcome", Wording.Keyword(result.Outcome)));
    }

    private static string DescribeNearest(FindResult result)
    {
        if (result is not { Below: { } below, Above: { } above })
            return $"The costs range from {Show(result.Min)} to {Show(result.Max)}.";
        string costs = result.NeighboursAreNearest ? "costs" : "costs found";
        return $"The nearest {costs} are {Show(below)} and {Show(above)}.";
    }

    private static string Show(Rational cost) => Wording.Brief(cost, DigitsShown);

    // No file is written: it would replace the user's with something that is no order.
    private static void ReportNone(
        Call call, Destination destination, string message, Rational[] nearest, Rational min, Rational? max)
    {
        if (destination is { IsFile: false, Format: Format.Text })
        {
            destination.WriteLines([message]);
            return;
        }
        call.Notice(message);
        if (destination is not { IsFile: false, Format: Format.Json })
            return;
        destination.WriteJson(json =>
        {
            json.WriteString("outcome", Wording.Keyword(FindOutcome.Impossible));
            json.WriteExactArray("nearest", nearest);
            json.WriteExact("min", min);
            json.WriteString("max", max?.ToString());
        });
    }
}
