using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>Writes the steps by which the solver builds an order.</summary>
internal sealed class Explanation(IReadOnlyList<Placement> steps)
{
    private const int StepsShown = 60;
    private const int DigitsShown = 12;

    public IEnumerable<string> Describe()
    {
        string[] names = ["step", "left", "right", "value", "side", "why"];
        List<string> lines =
        [
            "",
            "The order is filled from its ends inwards. Each value becomes the boundary of its side.",
            "",
            .. Text.Columns([names, .. steps.Take(StepsShown).Select(TableRow)]),
        ];
        if (steps.Count > StepsShown)
            lines.Add($"…  (shortened; --format json gives all {Wording.Count(steps.Count, "step")})");
        return lines;
    }

    public void WriteFields(Utf8JsonWriter json) => json.WriteObjects("steps", steps, step =>
    {
        json.WriteExact("left", step.Left);
        json.WriteExact("right", step.Right);
        json.WriteExact("value", step.Value);
        json.WriteString("side", Wording.Keyword(step.Side));
        json.WriteNumber("place", step.Place + 1);
        json.WriteString("reason", step.Reason);
    });

    private static string[] TableRow(Placement step, int index) =>
    [
        Invariant($"{index + 1}"),
        Wording.Brief(step.Left, DigitsShown),
        Wording.Brief(step.Right, DigitsShown),
        Wording.Brief(step.Value, DigitsShown),
        Wording.Keyword(step.Side),
        step.Reason,
    ];
}
