using System.Text;

namespace AdjacentProducts.Web;

/// <summary>The user's order beside the cheapest and the dearest.</summary>
internal sealed class ArrangeJob(Settings settings) : Job(settings, "values")
{
    private protected override void Answer(Source source)
    {
        var reading = source.Reading!;
        var values = reading.Values;
        var cost = ChosenCost.From(Settings).Cost;
        Digits.RequireFew(values);
        ShowDraft();

        var yours = cost.Of(values);
        var cheapest = cost.Min(values);
        var dearest = cost.Max(values);
        var figures = new OrderFigures(cost);
        Report.WorkedSum = WorkedSums.Of(cost, values, yours);
        Report.Orders =
            [figures.Of(values, yours), figures.Of(cheapest, Extreme.Min), figures.Of(dearest, Extreme.Max)];
        Report.Flip = PreviewFlip(cost, values, yours);
        Report.Commands = [.. PlainCommands(source)];
        Offer(FileNames.Cheapest, () => Write(cheapest, reading.Rows));
        Offer(FileNames.Dearest, () => Write(dearest, reading.Rows));
    }

    private protected override IEnumerable<string> PlainCommands(Source source)
    {
        string[] arguments = [.. source.Arguments, .. ChosenCost.From(Settings).Arguments];
        return [CommandLine.Of(["min", .. arguments]), CommandLine.Of(["max", .. arguments])];
    }

    /// <summary>The table's own rows in the best order, or else each value with its first position.</summary>
    private static SavedFile Write(Arrangement best, TableRows? rows)
    {
        if (rows is null)
        {
            var lines = best.Indices.Zip(best.Order, (index, value) => Invariant($"{index + 1},{value}\n"));
            return new($"position,value\n{string.Concat(lines)}", []);
        }

        using var csv = new MemoryStream();
        var notices = rows.Write(csv, best.Indices);
        string mark = rows.NeedsByteOrderMark ? "\uFEFF" : "";
        return new(mark + Encoding.UTF8.GetString(csv.ToArray()), [.. notices]);
    }

    private static string Effect(Rational change, Rational before)
    {
        if (change.Sign == 0)
            return "leaves the cost as it is";
        string size = Wording.Brief(Rational.Abs(change), OrderFigures.CostDigits);
        string after = Wording.Brief(before + change, OrderFigures.CostDigits);
        return $"{(change.Sign < 0 ? "lowers" : "raises")} the cost by {size}, to {after}";
    }

    private FlipPreview? PreviewFlip(Cost cost, Values values, Rational before)
    {
        if (values.Count > OrderFigures.MostLabelled)
            return null;
        if (Settings.Whole("from") is not { } from || Settings.Whole("to") is not { } to)
            return null;
        int first = Math.Min(from, to);
        int last = Math.Max(from, to);
        if (first == last || first < 1 || last > values.Count)
            return null;

        var stretch = (first - 1)..last;
        string effect = Effect(Lemmas.FlipChange(cost, values, stretch), before);
        var flipped = Lemmas.Flip(values, stretch);
        return new(Invariant($"Reversing places {first} to {last} {effect}."), flipped.ToString());
    }
}
