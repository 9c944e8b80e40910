using System.Buffers;
using System.Text.Unicode;

namespace AdjacentProducts.Input;

/// <summary>
/// Turns the bytes of a text file into UTF-8, and narrows it to leave out what only describes the file.
/// </summary>
internal static class TextDecoder
{
    private const int MostBytesToConvert = 600_000_000;
    private const int BytesJudged = 4096;
    private const byte ControlZ = 26;

    // Windows-1252 is Latin-1 but for these, from 0x80. The framework's code pages would add half a megabyte to the
    // page.
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    private const char FirstOfWindows1252 = '\u0080';

    // All but tab, the line and page ends, Ctrl-Z and escape.
    private static readonly SearchValues<byte> Controls = SearchValues.Create(
        [
            .. from code in Enumerable.Range(0, ' ')
               where code is not (>= '\t' and <= '\r' or ControlZ or '\e')
               select (byte)code,
        ]);

    private static ReadOnlySpan<byte> Fence => "```"u8;

    public static Source Decode(ArraySegment<byte> bytes)
    {
        var encoding = EncodingOf(bytes);
        var source =
            new Source(new LineMap(encoding is null ? bytes : ToUtf8(bytes, encoding))) { Encoding = encoding };
        var text = source.Text;
        int start = 0;
        while (text[start..].StartsWith(Encoding.UTF8.Preamble))
            start += Encoding.UTF8.Preamble.Length;
        if (text.ContainsAny(Controls) || text[start..].StartsWith("%PDF"u8))
            throw NotText();

        // DOS ended text files with Ctrl-Z.
        source =
            source.Between(start, text.TrimEnd(ControlZ).Length) with { WasMarked = start > 0 || encoding is not null };
        return WithSeparatorHint(WithoutFence(source));
    }

    /// <summary>Undoes the decoding, for a part of the text.</summary>
    public static ReadOnlySpan<byte> Encode(ReadOnlySpan<byte> utf8, Encoding? encoding)
    {
        if (encoding is null)
            return utf8;
        char[] text = Encoding.UTF8.GetString(utf8).ToCharArray();
        foreach (ref char c in encoding == Encoding.Latin1 ? text.AsSpan() : [])
        {
            if (c > byte.MaxValue)
                c = (char)(FirstOfWindows1252 + Windows1252.IndexOf(c));
        }
        return encoding.GetBytes(text);
    }

    public static void RequireText(ReadOnlySpan<byte> start)
    {
        if (WideEncoding(start) is null && start.ContainsAny(Controls))
            throw NotText();
    }

    /// <summary>A table pasted from Markdown comes in a fence.</summary>
    private static Source WithoutFence(Source source)
    {
        var text = source.Text.TrimEnd("\r\n "u8);
        if (!source.Text[source.Start..].StartsWith(Fence) || !text.EndsWith("\n```"u8))
            return source;
        return source.Between(LineEnds.StartOfNextLine(text, source.Start), text.Length - Fence.Length);
    }

    /// <summary>Excel takes the separator from a first line such as <c>sep=;</c>.</summary>
    private static Source WithSeparatorHint(Source source)
    {
        var key = "sep="u8;
        var line = source.Text[source.Start..LineEnds.Next(source.Text, source.Start)].Trim((byte)'"');
        if (line.Length <= key.Length || !Ascii.EqualsIgnoreCase(line[..key.Length], key))
            return source;
        int separator = Splitter.Delimiters.IndexOf(line[key.Length]);
        if (separator < 0)
            return source;
        int next = LineEnds.StartOfNextLine(source.Text, source.Start);
        return source with { Start = next, Separator = (Separator)separator };
    }

    /// <summary>Null for UTF-8; Latin-1 stands for Windows-1252.</summary>
    private static Encoding? EncodingOf(ReadOnlySpan<byte> bytes)
    {
        if (WideEncoding(bytes) is { } wide)
            return wide;
        return Utf8.IsValid(bytes) || bytes.StartsWith(Encoding.UTF8.Preamble) ? null : Encoding.Latin1;
    }

    private static byte[] ToUtf8(ArraySegment<byte> bytes, Encoding encoding)
    {
        if (bytes.Count > MostBytesToConvert)
            throw new ReadException("Text that is not UTF-8 is limited to 600 MB. Save the file as UTF-8.");
        char[] text = encoding.GetChars(bytes.Array!, bytes.Offset, bytes.Count);
        foreach (ref char c in encoding == Encoding.Latin1 ? text.AsSpan() : [])
        {
            if (c >= FirstOfWindows1252 && c - FirstOfWindows1252 < Windows1252.Length)
                c = Windows1252[c - FirstOfWindows1252];
        }
        return Encoding.UTF8.GetBytes(text);
    }

    private static ReadException NotText() =>
        new("This is a binary file, not text or an .xlsx workbook. Unpack it, or export the values as CSV.");

    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsAsciiInWords(bytes, highByte: 1) => Encoding.Unicode,
        _ when IsAsciiInWords(bytes, highByte: 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>UTF-16 without a mark shows by the zero in the high byte of most characters.</summary>
    private static bool IsAsciiInWords(ReadOnlySpan<byte> bytes, int highByte)
    {
        int words = Math.Min(bytes.Length, BytesJudged) / 2;
        int ascii = 0;
        for (int i = 0; i < words; i++)
        {
            if (bytes[2 * i + highByte] == 0 && bytes[2 * i + 1 - highByte] != 0)
                ascii++;
        }
        return 2 * ascii > words;
    }
}
