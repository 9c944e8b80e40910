using System.Globalization;
using System.Text;

namespace AdjacentProducts.Web;

/// <summary>The work behind the Arrange view.</summary>
internal static class ArrangeJobs
{
    public const int MostLabelled = 40;
    private const int MostDrawn = 160, LongestSum = 10;

    public static Answer Arrange(Source source, Settings settings)
    {
        var ((cost, arguments), values) = (ChosenCost.From(settings), source.Values);
        var (cheapest, dearest) = (cost.Min(values), cost.Max(values));
        return new()
        {
            Orders = [Figure(cost, values, cost.Of(values), null), Figure(cost, cheapest.Order, cheapest.Cost, Extreme.Min), Figure(cost, dearest.Order, dearest.Cost, Extreme.Max)],
            Flip = values.Count <= MostLabelled ? Preview(cost, values, settings) : null,
            Commands = [.. Enum.GetValues<Extreme>().Select(extreme => $"adjprod {Wording.Keyword(extreme)} {source.Arguments}{arguments}")],
        };
    }

    public static Answer Download(Source source, Settings settings)
    {
        var cost = ChosenCost.From(settings).Cost;
        var best = settings.Choice<Extreme>("extreme") == Extreme.Min ? cost.Min(source.Values) : cost.Max(source.Values);
        if (source.Reading.Rows is not { } rows)
            return new() { Download = "position,value\n" + string.Concat(best.Indices.Zip(best.Order, (index, value) => Invariant($"{index + 1},{value}\n"))) };
        using var csv = new MemoryStream();
        rows.Write(csv, best.Indices);
        return new() { Download = (rows.NeedsByteOrderMark ? "\uFEFF" : "") + Encoding.UTF8.GetString(csv.ToArray()) };
    }

    private static OrderFigure Figure(Cost cost, Values order, Rational total, Extreme? extreme)
    {
        int count = Math.Min(order.Count, MostDrawn);
        // Pairs of neighbours are drawn, because every second value of a zigzag would show only one of its sides.
        Rational[] drawn = [.. Enumerable.Range(0, count).Select(i => order[count == order.Count ? i : (int)((order.Count - 2L) * (i / 2) / (count / 2 - 1)) + i % 2])];
        var tallest = drawn.Max(Rational.Abs) is { Sign: > 0 } size ? size : 1;
        bool labelled = order.Count <= MostLabelled;
        return new(
            Wording.Brief(total, 12), order.Count, cost.ChainFor(order).IsRing,
            [.. drawn.Select(value => (1000 * value / tallest).To<int>() / 1000.0)],
            labelled ? [.. order.Select(value => value.ToString() is { Length: <= 9 } text ? text : Wording.Brief(value, 4))] : [],
            order.Count <= LongestSum && Wording.Sum(cost, order) is { Length: < 400 } sum ? sum : null,
            labelled && extreme is { } towards ? [.. cost.Explain(order, towards).Select(Describe)] : []);
    }

    private static ConstructionStep Describe(Placement step) => new(step.Place, step.Rule == PlacementRule.OpenRing
        ? $"{Wording.Brief(step.Value)} comes first: {step.Reason}."
        : $"The boundaries are {Wording.Brief(step.Left)} and {Wording.Brief(step.Right)}. {Wording.Brief(step.Value)} goes on the {Wording.Keyword(step.Side)}: {step.Reason}.");

    private static FlipPreview? Preview(Cost cost, Values values, Settings settings)
    {
        if (!int.TryParse(settings["from"], CultureInfo.InvariantCulture, out int from) || !int.TryParse(settings["to"], CultureInfo.InvariantCulture, out int to)
            || from == to || Math.Min(from, to) < 1 || Math.Max(from, to) > values.Count)
        {
            return null;
        }
        var stretch = (Math.Min(from, to) - 1)..Math.Max(from, to);
        var change = Lemmas.FlipChange(cost, values, stretch);
        string effect = change.Sign == 0 ? "leaves the cost as it is" : $"{(change.Sign < 0 ? "lowers" : "raises")} the cost by {Wording.Brief(Rational.Abs(change), 12)}, to {Wording.Brief(cost.Of(values) + change, 12)}";
        return new(Invariant($"Reversing places {Math.Min(from, to)} to {Math.Max(from, to)} {effect}."), Lemmas.Flip(values, stretch).ToString());
    }
}
