namespace AdjacentProducts.Cli;

internal sealed class CostCommand() : Subcommand(
    "cost", "The cost of the values in the order given.", ["cost 2 3 4", "cost 1 2 3 4 --explain", "cost --cost autocorrelation --file flows.csv"], [.. ValueOptions.All, .. CostOptions.All, Explain])
{
    private static readonly Option<bool> Explain = new("--explain") { Description = "Show how far the order is from the extremes, and the best single flip each way." };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        if (destination.Format is Format.Csv or Format.Lines)
            call.Forbid("needs --format text or json", Explain);
        var (reading, remark) = (ValueOptions.Read(call, destination, keepRows: true), $"{Wording.Name(cost)} of the order given");
        var values = reading.Values;
        var result = new OrderResult(cost, values, destination.Format is Format.Json or Format.Csv ? [.. Enumerable.Range(0, values.Count)] : [], cost.Of(values));
        if (!call.Get(Explain))
        {
            OrderWriter.Write(destination, result, reading.Rows, remark);
            return ExitCode.Done;
        }

        var (min, max) = (cost.Min(values).Cost, cost.Max(values).Cost);
        var (down, up) = (Lemmas.BestFlip(cost, values, Extreme.Min), Lemmas.BestFlip(cost, values, Extreme.Max));
        string Describe(Flip? best, string verb) => best is { } flip
            ? Invariant($"reversing places {flip.Start + 1} to {flip.End} {verb} it by {Wording.Exact(Rational.Abs(flip.Change))}: {Text.Order(Lemmas.Flip(values, flip.Start..flip.End)).Split("  (")[0]}")
            : $"no single flip {verb} it";
        OrderWriter.Write(destination, result, null, remark, ["", .. Text.Fields(
            ("least", $"{Wording.Exact(min)}  (this order is {Wording.Exact(result.Value - min)} above it)"),
            ("greatest", $"{Wording.Exact(max)}  (this order is {Wording.Exact(max - result.Value)} below it)"),
            ("flip down", Describe(down, "lowers")),
            ("flip up", Describe(up, "raises")))], json =>
        {
            json.WriteExact("min", min);
            json.WriteExact("max", max);
            foreach (var (name, best) in new[] { ("flipDown", down), ("flipUp", up) })
            {
                if (best is not { } flip)
                {
                    json.WriteNull(name);
                    continue;
                }
                json.WriteStartObject(name);
                json.WriteNumber("from", flip.Start + 1);
                json.WriteNumber("to", flip.End);
                json.WriteExact("change", flip.Change);
                json.WriteEndObject();
            }
        });
        return ExitCode.Done;
    }
}
