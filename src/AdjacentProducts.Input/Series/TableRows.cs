using System.Buffers;

namespace AdjacentProducts.Input;

/// <summary>The rows behind some values, to be written whole in a new order so that names stay with their values.</summary>
public sealed class TableRows
{
    private static readonly SearchValues<byte> Special = SearchValues.Create(",;\t|\"\r\n"u8);
    private readonly Table table;
    private readonly int[] starts;

    // The file's own separator keeps its decimal commas readable.
    private readonly byte separator;

    internal TableRows(Table table, int[] starts) => (this.table, this.starts, separator) = (table, starts, Splitter.ByteOf(table.Separator) ?? (byte)',');

    /// <summary>Whether the file had a byte-order mark or another encoding, so that a spreadsheet needs a mark to read the result as UTF-8.</summary>
    public bool NeedsByteOrderMark => table.Source.WasMarked && !Ascii.IsValid(table.Source.Text);

    /// <summary>Writes the header and the rows of the values at these indices, as CSV.</summary>
    public IReadOnlyList<string> Write(Stream output, IEnumerable<int> indices)
    {
        var buffer = new ArrayBufferWriter<byte>(1 << 17);
        foreach (var (column, name) in table.Names.Index())
            WriteCell(buffer, column, Encoding.UTF8.GetBytes(name));
        buffer.Write(table.Names.Length > 0 ? "\n"u8 : []);
        List<Range> cells = [];
        var text = table.Source.Text;
        foreach (int index in indices)
        {
            Splitter.Split(text, starts[index], table.Separator, cells);
            for (int column = 0; column < table.Width; column++)
            {
                var raw = column < cells.Count ? text[cells[column]] : [];
                WriteCell(buffer, column, raw.Contains((byte)'"') ? Encoding.UTF8.GetBytes(Cell.Text(raw)) : Cell.Content(raw).TrimStart(Source.TypedNumber));
            }
            buffer.Write("\n"u8);
            if (buffer.WrittenCount < 1 << 16)
                continue;
            output.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
        }
        output.Write(buffer.WrittenSpan);
        return [];
    }

    /// <summary>Writes the file again with its rows in this order.</summary>
    public IReadOnlyList<string> Rewrite(Stream output, IEnumerable<int> indices) => Write(output, indices);

    private void WriteCell(ArrayBufferWriter<byte> buffer, int column, ReadOnlySpan<byte> cell)
    {
        buffer.Write(column > 0 ? [separator] : []);
        // An apostrophe keeps a spreadsheet from running text as a formula.
        bool formula = Cell.Content(cell) is [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@', _, ..] || cell is [(byte)'=' or (byte)'\t' or (byte)'\r', _, ..];
        bool number = (formula || cell.ContainsAny(Special)) && Cell.Classify(cell) == CellKind.Number;
        bool quoted = (number ? cell.Contains(separator) : cell.ContainsAny(Special)) || cell is [(byte)'#' or (byte)' ', ..] or [.., (byte)' '];
        buffer.Write(quoted ? "\""u8 : []);
        buffer.Write(formula && !number ? "'"u8 : []);
        for (int quote; (quote = cell.IndexOf((byte)'"')) >= 0; cell = cell[(quote + 1)..])
        {
            buffer.Write(cell[..(quote + 1)]);
            buffer.Write("\""u8);
        }
        buffer.Write(cell);
        buffer.Write(quoted ? "\""u8 : []);
    }
}
