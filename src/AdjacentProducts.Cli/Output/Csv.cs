using System.Buffers;

namespace AdjacentProducts.Cli;

/// <summary>Cells for the CSV that commands compose themselves.</summary>
internal static class Csv
{
    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@＝＋－＠");
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t|\"\r\n");

    /// <summary>A user's text as one cell. An apostrophe keeps a spreadsheet from running it as a formula.</summary>
    public static string Cell(string text)
    {
        if (LooksLikeFormula(text))
            text = $"'{text}";
        bool needsQuotes = text.AsSpan().ContainsAny(NeedQuotes) || text is ['#' or ' ', ..] or [.., ' '];
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    private static bool LooksLikeFormula(string text)
    {
        if (text is ['\t' or '\r', _, ..])
            return true;
        bool startsLikeOne = text.TrimStart() is [var first, _, ..] && FormulaStarts.Contains(first);
        return startsLikeOne && !Rational.TryParse(text, out _);
    }
}
