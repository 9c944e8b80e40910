using System.Buffers;
using System.Text.Unicode;

namespace AdjacentProducts.Input;

/// <summary>Turns the bytes of a text file into UTF-8, and takes off what only describes the file.</summary>
internal static class TextDecoder
{
    // Windows-1252 is Latin-1 but for these, from 0x80. The framework's code pages would add half a megabyte to the page.
    private const string Windows1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    private static readonly SearchValues<byte> Controls = SearchValues.Create([.. Enumerable.Range(0, 32).Except([9, 10, 11, 12, 13, 26, 27]).Select(code => (byte)code)]);

    public static Source Decode(ArraySegment<byte> bytes)
    {
        var encoding = WideEncoding(bytes) ?? (Utf8.IsValid(bytes) || bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? null : Encoding.Latin1);
        if (encoding is not null && bytes.Count > 600_000_000)
            throw new InputException("Text that is not UTF-8 is limited to 600 MB. Save the file as UTF-8.");
        var text = encoding is null ? bytes : ToUtf8(bytes, encoding);
        bool marked = encoding is not null;
        for (; text.AsSpan().StartsWith(Encoding.UTF8.Preamble); marked = true)
            text = text[3..];
        // DOS ended text files with Ctrl-Z.
        text = text[..text.AsSpan().TrimEnd((byte)26).Length];
        if (text.AsSpan().ContainsAny(Controls) || text.AsSpan().StartsWith("%PDF"u8))
            throw NotText();

        // A table pasted from Markdown comes in a fence.
        int skipped = text.AsSpan().StartsWith("```"u8) && text.AsSpan().TrimEnd("\r\n "u8) is { Length: > 6 } fenced && fenced.EndsWith("\n```"u8) ? 1 : 0;
        if (skipped == 1)
            text = text[Splitter.AfterLineEnd(text, Splitter.LineEnd(text, 0))..text.AsSpan().LastIndexOf("```"u8)];

        var firstLine = text.AsSpan(0, Splitter.LineEnd(text, 0));
        if (firstLine.Trim((byte)'"') is { Length: >= 5 } hint && Ascii.EqualsIgnoreCase(hint[..4], "sep="u8) && ",;\t|"u8.IndexOf(hint[4]) is >= 0 and var separator)
            return new(text[Splitter.AfterLineEnd(text, firstLine.Length)..]) { Separator = (Separator)separator, Offset = (skipped + 1, 0), WasMarked = marked };
        return new(text) { Offset = (skipped, 0), WasMarked = marked };
    }

    public static void RequireText(ReadOnlySpan<byte> start)
    {
        if (WideEncoding(start) is null && start.ContainsAny(Controls))
            throw NotText();
    }

    private static byte[] ToUtf8(ArraySegment<byte> bytes, Encoding encoding)
    {
        char[] text = encoding.GetChars(bytes.Array!, bytes.Offset, bytes.Count);
        foreach (ref char c in encoding == Encoding.Latin1 ? text.AsSpan() : [])
            c = c is >= '\u0080' and < '\u00A0' ? Windows1252[c - 0x80] : c;
        return Encoding.UTF8.GetBytes(text);
    }

    private static InputException NotText() => new("This is a binary file, not text or an .xlsx workbook. Unpack it, or export the values as CSV.");

    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => IsAsciiInWords(bytes, 1) ? Encoding.Unicode : IsAsciiInWords(bytes, 0) ? Encoding.BigEndianUnicode : null,
    };

    /// <summary>UTF-16 without a mark shows by the zero in the high byte of most characters.</summary>
    private static bool IsAsciiInWords(ReadOnlySpan<byte> bytes, int high)
    {
        int words = Math.Min(bytes.Length, 4096) / 2, ascii = 0;
        for (int i = 0; i < words; i++)
            ascii += bytes[2 * i + high] == 0 && bytes[2 * i + 1 - high] != 0 ? 1 : 0;
        return 2 * ascii > words;
    }
}
