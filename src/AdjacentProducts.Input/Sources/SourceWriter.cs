using System.Buffers;
using System.Runtime.InteropServices;

namespace AdjacentProducts.Input;

/// <summary>Writes cells from another format as comma-separated rows.</summary>
internal sealed class SourceWriter
{
    private const int MostBytes = 1_000_000_000;
    private readonly ArrayBufferWriter<byte> text = new();
    private readonly List<int> rowStarts = [];
    private bool rowIsEmpty;

    public void StartRow()
    {
        if (rowStarts.Count > 0)
            text.Write("\n"u8);
        rowStarts.Add(text.WrittenCount);
        rowIsEmpty = true;
    }

    public void Names(IEnumerable<string> names)
    {
        StartRow();
        foreach (string name in names)
            Text(name);
    }

    public void Number(ReadOnlySpan<byte> digits)
    {
        Raw([Cell.TypedNumber]);
        text.Write(digits);
    }

    public void Text(string cell) =>
        Raw(Encoding.UTF8.GetBytes($"\"{cell.Replace("\"", "\"\"").Replace((char)Cell.TypedNumber, ' ')}\""));

    /// <summary>A place where the format has no cell at all.</summary>
    public void Nothing() => Raw([]);

    public Source ToSource()
    {
        _ = MemoryMarshal.TryGetArray(text.WrittenMemory, out var bytes);
        return new(new LineMap(bytes, rowStarts)) { Separator = Separator.Comma };
    }

    private void Raw(ReadOnlySpan<byte> cell)
    {
        if (text.WrittenCount > MostBytes - cell.Length)
            throw new ReadException(Invariant($"The cells hold more than {MostBytes:N0} bytes, which is the limit. Keep only the column you need."));
        if (!rowIsEmpty)
            text.Write(","u8);
        text.Write(cell);
        rowIsEmpty = false;
    }
}
