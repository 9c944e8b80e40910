namespace AdjacentProducts.Input;

/// <summary>Works out what parts the cells of a row. A comma or a space may also be inside a number; where nothing tells which, it asks.</summary>
internal static class SeparatorFinder
{
    public static Separator Find(Source source, ReadOptions options, List<string> notices)
    {
        if ((source.IsConverted ? source.Separator : options.Separator ?? source.Separator) is { } known)
            return known;
        var whole = new Split(source, Separator.None);
        var start = source.Bytes[..(whole.Sample.Count == 0 ? 0 : whole.Sample[^1].Next)];
        Split[] splits = [.. new[] { Separator.Tab, Separator.Semicolon, Separator.Pipe, Separator.Comma, Separator.Space, Separator.Aligned }
            .Where(separator => start.AsSpan().Contains(Splitter.ByteOf(separator) ?? (byte)' ')).Select(separator => new Split(source, separator)).Where(split => split.Rows.Length > 0)];
        double best = splits.Append(whole).Max(split => split.Weight);
        splits = [.. splits.Where(split => split.Weight >= (split.HasHeader && split.Separator <= Separator.Pipe ? 0.3 : 0.6) * best)];
        Split? Take(Separator separator) => splits.FirstOrDefault(split => split.Separator == separator);

        if (splits.FirstOrDefault() is { Separator: not (Separator.Comma or Separator.Space or Separator.Aligned) } clear && (clear.HasHeader || Take(Separator.Comma) is not { HasHeader: true }))
            return clear.Separator;
        var (comma, space, aligned) = (Take(Separator.Comma), Take(Separator.Space), Take(Separator.Aligned));
        if (aligned is not null && (space is null || aligned.Rows.Length > space.Rows.Length || (aligned.HasHeader && !space.HasHeader)))
            space = aligned;
        if (comma is { HasHeader: true })
            return Separator.Comma;
        if ((comma ?? space) is not { } split)
            return Separator.None;
        if (whole.Rows.Length >= 0.9 * split.Rows.Length && split.Rows.Count(row => whole.Starts.Contains(row.Start)) >= 0.9 * split.Rows.Length)
            return OneNumberOrCells(source, whole, split, options, notices);
        return comma is not null && space is not null ? CommaOrSpace(source, comma, space) : split.Separator;
    }

    private static Separator OneNumberOrCells(Source source, Split whole, Split split, ReadOptions options, List<string> notices)
    {
        string[] numbers = [.. whole.Rows.Select(row => row.Cells[0])];
        if (options.DecimalMark is { } mark && (options.Column is null or "1" || whole.HasHeader))
            return numbers.Count(number => NumberText.IsNumber(Encoding.UTF8.GetBytes(number), mark)) >= 0.9 * numbers.Length ? Separator.None : split.Separator;
        if (split.HasHeader || (options.Column is not null && !whole.HasHeader))
            return split.Separator;
        // Signs of single numbers: lines of other widths, a currency, a cell like 05, and more weakly one name above them.
        if (whole.Rows.Length > split.Rows.Length || numbers.Any(number => NumberText.CurrencyIn(number) is not null) || split.Rows.Any(row => row.Cells.Skip(1).Any(cell => cell is ['0', >= '0' and <= '9', ..])))
            return Separator.None;
        if (whole.HasHeader)
        {
            notices.Add($"Read '{Rational.Quote(split.Rows[0].Line)}' as one number, since one name stands above it. If it is several cells, add --separator {(split.Separator == Separator.Comma ? "comma" : "space")}.");
            return Separator.None;
        }
        if (split.Rows is [var only] && (only.Width > 2 || split.Separator != Separator.Comma))
            return split.Separator;
        throw new InputException($"At {source.Where(split.Rows[0].Start)}, '{Rational.Quote(split.Rows[0].Line)}' could be one number or several. For one number a line, name the decimal mark with --decimal comma or --decimal point; for a table, choose a column with --column.");
    }

    private static Separator CommaOrSpace(Source source, Split comma, Split space)
    {
        bool commasAreInNumbers = space.Rows.All(row => row.Cells.Index().All(cell => !cell.Item.Contains(',') || row[cell.Index] == CellKind.Number));
        if (!commasAreInNumbers)
            return space.HasHeader && space.Rows.Length > comma.Rows.Length ? space.Separator : Separator.Comma;
        if (space.HasHeader || space.Rows.Length > comma.Rows.Length || space.Rows.All(row => row.Numbers == row.Width) || space.Rows.Any(row => row.Line.Contains("  ", StringComparison.Ordinal)))
            return space.Separator;
        return comma.Rows.Length > space.Rows.Length
            ? Separator.Comma
            : throw new InputException($"At {source.Where(space.Rows[0].Start)}, '{Rational.Quote(space.Rows[0].Line)}' could be split at commas or at spaces. Say which with --separator comma or --separator space.");
    }

    /// <summary>How well one separator fits: the rows with numbers that have its commonest width.</summary>
    private sealed class Split
    {
        public Split(Source source, Separator separator)
        {
            (Separator, Sample) = (separator, Row.Sample(source, separator));
            // Any prose splits at spaces, so there a row counts by how much of it is numbers.
            double Score(Row row) => separator is Separator.Space or Separator.Aligned ? Math.Min(1, 2.0 * row.Numbers / Math.Max(row.Width, row.Numbers + row.Words)) : 1;
            Rows = [.. Sample.Where(row => row.Numbers > 0 && (row.Width > 1 || separator == Separator.None)).GroupBy(row => row.Width).MaxBy(rows => rows.Sum(Score))?.AsEnumerable() ?? []];
            // Rows of a table follow one another to the end; lines of a preamble that happen to match do not.
            Weight = Rows.Length == 0 ? 0 : Rows.Sum(Score) * (Rows.Length - Rows.Length / 2) / Sample.Count(row => row.Start >= Rows[Rows.Length / 2].Start && row.HasContent);
            Starts = [.. Rows.Select(row => row.Start)];
            var above = Rows.Length == 0 ? null : Sample.LastOrDefault(row => row.Start < Rows[0].Start && row.HasContent && row.Numbers == 0 && row.Kinds.Contains(CellKind.Word));
            HasHeader = above is not null && above.Width == Rows[0].Width && (separator == Separator.None
                ? above.Words <= 3 && !above.Line.Replace(", ", " ").Contains(',') && above.Next == Rows[0].Start
                : above.Kinds.Count(kind => kind == CellKind.Word) >= Math.Min(2, above.Width - (above[0] == CellKind.Empty ? 1 : 0)) && (separator != Separator.Comma || above.IsPadded == Rows[0].IsPadded));
        }

        public Separator Separator { get; }

        public List<Row> Sample { get; }

        public Row[] Rows { get; }

        public HashSet<int> Starts { get; }

        public double Weight { get; }

        /// <summary>Whether names of the same width stand above the rows.</summary>
        public bool HasHeader { get; }
    }
}
