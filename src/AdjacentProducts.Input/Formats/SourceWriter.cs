using System.Buffers;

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
        text.Write(rowStarts.Count == 0 ? [] : "\n"u8);
        rowStarts.Add(text.WrittenCount);
        rowIsEmpty = true;
    }

    public void Number(ReadOnlySpan<byte> digits)
    {
        Raw([Source.TypedNumber]);
        text.Write(digits);
    }

    public void Text(string cell) => Raw(Encoding.UTF8.GetBytes($"\"{cell.Replace("\"", "\"\"").Replace((char)Source.TypedNumber, ' ')}\""));

    /// <summary>A cell that is quoted already, or needs no quotes.</summary>
    public void Raw(ReadOnlySpan<byte> cell)
    {
        if (text.WrittenCount > MostBytes - cell.Length)
            throw new InputException(Invariant($"The cells hold more than {MostBytes:N0} bytes, which is the limit. Keep only the column you need."));
        text.Write(rowIsEmpty ? [] : ","u8);
        text.Write(cell);
        rowIsEmpty = false;
    }

    public Source ToSource() => new(text.WrittenSpan.ToArray()) { Separator = Separator.Comma, RowStarts = rowStarts };
}
