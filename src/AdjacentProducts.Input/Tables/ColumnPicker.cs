using System.Globalization;

namespace AdjacentProducts.Input;

/// <summary>Decides which column holds the values.</summary>
internal static class ColumnPicker
{
    /// <summary>The column from 0, or null when every cell is a value: a single row, or <c>all</c>.</summary>
    public static int? Pick(Table table, string? wanted)
    {
        if (wanted is null && table is { IsOneRow: true, Names: [], Width: > 1 } && (table.NumericColumns.Length > 1 || table.Width > 2 || table.NumericColumns[0] == 0))
            return null;
        int[] named = wanted is null ? [] : Matching(table, wanted);
        if (named.Length == 0 && "all".Equals(wanted, StringComparison.OrdinalIgnoreCase))
            return null;
        Splitter.RequireColumns(table.Width);
        if (wanted is null)
        {
            return table.NumericColumns is [var only] ? only : throw new InputException(
                $"Several columns hold numbers: {List(table, table.NumericColumns)}. Choose one with --column NAME or --column NUMBER{(table.Names.Length == 0 || table.IsOneRow ? ", or take every cell with --column all" : "")}.");
        }
        int number = int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int parsed) ? parsed - 1 - table.Source.Offset.Columns : -1;
        return named switch
        {
            [var one] => one,
            [_, _, ..] => throw new InputException($"Several columns are called '{Rational.Quote(wanted)}': {List(table, named)}. Choose one by its number."),
            _ when number >= 0 && number < table.Width => number,
            _ => throw new InputException($"There is no column '{Rational.Quote(wanted)}'. The numeric ones are {List(table, table.NumericColumns)}."),
        };
    }

    /// <summary>Names match exactly, or else in any letter case, or else without regard to spaces and punctuation.</summary>
    private static int[] Matching(Table table, string wanted) =>
        new Func<string, string>[] { name => name, name => name.Trim().ToUpperInvariant(), name => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant() }
            .Select(fold => Enumerable.Range(0, table.Names.Length).Where(column => fold(wanted) != "" && fold(table.Names[column]) == fold(wanted)).ToArray())
            .FirstOrDefault(columns => columns.Length > 0) ?? [];

    private static string List(Table table, int[] columns) =>
        string.Join(", ", columns.Take(20).Select(column => table.Describe(column)["column ".Length..])) + (columns.Length > 20 ? ", …" : "");
}
