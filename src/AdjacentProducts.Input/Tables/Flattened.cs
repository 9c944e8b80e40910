namespace AdjacentProducts.Input;

/// <summary>Rewrites the cells of a table as one column, in reading order, for values that run along rows.</summary>
internal static class Flattened
{
    public static Table Of(Table table)
    {
        var (source, writer) = (table.Source, new SourceWriter());
        List<Range> cells = [];
        List<(int FirstItem, int RowStart, int FirstCell)> rows = [];
        List<string> notices = [];
        for (int start = table.Start, next, items = 0; start < table.End; start = next)
        {
            next = Splitter.Split(source.Text, start, table.Separator, cells, int.MaxValue);
            if (Row.StartsComment(source.Text, start))
                continue;
            int first = 0, end = cells.FindLastIndex(cell => source.IsConverted && source.KnownHeader is not null || !Cell.Content(source.Text[cell]).IsEmpty) + 1;
            if (table.IsOneRow && end > 2 && Cell.Classify(Cell.Content(source.Text[cells[0]])) == CellKind.Word)
                notices.Add($"Took '{Rational.Quote(Cell.Text(source.Text[cells[first++]]))}' as the name of the row.");
            rows.Add((items + 1, start, first));
            for (int cell = first; cell < end; cell++, items++)
            {
                writer.StartRow();
                var content = Cell.Content(source.Text[cells[cell]]);
                // A list that wraps over several lines has a comma after each value.
                if (table.Separator > Separator.Pipe && content is [.., >= (byte)'0' and <= (byte)'9', (byte)','])
                    content = content[..^1];
                if (content.IsEmpty || content.ContainsAny(",\"#\r\n"u8))
                    writer.Text(Cell.Text(source.Text[cells[cell]]));
                else
                    writer.Raw(content);
            }
        }
        var flat = writer.ToSource() with { KnownHeader = false, Notices = notices, NameRow = Name };
        return new(flat, Separator.None, 0, flat.Text.Length, 1);

        string Name(int item)
        {
            var row = rows.FindLast(row => row.FirstItem <= item);
            return $"{source.Where(row.RowStart)}, {table.Describe(item - row.FirstItem + row.FirstCell)}";
        }
    }
}
