using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Refuses a printed table that leaves rows or columns out, as R and pandas print long ones.</summary>
internal static partial class Shortening
{
    public static void Refuse(Grid grid, IReadOnlyList<Row> rows)
    {
        if (grid.Source.IsConverted)
            return;
        bool isPandas = rows.Any(row => PandasTally().IsMatch(row.Line));
        if (rows.Any(row => row.Line == "---") && rows.Any(row => DataTableRow().IsMatch(row.Line)))
            throw Printout.Shortened("---");
        foreach (var row in rows)
        {
            if (SaysSo().Match(row.Line) is { Success: true } words)
                throw Printout.Shortened(words.Value);
            if (row.Filled == 1 && grid.Separator.IsDelimiter() && Cell.IsEllipsis(row.Cells[0]))
                throw Printout.Shortened(row.Cells[0]);
            if (OnlyDots().IsMatch(row.Line) || (isPandas && row.Line.Split(' ').Any(word => word is "..." or "..")))
                throw Printout.Shortened("...");
        }
    }

    [GeneratedRegex(@"^\[\d+ rows x \d+ columns\]$|\bLength: \d+, dtype")]
    private static partial Regex PandasTally();

    [GeneratedRegex(@"^1: +\S")]
    private static partial Regex DataTableRow();

    [GeneratedRegex(@"(?<=^#.*)\b[\d,]+ more rows?\b|^\[ reached (getOption|'max').*|(?<= \[1:\d+\].* )\.{3}$")]
    private static partial Regex SaysSo();

    [GeneratedRegex(@"^(?=.*(\.{3}|…|⋮))[│|]?\s*(\.{2,3}|…|⋮)([\s┆│|]+(\.{2,3}|…|⋮))+\s*[│|]?$", RegexOptions.ExplicitCapture)]
    private static partial Regex OnlyDots();
}
