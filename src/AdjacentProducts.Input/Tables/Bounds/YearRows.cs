using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>The rows for whole years among those for months. In place of a month they have one word, or a 13.</summary>
/// <param name="Column">The index of the column of months.</param>
/// <param name="Mark">What their cells in it end with.</param>
internal sealed partial record YearRows(int Column, string Mark)
{
    private const int December = 12;
    private const string Thirteen = "13";

    /// <summary>Null when the table has none.</summary>
    public static YearRows? In(Row[] rows, string[] names, int width) => Enumerable.Range(0, width)
        .Select(column => In([.. rows.Select(row => row.Text(column))], column, names.ElementAtOrDefault(column) ?? ""))
        .FirstOrDefault(found => found is not null);

    public bool Match(string cell) => cell.EndsWith(Mark, StringComparison.Ordinal);

    private static YearRows? In(string[] cells, int column, string name)
    {
        bool isNamedForMonths = MonthColumn().IsMatch(name);
        if (cells.Length == 0 || Month(cells[0]) is not (>= 1 and <= December))
            return null;
        int[] others =
            [.. Enumerable.Range(0, cells.Length).Where(row => Month(cells[row]) is not (>= 1 and <= December))];
        string[] marks =
            [.. others.Select(row => Month(cells[row]) == December + 1 ? Thirteen : cells[row]).Distinct()];
        if (marks is not [var mark] || 3 * others.Length > cells.Length)
            return null;
        if (mark != Thirteen && Cell.Classify(mark) != CellKind.Word)
            return null;
        bool endYears = others.Length > 1 && others.All(row => Month(cells[row - 1]) == December);
        return endYears || Vocabulary.Summary.IsMatch(mark) ? new(column, mark) : null;

        long? Month(string cell)
        {
            if (NumberedMonth().Match(cell) is { Success: true } numbered)
                return NumberText.Whole(numbered.Groups[1].Value);
            return MonthNames.Number(cell) ?? (isNamedForMonths ? NumberText.Whole(cell) : null);
        }
    }

    [GeneratedRegex("^(?:M|[12][0-9]{3}[-M]?)([01][0-9])$")]
    private static partial Regex NumberedMonth();

    [GeneratedRegex("^(month|mon?|mm|monat|mois|mes)$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex MonthColumn();
}
