namespace AdjacentProducts.Input;

/// <summary>UTF-8 text with rows, and how to point at a place in it in the terms of the file that it came from.</summary>
internal sealed record Source(ArraySegment<byte> Bytes)
{
    /// <summary>Marks a cell that its format stores as a number, so that no decimal mark or thousands rule applies to it.</summary>
    public const byte TypedNumber = 1;

    public ReadOnlySpan<byte> Text => Bytes;

    /// <summary>The separator, when the file declares it.</summary>
    public Separator? Separator { get; init; }

    /// <summary>When every row is known to belong to the table: whether the first is a header.</summary>
    public bool? KnownHeader { get; init; }

    /// <summary>Whether the text was made from another format.</summary>
    public bool IsConverted => RowStarts is not null;

    /// <summary>For converted text, where each row starts; rows are then numbered in place of lines.</summary>
    public List<int>? RowStarts { get; init; }

    /// <summary>The name of the row with this number.</summary>
    public Func<int, string> NameRow { get; init; } = line => Invariant($"line {line}");

    /// <summary>Lines, and empty columns on the left, that were cut off.</summary>
    public (int Lines, int Columns) Offset { get; init; }

    /// <summary>Whether a spreadsheet needs a byte-order mark to read this text when it is written back.</summary>
    public bool WasMarked { get; init; }

    public IReadOnlyList<string> Notices { get; init; } = [];

    public int LineAt(int offset)
    {
        if (RowStarts is not null)
            return RowStarts.BinarySearch(offset) is var found && found >= 0 ? found + 1 : ~found;
        var before = Text[..offset];
        int returns = before.Count((byte)'\r');
        return 1 + Offset.Lines + before.Count((byte)'\n') + (returns == 0 ? 0 : returns - before.Count("\r\n"u8));
    }

    public string Where(int offset) => NameRow(LineAt(offset));
}
