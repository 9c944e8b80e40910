using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Finds the table from the rows at both ends of a file. The parser then holds every row between them to its shape.</summary>
internal static partial class TableFinder
{
    private const int ShortestTail = 1 << 10, LongestTail = 1 << 20;

    public static Table Find(Source source, Separator separator, ReadOptions options)
    {
        var rows = Row.Sample(source, separator);
        if (!rows.Any(row => row.Numbers > 0))
        {
            throw new InputException(rows.LastOrDefault(row => row.HasContent) is { } last
                ? $"There are no numbers to read: {source.Where(last.Start)} holds '{Rational.Quote(last.Shown)}'. Check that this is the right file."
                : "The input holds no values. Check that this is the right file.");
        }
        int top = source.KnownHeader is null && options.Header != false ? HeaderFinder.AfterDetails(rows, options.Column) : 0;
        var shape = new Shape(source.KnownHeader == true && rows.Skip(1).Any(row => row.Numbers > 0) ? rows[1..] : rows[top..], separator);
        var (header, first) = source.KnownHeader is { } known ? (known ? 0 : null, known ? 1 : 0) : new HeaderFinder(source, rows[top..], shape).Find(options.Header);
        (header, first) = (header + top, first + top);
        bool sawAll = rows[^1].Next == source.Text.Length;
        var tail = sawAll ? rows[first..] : Tail(source, shape, rows[first].Start);
        int kept = source.KnownHeader is null ? CountBeforeFooter(tail, shape) : tail.Count;
        int end = kept == tail.Count ? source.Text.Length : tail[kept].Start;
        Row[] seen = [.. rows.Skip(first).Concat(tail).Where(row => row.HasContent && row.Start < end).DistinctBy(row => row.Start)];

        string[] names = header is { } at ? NamesIn(source, rows[at], shape, seen) : [];
        int width = Math.Max(shape.Width, names.Length);
        // A column that is empty in the sample may hold numbers further down.
        var unseen = Enumerable.Range(0, sawAll ? 0 : names.Length).Where(column => names[column] != "" && rows.Skip(first).Concat(tail).All(row => row[column] <= CellKind.Missing));
        return new(source, separator, rows[first].Start, end, width)
        {
            Names = names,
            NumericColumns = [.. shape.NumericColumns.Concat(unseen).Order()],
            IsOneRow = sawAll && tail.Take(kept).Count(row => row.HasContent) == 1,
            Seen = seen,
            StartsWithLabels = shape.StartsWithLabels || rows.Skip(first).Count(row => row.Line.StartsWith('#') && !row.IsComment) * 2 > rows.Count - first,
            Skipped = [.. new[] { rows[..(header ?? first)], rows[(header + 1 ?? first)..first], tail[kept..] }
                .Select(run => run.FindAll(row => !row.IsBlank)).Where(run => run.Any(row => !row.IsRule)).Select(run => (run[0].Start, run[^1].Start))],
        };
    }

    /// <summary>The last rows, reaching back past any footer to several rows of data.</summary>
    private static List<Row> Tail(Source source, Shape shape, int firstRow)
    {
        for (int length = ShortestTail; ; length *= 4)
        {
            int end = source.Text[..Math.Max(0, source.Text.Length - length)].LastIndexOfAny("\r\n"u8);
            var rows = Row.Sample(source, shape.Separator, end < firstRow ? firstRow : Splitter.AfterLineEnd(source.Text, end), toEnd: true);
            if (end < firstRow || length >= LongestTail || rows.Count(shape.Fits) >= 5)
                return rows;
        }
    }

    private static string[] NamesIn(Source source, Row header, Shape shape, Row[] data)
    {
        string[] names = [.. header.Cells.Select(name => name.Trim())];
        if (header.Width >= shape.UsedWidth)
            return names;
        // R leaves out the name of its first column. With commas, decimal commas are the likelier cause.
        return shape.IsSpaced || (shape.Separator != Separator.Comma && header.Width + 1 == shape.UsedWidth && Doubts.CountsRows(data, 0)) ? ["", .. names] : throw new InputException(Invariant(
            $"The header at {source.Where(header.Start)} has {header.Width} cells but the rows have {shape.UsedWidth}. Put quotes round cells that hold the separator, or add --header no if that line is a title."));
    }

    /// <summary>Only rows after the last good one can be a footer, and only if they look like no attempt at data.</summary>
    private static int CountBeforeFooter(List<Row> tail, Shape shape)
    {
        int good = tail.FindLastIndex(row => shape.Fits(row) && !IsSummary(row)), kept = good + 1;
        if (good < 0)
            return tail.Count;
        bool pastGap = false;
        for (int at = kept; at < tail.Count; at++)
        {
            var row = tail[at];
            pastGap |= row.IsBlank || (row.IsRule && row.Line.Length > 3);
            if (row.HasContent ? !IsFooter(row, shape, pastGap) : row.Line == "---" && !pastGap && at == tail.Count - 1)
                kept = at + 1;
        }
        return kept;
    }

    private static bool IsFooter(Row row, Shape shape, bool pastGap)
    {
        if (IsSummary(row))
            return true;
        if (row.Width == shape.Width && (shape.Has(row, CellKind.Odd) || shape.Has(row, CellKind.Missing)))
            return false;
        // A value with a remark after it is a bad cell.
        if (!pastGap && shape.Width == 1 && StartsWithNumber().IsMatch(row.Line))
            return false;
        if (shape.IsProse(row))
            return !(row.Width == shape.Width && shape.StartsWithWords && shape.Has(row, CellKind.Number) && !shape.IsDetail(row)) && (row.Numbers == 0 || row[0] == CellKind.Word || shape.IsSpaced);
        bool loneText = row.Numbers == 0 && row.Kinds.Count(kind => kind != CellKind.Empty) == 1 && row.Kinds.Contains(CellKind.Word);
        return loneText ? pastGap || (row.Width < shape.Width && row.Words > 1) : row.Width != shape.Width && row.Numbers == 0 && row.Words > 1 && (pastGap || shape.IsSpaced);
    }

    private static bool IsSummary(Row row) =>
        SummaryLabel().IsMatch(row.Cells.FirstOrDefault(cell => cell != "") ?? "") || (row.Filled == 1 && RowCount().IsMatch(row.Cells[0]));

    [GeneratedRegex(@"^((grand |sub)?totals?|sum|average|mean|summe|gesamt|end|eof)(:.*|\s+[-\d.,]+)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel();

    [GeneratedRegex(@"^[-+−]?\p{Sc}?\.?\d")]
    private static partial Regex StartsWithNumber();

    [GeneratedRegex(@"^\(?\d+ (rows?|records?|values?|items?|lines?)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RowCount();
}
