using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

internal enum CellKind
{
    Empty,

    /// <summary>A usual way to say that there is no value, such as NA.</summary>
    Missing,
    Number,

    /// <summary>No number, but no name or prose either: a date, a number with a unit or a stray mark. It never passes for a header or footer.</summary>
    Odd,
    Word,
}

/// <summary>What one cell holds.</summary>
internal static partial class Cell
{
    /// <summary>The cell without its padding and quotes.</summary>
    public static ReadOnlySpan<byte> Content(ReadOnlySpan<byte> raw) =>
        Trim(raw) is var cell && cell is [(byte)'"', .. var inner, (byte)'"'] ? Trim(inner) : cell is [(byte)'=', (byte)'"', .. var literal, (byte)'"'] ? literal : cell;

    /// <summary>The cell as the user sees it.</summary>
    public static string Text(ReadOnlySpan<byte> raw) => Trim(raw) is var cell && cell is [(byte)'"', .. var inner, (byte)'"']
        ? Encoding.UTF8.GetString(inner).Replace("\"\"", "\"")
        : Encoding.UTF8.GetString(cell.TrimStart(Source.TypedNumber));

    public static CellKind Classify(ReadOnlySpan<byte> content)
    {
        if (content.IsEmpty)
            return CellKind.Empty;
        if (NumberText.IsNumber(content, DecimalMark.Point) || NumberText.IsNumber(content, DecimalMark.Comma))
            return CellKind.Number;
        string text = Encoding.UTF8.GetString(content[..Math.Min(content.Length, 200)]);
        return MissingMark().IsMatch(text) ? CellKind.Missing : !text.Any(char.IsLetter) || SpoiltNumber().IsMatch(text) || UnitOf(text) is not null ? CellKind.Odd : CellKind.Word;
    }

    /// <summary>The unit after a number, as in <c>12 kg</c> or <c>5%</c>.</summary>
    public static string? UnitOf(string text) => Measurement().Match(text) is { Success: true } match ? match.Groups[1].Value : null;

    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell)
    {
        while (Rune.DecodeFromUtf8(cell, out var first, out int length) == 0 && IsPadding(first))
            cell = cell[length..];
        while (Rune.DecodeLastFromUtf8(cell, out var last, out int length) == 0 && IsPadding(last))
            cell = cell[..^length];
        return cell;
    }

    // Text copied from the web brings zero-width and direction marks.
    private static bool IsPadding(Rune rune) => Rune.IsWhiteSpace(rune) || rune.Value is 0xFEFF or 0x200B or 0x200E or 0x200F;

    [GeneratedRegex(@"^(#?n/?a|<na>|n\.a\.|-?nan|null|none|missing|\\N|\*+|--?|[.–—])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MissingMark();

    [GeneratedRegex(@"^(?:(?=.*\d)(?:\P{L}+\p{L}\P{L}*|\P{L}*\p{L}\P{L}*[.,]\d\P{L}*|[OolI\d.,+-]+)|(?i:[+-]?inf(?:inity)?|#\w[\w/]*[!?]|(?:about|approx|around|ca?|circa|est|over|under|up to)\.? ?[-\d.,]+|not \w+|no (?:data|value|reading|result)|(?:below|above) (?:the )?(?:detection|limit|range).*)|TBD|TRUE|FALSE)$", RegexOptions.CultureInvariant)]
    private static partial Regex SpoiltNumber();

    [GeneratedRegex(@"^[-+−]?\d[\d.,]*\s?(?!(?i:st|nd|rd|th|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)$)([\p{L}%°/]{1,3})$", RegexOptions.CultureInvariant)]
    private static partial Regex Measurement();
}
