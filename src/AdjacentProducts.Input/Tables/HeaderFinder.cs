using System.Globalization;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Finds the header and the first row of data. When in doubt a row is data, so that a bad cell is reported and not skipped.</summary>
internal sealed partial class HeaderFinder(Source source, List<Row> rows, Shape shape)
{
    private const int MostDetails = 40;

    /// <summary>
    /// Where the table starts when labelled details, such as an account's number and balance, stand above it: at names after a
    /// gap, if the user asks for one of them or what is above can be no table of its own. Otherwise 0.
    /// </summary>
    public static int AfterDetails(List<Row> rows, string? column)
    {
        for (int at = 2; at < Math.Min(rows.Count - 1, MostDetails); at++)
        {
            var (names, below) = (rows[at], rows[at + 1]);
            if (rows[at - 1].IsBlank && names is { HasContent: true, Filled: > 1 } && names.Kinds[..names.Filled].All(kind => kind == CellKind.Word) && below.Width == names.Width && below.Numbers > 0)
            {
                var above = rows[..at].FindAll(row => row.HasContent);
                bool asked = names.Cells.Contains(column, StringComparer.OrdinalIgnoreCase), repeated = above.Any(row => row.Cells.Intersect(names.Cells).Any(cell => cell != ""));
                bool mayBeTable = below[0] == CellKind.Word || above.Zip(above.Skip(1)).Any(pair => pair is ({ Filled: > 1, Numbers: 0 }, { Numbers: > 0 }));
                return above.All(row => row[0] == CellKind.Word) && !repeated && (asked || !mayBeTable) ? at : 0;
            }
        }
        return 0;
    }

    /// <summary>Whether asking for this column would make the row the header, and all above it details.</summary>
    public static bool CouldStart(Table table, int rowStart, string column) =>
        table.Source.KnownHeader is null && Row.Sample(table.Source, table.Separator) is var rows && AfterDetails(rows, column) is > 0 and var at && rows[at].Start == rowStart;

    /// <summary>The indices of the header, if any, and of the first row of data.</summary>
    public (int? Header, int First) Find(bool? hasHeader)
    {
        int fitting = rows.FindIndex(shape.Fits) is >= 0 and var index ? index : rows.FindIndex(row => row.Numbers > 0);
        int first = fitting;
        bool pastGap = false;
        for (int at = fitting - 1; at >= 0; at--)
        {
            var row = rows[at];
            pastGap |= row.IsBlank;
            if (!row.HasContent)
                continue;
            if (IsHeader(row) && !(shape.UsedColumns == 1 && (row.Words > 3 || (pastGap && row.Words > 1))))
                return hasHeader == false ? (null, NextContent(at)) : Below(Topmost(at));
            if ((row.Width > 1 && shape.IsDetail(row) || !MayBeData(row)) && !IsSplitRow(at))
                break;
            // With no header above it, a row after a gap is a title unless it has something like a value.
            if (!pastGap || shape.Has(row, CellKind.Number) || shape.Has(row, CellKind.Odd) || shape.Has(row, CellKind.Missing))
                first = at;
        }
        if (hasHeader == true)
            return (first, NextContent(first));
        if (hasHeader is null)
            RequireNoHiddenHeader(first);
        return (hasHeader is null && first > 0 && rows[first - 1] is { IsComment: true, Width: > 1 } comment && comment.Width == shape.Width && IsHeader(comment) ? first - 1 : null, first);
    }

    private int NextContent(int at) => rows.FindIndex(at + 1, row => row.HasContent) is >= 0 and var next ? next : throw new InputException("There are no values below the header. Check the file.");

    /// <summary>A row of data right below the header, which an unquoted separator has made too wide.</summary>
    private bool IsSplitRow(int at) => !shape.IsSpaced && shape.Width > 1 && rows[at].Width > shape.Width && rows[at].Numbers > 0 && at > 0 && rows[at - 1].Width == shape.Width && IsHeader(rows[at - 1]);

    private bool IsHeader(Row row) =>
        row.Kinds.Contains(CellKind.Word) && (row.Width <= shape.Width || row.Numbers == 0) && !shape.Has(row, CellKind.Number) && (shape.Has(row, CellKind.Word) || (row.Width < shape.Width && row.Width > 1 && row.Numbers == 0))
        && 2 * shape.NumericColumns.Count(column => row[column] == CellKind.Odd) < shape.NumericColumns.Length
        && row.Kinds.Count(kind => kind != CellKind.Empty) >= Math.Min(2, shape.UsedColumns - (row[0] == CellKind.Empty && shape.UsedColumns > 1 && !shape.StartsWithWords ? 1 : 0))
        && !IsPlainlyUnits(row) && (!shape.IsSpaced || row.Width == shape.Width || row.Width == shape.Width - 1);

    private bool MayBeData(Row row) => IsPlainlyUnits(row) || (row.Width == shape.Width
        ? shape.Has(row, CellKind.Number) ? shape.StartsWithWords || !shape.IsProse(row) : !shape.IsProse(row) && (shape.UsedColumns > 1 || !shape.Has(row, CellKind.Word))
        : row.Numbers > 0 ? !shape.IsProse(row) && row.Words <= shape.Words + (shape.StartsWithWords ? 2 : 0) : row[0] == CellKind.Odd && row.Words == 0);

    /// <summary>A row of names right above another makes that one a row of units or of bad data, unless it is a title or names groups.</summary>
    private int Topmost(int at)
    {
        while (at > 0 && rows[at - 1] is { HasContent: true } upper && IsHeader(upper) && upper.Width == rows[at].Width && upper.IsPadded == rows[at].IsPadded && !shape.IsDetail(upper)
            && upper.Kinds.Count(kind => kind != CellKind.Empty) >= rows[at].Kinds.Count(kind => kind != CellKind.Empty) && (shape.UsedColumns > 1 || upper.Words <= 1))
        {
            at--;
        }
        return at;
    }

    private (int? Header, int First) Below(int header) => (header, MayBeUnits(rows[NextContent(header)]) ? NextContent(NextContent(header)) : NextContent(header));

    /// <summary>Whether the row is units and could be no header: all in brackets, or well-known ones for only some columns.</summary>
    private bool IsPlainlyUnits(Row row) => AllCells(row, Bracketed()) || (AllCells(row, KnownUnit()) && row.Cells.Count(cell => cell != "") < shape.UsedColumns);

    /// <summary>Right below a header, words in two or more numeric columns of a table without labels are units too.</summary>
    private bool MayBeUnits(Row row) => IsPlainlyUnits(row) || AllCells(row, KnownUnit())
        || (row.Numbers == 0 && !shape.StartsWithWords && shape.NumericColumns.Count(column => row[column] == CellKind.Word) >= 2 && !shape.Has(row, CellKind.Odd));

    private static bool AllCells(Row row, Regex pattern) => row.Filled > 0 && row.Cells.All(cell => cell == "" || pattern.IsMatch(cell));

    // Years or 0, 1, 2 across the first row are often names; so is a row with a word where the others have numbers.
    private void RequireNoHiddenHeader(int first)
    {
        if (rows.Skip(first + 1).FirstOrDefault(shape.Fits) is not { } second)
            return;
        int[]? Run(Row row) => shape.NumericColumns.Where(column => row[column] == CellKind.Number).Select(column => int.TryParse(row.Cells[column], CultureInfo.InvariantCulture, out int n) ? n : -9).ToArray()
            is var run && run.Length > 0 && run.Zip(run.Skip(1)).All(pair => pair.Second - 1L == pair.First) ? run : null;
        var row = rows[first];
        bool counts = Run(row) is [0, _, ..] or [>= 1800 and <= 2200, _, ..] ? Run(second) is null : Run(row) is [0] && row[0] == CellKind.Empty && second[0] != CellKind.Empty;
        if (counts || (row.Kinds.Contains(CellKind.Word) && StandsOut(row, rows.Skip(first + 1).Where(shape.Fits))) || (row.Width == shape.Width && shape.Has(row, CellKind.Word) && shape.Has(row, CellKind.Number)))
            throw new InputException($"At {source.Where(row.Start)}, '{Rational.Quote(row.Shown)}' could be names or data. Say which with --header yes or --header no.");
    }

    /// <summary>Whether the row has years where the rest have nothing near one, or a 0 where all the rest have decimals.</summary>
    private bool StandsOut(Row row, IEnumerable<Row> rest)
    {
        static bool IsWithin(string cell, int least, int greatest) => double.TryParse(cell, CultureInfo.InvariantCulture, out double number) && number >= least && number <= greatest;
        return row.Width == shape.Width && shape.NumericColumns.All(column => row.Cells[column] == "0"
            ? shape.NumericColumns.Length == 1 && rest.All(other => other.Cells[column].Contains('.'))
            : row.Cells[column].Length == 4 && IsWithin(row.Cells[column], 1900, 2100) && !rest.Any(other => IsWithin(other.Cells[column], 1700, 2300)));
    }

    [GeneratedRegex(@"^[(\[（][^\d]+[)\]）]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^([kmcµ]?[gmslwv]|kwh|[km]?hz|min|h|[kmg]b|%|°[cf]|ppm|usd|eur|gbp|\p{Sc})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KnownUnit();
}
