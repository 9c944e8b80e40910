using System.Buffers;

namespace AdjacentProducts.Input;

/// <summary>Splits one row into cells, in place. It works on bytes at any offset, which lets threads share a file and rows be written back whole.</summary>
internal static class Splitter
{
    public const int MostColumns = 16_384;
    private const int LongestLine = 100_000_000, LongestQuote = 1 << 20;
    private static readonly SearchValues<byte>[] Stops = [.. new[] { ",", ";", "\t", "|", " \t", " \t", "" }.Select(stops => SearchValues.Create(Encoding.ASCII.GetBytes(stops + "\r\n")))];

    /// <summary>The character between cells, for the separators that are one.</summary>
    public static byte? ByteOf(Separator separator) => separator <= Separator.Pipe ? ",;\t|"u8[(int)separator] : null;

    public static void RequireColumns(int count)
    {
        if (count > MostColumns)
            throw new InputException(Invariant($"The table has more than {MostColumns:N0} columns, which is the limit. Keep only those you need."));
    }

    /// <summary>Lists the cells of the row at <paramref name="start"/>, with their quotes and padding, and returns where the next row starts.</summary>
    public static int Split(ReadOnlySpan<byte> text, int start, Separator separator, List<Range> cells, int most = MostColumns + 1)
    {
        cells.Clear();
        bool bySpaces = separator is Separator.Space or Separator.Aligned;
        for (int at = start; ; at++)
        {
            int first = SkipPadding(text, at, separator);
            // Without a delimiter, a comment may follow the values.
            if (separator > Separator.Pipe && cells.Count > 0 && (IsLineEnd(text, first) || text[first..] is [(byte)'#', (byte)' ', ..]))
                return AfterLineEnd(text, LineEnd(text, first));
            int end = CellEnd(text, AfterQuoted(text, first, separator), separator);
            if (end - start > LongestLine)
                throw new InputException(Invariant($"A line is longer than {LongestLine:N0} bytes, which is the limit. Put one value on each line."));
            if (cells.Count < most)
                cells.Add((bySpaces ? first : at)..end);
            if (IsLineEnd(text, at = end))
                return AfterLineEnd(text, at);
        }
    }

    public static int LineEnd(ReadOnlySpan<byte> text, int at) => text[at..].IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var length ? at + length : text.Length;

    public static int AfterLineEnd(ReadOnlySpan<byte> text, int end) => Math.Min(text.Length, end + (text[end..] is [(byte)'\r', (byte)'\n', ..] ? 2 : 1));

    private static bool IsLineEnd(ReadOnlySpan<byte> text, int at) => at == text.Length || text[at] is (byte)'\r' or (byte)'\n';

    private static int SkipPadding(ReadOnlySpan<byte> text, int at, Separator separator)
    {
        while (at < text.Length && (text[at] == ' ' || (text[at] == '\t' && separator != Separator.Tab)))
            at++;
        return at;
    }

    private static int CellEnd(ReadOnlySpan<byte> text, int at, Separator separator)
    {
        for (; ; at++)
        {
            int length = text[at..].IndexOfAny(Stops[(int)separator]);
            if (length < 0)
                length = text.Length - at;
            if (separator == Separator.None && text.Slice(at, length).IndexOf(" # "u8) is > 0 and var comment)
                return at + comment;
            at += length;
            if (separator != Separator.Aligned || text[at..] is not [(byte)' ', not ((byte)' ' or (byte)'\t'), ..])
                return at;
        }
    }

    /// <summary>A quote counts only when it opens and closes a whole cell, so a stray one cannot swallow the rows after it.</summary>
    private static int AfterQuoted(ReadOnlySpan<byte> text, int first, Separator separator)
    {
        if (first == text.Length || text[first] != '"')
            return first;
        var reach = text[..(int)Math.Min(text.Length, (long)first + LongestQuote)];
        for (int at = first + 1; reach[Math.Min(at, reach.Length)..].IndexOf((byte)'"') is >= 0 and var length; at++)
        {
            at += length + 1;
            if (at < text.Length && text[at] == '"')
                continue;
            int after = SkipPadding(text, at, separator);
            return IsLineEnd(text, after) || text[after] == ByteOf(separator) || (after > at && separator is Separator.Space or Separator.Aligned) ? at : first;
        }
        return first;
    }
}
