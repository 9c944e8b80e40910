using System.Text.Json;

namespace AdjacentProducts.Cli;

internal sealed class CostCommand() : Subcommand(
    "cost",
    "The cost of the values in the order given.",
    ["cost 2 3 4", "cost 1 2 3 4 --explain", "cost --cost autocorrelation --file flows.csv"],
    [.. ValueOptions.All, .. CostOptions.All, Explain])
{
    private static readonly Option<bool> Explain = new("--explain")
    {
        Description = "Show how far the order is from the extremes, and the best single flip each way.",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var cost = CostOptions.Read(call);
        if (destination.Format is Format.Csv or Format.Lines)
            call.Forbid("needs --format text or json", Explain);
        var reading = ValueOptions.Read(call, destination, keepRows: true);
        var values = reading.Values;
        bool showsPositions = destination.Format is Format.Json or Format.Csv;
        int[] indices = showsPositions ? [.. Enumerable.Range(0, values.Count)] : [];
        var result = new OrderResult(cost, values, indices, cost.Of(values));
        string remark = $"{Wording.Name(cost)} of the order given";
        if (!call.Get(Explain))
        {
            OrderWriter.Write(destination, result, reading.Rows, remark);
            return ExitCode.Done;
        }

        var standing = new Standing(result);
        OrderWriter.Write(destination, result, rows: null, remark, ["", .. standing.Describe()], standing.WriteFields);
        return ExitCode.Done;
    }

    /// <summary>Where an order stands between the extremes, and how far one flip can move it.</summary>
    private sealed class Standing(OrderResult given)
    {
        private readonly Rational min = given.Cost.Min(given.Order).Cost;
        private readonly Rational max = given.Cost.Max(given.Order).Cost;
        private readonly Flip? down = Lemmas.BestFlip(given.Cost, given.Order, Extreme.Min);
        private readonly Flip? up = Lemmas.BestFlip(given.Cost, given.Order, Extreme.Max);

        public IEnumerable<string> Describe() => Text.Fields(
            ("least", $"{Wording.Exact(min)}  (this order is {Wording.Exact(given.Value - min)} above it)"),
            ("greatest", $"{Wording.Exact(max)}  (this order is {Wording.Exact(max - given.Value)} below it)"),
            ("flip down", Describe(down, "lowers")),
            ("flip up", Describe(up, "raises")));

        public void WriteFields(Utf8JsonWriter json)
        {
            json.WriteExact("min", min);
            json.WriteExact("max", max);
            WriteFlip(json, "flipDown", down);
            WriteFlip(json, "flipUp", up);
        }

        private static void WriteFlip(Utf8JsonWriter json, string name, Flip? best)
        {
            if (best is not { } flip)
            {
                json.WriteNull(name);
                return;
            }
            json.WriteStartObject(name);
            json.WriteNumber("from", flip.Start + 1);
            json.WriteNumber("to", flip.End);
            json.WriteExact("change", flip.Change);
            json.WriteEndObject();
        }

        private string Describe(Flip? best, string verb)
        {
            if (best is not { } flip)
                return $"no single flip {verb} it";
            string change = Wording.Exact(Rational.Abs(flip.Change));
            // No format writes the flipped order whole, so the remark that names one is cut off.
            string flipped = Text.Order(Lemmas.Flip(given.Order, flip.Start..flip.End)).Split("  (")[0];
            return Invariant($"reversing places {flip.Start + 1} to {flip.End} {verb} it by {change}: {flipped}");
        }
    }
}
