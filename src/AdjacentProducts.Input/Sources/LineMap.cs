namespace AdjacentProducts.Input;

/// <summary>Turns offsets into line numbers and back.</summary>
/// <param name="bytes">The text.</param>
/// <param name="rowStarts">For converted text, where each row starts; rows are then numbered in place of lines.</param>
internal sealed class LineMap(ArraySegment<byte> bytes, List<int>? rowStarts = null)
{
    private const int BlockLength = 1 << 16;

    // Counted only as far as needed, since most readings name no line at all.
    private readonly List<int> endsBeforeBlock = [0];
    private readonly Lock counting = new();

    public ArraySegment<byte> Bytes => bytes;

    public bool CountsRows => rowStarts is not null;

    public int LineAt(int offset)
    {
        if (rowStarts is null)
            return 1 + EndsBeforeBlock(offset / BlockLength) + EndsBetween(offset / BlockLength * BlockLength, offset);
        int found = rowStarts.BinarySearch(offset);
        return found >= 0 ? found + 1 : ~found;
    }

    /// <summary>Where this line starts; the end of the text when there are fewer.</summary>
    public int StartOf(long line)
    {
        if (rowStarts is not null)
            return line <= rowStarts.Count ? rowStarts[(int)line - 1] : bytes.Count;
        int at = 0;
        for (int passed = 1; passed < line && at < bytes.Count; passed++)
            at = LineEnds.StartOfNextLine(bytes, at);
        return at;
    }

    private int EndsBeforeBlock(int block)
    {
        lock (counting)
        {
            for (int next = endsBeforeBlock.Count; next <= block; next++)
                endsBeforeBlock.Add(endsBeforeBlock[^1] + EndsBetween((next - 1) * BlockLength, next * BlockLength));
            return endsBeforeBlock[block];
        }
    }

    private int EndsBetween(int start, int end)
    {
        bool splitsPair = end > start && bytes.AsSpan(end - 1).StartsWith("\r\n"u8);
        return LineEnds.Count(bytes.AsSpan(start..end)) - (splitsPair ? 1 : 0);
    }
}
