namespace AdjacentProducts.Cli;

/// <summary>The options that choose a cost.</summary>
internal static class CostOptions
{
    private static readonly Dictionary<string, Cost> Costs = Cost.Named.ToDictionary(cost => cost.Name);

    private static readonly Option<string> Name = new("--cost")
    {
        Description = "What to add up (default: voucher); see Costs below.",
        HelpName = string.Join('|', Costs.Keys),
        CompletionSources = { Costs.Keys.ToArray() },
    };

    private static readonly Option<string> Left = new("--left")
    {
        Description = "The neighbour before the first value, in place of the voucher cost's 1.",
        HelpName = "number",
    };

    private static readonly Option<string> Right = new("--right")
    {
        Description = "The neighbour after the last value, in place of the voucher cost's 0.",
        HelpName = "number",
    };

    public static Option[] All { get; } = [Name, Left, Right];

    /// <summary>What each cost adds up, for the help.</summary>
    public static (string Name, string Meaning)[] Definitions =>
    [
        (Cost.Voucher.Name, "a + ab + bc for the order a b c: the first value, plus the products of neighbours."),
        (Cost.Pairwise.Name, "ab + bc: the products of neighbours."),
        (Cost.Loop.Name, "ab + bc + ca: the same around a ring."),
        (Cost.Autocorrelation.Name, "The pairwise cost of the values less their mean, divided by the sum of their squares."),
    ];

    public static Cost Read(Call call)
    {
        var cost = call.Get(Name) is { } name ? Choice.Meaning(Name.Name, name, Costs) : Cost.Voucher;
        if (cost != Cost.Voucher)
            call.Forbid($"replaces a boundary of the voucher cost, so it cannot go with --cost {cost.Name}. Leave one of them out", Left, Right);
        if (!call.Has(Left) && !call.Has(Right))
            return cost;
        return Cost.Between(call.Number(Left) ?? 1, call.Number(Right) ?? 0);
    }
}
