namespace AdjacentProducts.Input;

/// <summary>Finds lines in text whose lines end with LF, CR or both.</summary>
internal static class LineEnds
{
    /// <summary>Where the line's content ends.</summary>
    public static int Next(ReadOnlySpan<byte> text, int at)
    {
        int length = text[at..].IndexOfAny((byte)'\r', (byte)'\n');
        return length < 0 ? text.Length : at + length;
    }

    public static bool IsAt(ReadOnlySpan<byte> text, int at) =>
        at == text.Length || text[at] is (byte)'\r' or (byte)'\n';

    /// <summary>Steps over the line end that stands here.</summary>
    public static int Skip(ReadOnlySpan<byte> text, int end) =>
        Math.Min(text.Length, end + (text[end..].StartsWith("\r\n"u8) ? 2 : 1));

    public static int StartOfNextLine(ReadOnlySpan<byte> text, int at) => Skip(text, Next(text, at));

    /// <summary>Where the content of the line before <paramref name="start"/> ends.</summary>
    public static int Before(ReadOnlySpan<byte> text, int start) => text[..start] switch
    {
        [.., (byte)'\r', (byte)'\n'] => start - 2,
        [.., (byte)'\r' or (byte)'\n'] => start - 1,
        _ => start,
    };

    public static int StartOfLine(ReadOnlySpan<byte> text, int at) =>
        text[..at].LastIndexOfAny((byte)'\r', (byte)'\n') + 1;

    public static int StartOfLineBefore(ReadOnlySpan<byte> text, int start) => StartOfLine(text, Before(text, start));

    public static int Count(ReadOnlySpan<byte> text)
    {
        int returns = text.Count((byte)'\r');
        int loneReturns = returns == 0 ? 0 : returns - text.Count("\r\n"u8);
        return text.Count((byte)'\n') + loneReturns;
    }
}
