namespace AdjacentProducts.Input;

/// <summary>Reads a list, a delimited or aligned table, JSON or a workbook. Every format becomes UTF-8 text with rows, and one parser reads that.</summary>
public static class ValueReader
{
    private const int MostBytes = 2_000_000_000, FirstBlock = 1 << 16;

    /// <exception cref="InputException">The content is bad, ambiguous or past a limit. The message says where, and what settles it.</exception>
    public static Reading Read(Stream stream, ReadOptions options)
    {
        var bytes = ReadAll(stream);
        if (WorkbookText.IsWorkbook(bytes))
            return Read(WorkbookText.Convert(bytes, options.Sheet), options);
        if (options.Sheet is not null)
            throw new InputException("This file is not a workbook, so it has no sheets. Leave out --sheet.");
        var source = TextDecoder.Decode(bytes);
        return Read(JsonText.Convert(source) ?? source, options);
    }

    public static ManySeries ReadMany(Stream stream, ReadOptions options) => throw new ReadException("Many series cannot be read.");

    public static Inspection Inspect(Stream stream, ReadOptions options) => new() { Reading = Read(stream, options) };

    private static Reading Read(Source source, ReadOptions options)
    {
        List<string> notices = [.. source.Notices];
        var table = TableFinder.Find(source, SeparatorFinder.Find(source, options, notices), options);
        var skipped = table.SkippedLines();
        int? column = ColumnPicker.Pick(table, options.Column);
        var list = column is null ? Flattened.Of(table) : table;
        var parsed = ColumnParser.Parse(list, column ?? 0, options with { KeepRows = options.KeepRows && list.HasMoreThanValues });

        notices.AddRange([.. column is null ? list.Source.Notices : [], .. SkipNotice([.. skipped, .. parsed.Comments], parsed)]);
        if (options.Column is null && list.Width > 1)
            notices.Add($"Read {list.Describe(column ?? 0)}, the only numeric one.{(Doubts.CountsRows(list.Seen, column ?? 0) ? " It may only number the rows; --column chooses another." : "")}");
        notices.AddRange([.. parsed.Notices, .. Doubts.About(list, column ?? 0, parsed.Values)]);
        return new Reading(parsed.Values)
        {
            Doubts = [.. notices.Select(notice => new Doubt(notice))],
            Holes = parsed.Holes,
            Origin = list.Describe(column ?? 0),
            Dropped = parsed.Dropped,
            Rows = parsed.RowStarts is { } starts ? new(list, starts) : null,
            IsTable = list.HasMoreThanValues,
            IsWholeFile = !source.IsConverted && skipped.Count + parsed.CommentCount + parsed.Dropped == 0 && (column is not null || list.Source.Notices.Count == 0),
        }.Rounded(options.Round);
    }

    private static IEnumerable<string> SkipNotice(List<(int First, int Last)> lines, ParsedColumn parsed)
    {
        if (lines.Count == 0)
            yield break;
        var ranges = lines.Order().Select(range => range.First == range.Last ? Invariant($"{range.First}") : Invariant($"{range.First}-{range.Last}"));
        string more = parsed.CommentCount > parsed.Comments.Count ? Invariant($" and {parsed.CommentCount - parsed.Comments.Count:N0} more") : "";
        yield return $"Skipped line{(lines is [var only] && only.First == only.Last ? "" : "s")} {string.Join(", ", ranges)}{more}: not part of the table (titles, comments, units, totals or footers).";
    }

    private static ArraySegment<byte> ReadAll(Stream stream)
    {
        long known = stream.CanSeek ? stream.Length - stream.Position : 0;
        var bytes = new byte[FirstBlock];
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        // An endless stream of junk is refused on its first block.
        if (!WorkbookText.IsWorkbook(bytes))
            TextDecoder.RequireText(bytes.AsSpan(0, length));
        while (length == bytes.Length)
        {
            if (Math.Max(length, known) > MostBytes)
                throw new InputException(Invariant($"The input is larger than {MostBytes:N0} bytes, which is the limit. Split it, or keep only the column you need."));
            var larger = LargeMemory.Allocate<byte>((int)Math.Min(known >= length ? known + 1 : 4L * length, MostBytes + 1));
            bytes.CopyTo(larger, 0);
            length += stream.ReadAtLeast((bytes = larger).AsSpan(length), larger.Length - length, throwOnEndOfStream: false);
        }
        return new(bytes, 0, length);
    }
}
