using System.Runtime.Intrinsics;

namespace AdjacentProducts.Input;

/// <summary>The values of one column, and what was passed over on the way.</summary>
internal sealed record ParsedColumn(Values Values, int[]? RowStarts, int Dropped, List<(int First, int Last)> Comments, int CommentCount, List<string> Notices, List<int> Holes);

/// <summary>Reads one column on all cores, and decides its decimal mark once for all its cells.</summary>
internal static class ColumnParser
{
    public static ParsedColumn Parse(Table table, int column, ReadOptions options)
    {
        int[] cuts = Cuts(table);
        int[] room = new int[cuts.Length - 1];
        Workers.For(room.Length, room.Length, part => room[part] = MostRows(table.Source.Text[cuts[part]..cuts[part + 1]]));
        var builder = new StoreBuilder(room.Sum());
        int[]? rowStarts = options.KeepRows ? new int[room.Sum()] : null;

        var chunks = Run(options.DecimalMark ?? DecimalMark.Point);
        if (options.DecimalMark is null && chunks[^1].OtherMark is { } comma)
        {
            chunks = Run(DecimalMark.Comma);
            if (chunks[^1].OtherMark is { } point)
                throw new InputException($"The column mixes decimal marks: '{comma.Text}' at {table.Source.Where(comma.RowStart)} and '{point.Text}' at {table.Source.Where(point.RowStart)}. Write them all one way.");
        }
        if (chunks[^1].OtherMark is { } other)
            throw new InputException($"{table.Where(other.RowStart, column)}, '{other.Text}' does not fit --decimal {options.DecimalMark.ToString()!.ToLowerInvariant()}. Correct the cell or the option.");
        if (chunks[^1].Problem is { } problem)
            throw new InputException(problem());

        int count = 0;
        List<int> holes = [];
        foreach (var chunk in chunks)
        {
            foreach (int before in chunk.Holes)
                holes.Add(count + before + holes.Count);
            builder.Move(chunk.First, count, chunk.Count);
            rowStarts?.AsSpan(chunk.First, chunk.Count).CopyTo(rowStarts.AsSpan(count));
            count += chunk.Count;
        }
        if (count == 0)
            throw new InputException($"There are no values in {table.Describe(column)}. Choose another column.");
        List<string> notices = [.. options.DecimalMark is null ? JudgeMark(table, column, chunks) : [], .. Passed(table, chunks)];
        List<(int, int)> comments = [.. chunks.SelectMany(chunk => chunk.FirstComments).Take(ChunkParser.CommentsNamed).Select(table.Source.LineAt).Select(line => (line, line))];
        return new(builder.Build(count), rowStarts, chunks.Sum(chunk => chunk.Dropped), comments, chunks.Sum(chunk => chunk.Comments), notices, holes);

        // The chunks up to the first that stopped. A cut inside a quoted cell shows as a chunk that ends late; then one thread reads all.
        ChunkParser[] Run(DecimalMark mark)
        {
            ChunkParser[] all = [.. room.Select((_, part) => new ChunkParser(table, column, mark, options.SkipMissing, builder, rowStarts, room[..part].Sum()) { KeepsHoles = options.KeepMissing })];
            var ends = new int[all.Length];
            Workers.For(all.Length, all.Length, part => ends[part] = all[part].Run(cuts[part], cuts[part + 1]));
            int last = Enumerable.Range(0, all.Length).First(part => part == all.Length - 1 || all[part].HasStopped || ends[part] != cuts[part + 1]);
            if (last == all.Length - 1 || all[last].HasStopped)
                return all[..(last + 1)];
            (cuts, room) = ([table.Start, table.End], [room.Sum()]);
            return Run(mark);
        }
    }

    /// <summary>A little more than the line ends, with CR LF as one.</summary>
    private static int MostRows(ReadOnlySpan<byte> text)
    {
        int count = 1, at = 0;
        for (; at + 16 < text.Length; at += 16)
        {
            var (block, next) = (Vector128.Create(text[at..]), Vector128.Create(text[(at + 1)..]));
            var feed = Vector128.Create((byte)'\n');
            count += BitOperations.PopCount((Vector128.Equals(block, feed) | Vector128.AndNot(Vector128.Equals(block, Vector128.Create((byte)'\r')), Vector128.Equals(next, feed))).ExtractMostSignificantBits());
        }
        return count + text.Length - at;
    }

    private static int[] Cuts(Table table)
    {
        int parts = Workers.SliceCount((table.End - table.Start) / 4);
        return [table.Start, .. Enumerable.Range(1, parts).Select(part =>
            part == parts ? table.End : Math.Min(table.End, Splitter.AfterLineEnd(table.Source.Text, Splitter.LineEnd(table.Source.Text, table.Start + (table.End - table.Start) / parts * part))))];
    }

    // 1.234 is a decimal unless the file shows signs of a language where it is not; 1,234 is as often one as the other.
    private static IEnumerable<string> JudgeMark(Table table, int column, ChunkParser[] chunks)
    {
        if (chunks.Any(chunk => chunk.MarkIsSettled) || chunks.Select(chunk => chunk.EitherMark).OfType<Sighting>().FirstOrDefault() is not { } cell)
            yield break;
        if (cell.Text.Contains(',') || cell.Text.Contains('€') || table.Separator == Separator.Semicolon)
            throw new InputException($"{table.Where(cell.RowStart, column)}, '{cell.Text}' could have a decimal mark or grouped thousands, and no other cell settles it. Add --decimal comma or --decimal point.");
        if (table.Separator != Separator.Comma)
            yield return $"Read the point in '{cell.Text}' as a decimal mark. If it groups thousands, add --decimal comma.";
    }

    private static IEnumerable<string> Passed(Table table, ChunkParser[] chunks)
    {
        if (chunks.Sum(chunk => chunk.Dropped) is > 0 and var dropped)
            yield return Invariant($"Dropped {dropped:N0} missing value{(dropped == 1 ? "" : "s")}.");
        if (table is { Width: 1, Names.Length: > 0 } && chunks.Sum(chunk => chunk.EmptyRows) is > 0 and var empty)
            yield return Invariant($"Passed over {empty:N0} empty line{(empty == 1 ? "" : "s")} between the values, so those on either side are neighbours.");
        if (chunks.Select(chunk => chunk.HashRow).OfType<Sighting>().FirstOrDefault() is { } row)
            yield return $"Read {table.Source.Where(row.RowStart)} as data, although it starts with #. A comment needs a space after the #.";
    }
}
