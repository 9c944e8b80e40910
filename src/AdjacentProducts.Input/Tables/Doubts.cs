using System.Globalization;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Notices about values that were read, but that the user may not have meant. Only the rows at the table's ends are looked at.</summary>
internal static partial class Doubts
{
    private const int MostSummed = 100_000;

    public static IEnumerable<string> About(Table table, int column, Values values)
    {
        if (table.Seen.FirstOrDefault(row => row[column] == CellKind.Number && row.Cells.Take(column).Any(TotalLabel().IsMatch)) is { } total)
            yield return $"Read {table.Source.Where(total.Start)}, '{Rational.Quote(total.Shown)}', as data. If it is a total, remove that row.";
        else if (table.HasMoreThanValues && values.Count is > 3 and <= MostSummed && values[^1].Sign != 0 && values.PowerSums.Sum == 2 * values[^1])
            yield return $"The last value, {values[^1]}, is the sum of the others. If it is a total, remove that row.";

        if (table.Seen.Where(row => row[column] == CellKind.Number).Select(row => NumberText.CurrencyIn(row.Cells[column])).OfType<string>().Distinct().ToArray() is [var one, var other, ..])
            yield return $"The column mixes {one} and {other}. The amounts were read as they stand, without conversion.";
    }

    /// <summary>Whether the column holds 0, 1, 2, … or 1, 2, 3, …, as row numbers do.</summary>
    public static bool CountsRows(IEnumerable<Row> rows, int column) =>
        rows.Take(20).Select((row, i) => int.TryParse(row.Cells.ElementAtOrDefault(column), CultureInfo.InvariantCulture, out int number) ? number - (long)i : -1).ToArray()
            is [0 or 1, _, ..] starts && starts.All(start => start == starts[0]);

    [GeneratedRegex(@"^\s*((grand |sub[ -]?)?totals?|sum|summe|gesamt|average|mean)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalLabel();
}
