using System.Globalization;

namespace AdjacentProducts.Input;

/// <summary>Numbers as people and spreadsheets write them: with currency, grouped thousands, either decimal mark and any style of minus.</summary>
internal static class NumberText
{
    private const string Spaces = " \u00A0\u202F\u2009", Minuses = "-−–‐‑";
    private static readonly string[] CurrencyNames = ["US$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "CAD", "AUD"];

    public static bool IsNumber(ReadOnlySpan<byte> content, DecimalMark mark) => ToPlain(content, mark, content.Length <= 128 ? stackalloc byte[130] : new byte[content.Length + 2]) > 0;

    public static string? CurrencyIn(string text) => CurrencyNames.FirstOrDefault(text.Contains) ?? text.Where(IsCurrency).Select(char.ToString).FirstOrDefault();

    /// <summary>Rewrites the number in the form that <see cref="Rational"/> parses. Returns its length, or 0 when the cell is no number with this mark.</summary>
    /// <param name="content">The cell, without padding or quotes.</param>
    /// <param name="mark">The decimal mark; the other one may group thousands.</param>
    /// <param name="plain">At least two bytes longer than the cell.</param>
    public static int ToPlain(ReadOnlySpan<byte> content, DecimalMark mark, Span<byte> plain)
    {
        if (content is [Source.TypedNumber, .. var typed])
            return typed.TryCopyTo(plain) ? typed.Length : 0;
        Span<char> buffer = content.Length <= 128 ? stackalloc char[128] : new char[content.Length];
        buffer = buffer[..Encoding.UTF8.GetChars(content, buffer)];
        foreach (ref char c in buffer)
            c = c is >= '！' and <= '～' ? (char)(c - 0xFEE0) : Minuses.Contains(c) ? '-' : c;

        ReadOnlySpan<char> text = buffer;
        int length = 0;
        TakeCurrency(ref text);
        // A dash stands for no cents in 12,- and for zero in an accountant's $ -.
        if (text is [.., >= '0' and <= '9', '.' or ',', '-'])
            text = text[..^2];
        else if (text is "-" && buffer.Length > 1)
            text = "0";
        if (text is ['-' or '+', ..] or [.., '-'] or ['(', .., ')'])
        {
            plain[length++] = text[0] == '+' ? (byte)'+' : (byte)'-';
            text = text[0] is '-' or '+' ? text[1..] : text[^1] == '-' ? text[..^1] : text[1..^1];
            TakeCurrency(ref text);
        }
        return (IsFraction(text) ? Copy(text, plain[length..]) : Ungroup(text, mark == DecimalMark.Point ? '.' : ',', plain[length..])) is > 0 and var body ? length + body : 0;
    }

    private static bool IsCurrency(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol;

    private static void TakeCurrency(ref ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
            return;
        int before = IsCurrency(text[0]) ? 1 : 0, after = IsCurrency(text[^1]) ? 1 : 0;
        foreach (string name in CurrencyNames)
            (before, after) = (text.StartsWith(name) ? name.Length : before, text.EndsWith(name) ? name.Length : after);
        text = before > 0 ? text[before..].TrimStart(Spaces) : text[..^after].TrimEnd(Spaces);
    }

    // A leading zero makes it a date, as in 01/02.
    private static bool IsFraction(ReadOnlySpan<char> text) => text.IndexOf('/') is > 0 and var slash && IsInteger(text[..slash]) && IsInteger(text[(slash + 1)..]);

    private static bool IsInteger(ReadOnlySpan<char> text) => AreDigits(text) && text is not ['0', _, ..];

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    private static int Copy(ReadOnlySpan<char> text, Span<byte> plain) => Encoding.ASCII.GetBytes(text, plain);

    private static int Ungroup(ReadOnlySpan<char> text, char mark, Span<byte> plain)
    {
        int e = text.IndexOfAny('e', 'E');
        ReadOnlySpan<char> mantissa = e < 0 ? text : text[..e], exponent = e < 0 ? [] : text[e..];
        if (e >= 0 && !AreDigits(exponent[(exponent is [_, '-' or '+', ..] ? 2 : 1)..]))
            return 0;
        int point = mantissa.IndexOf(mark), length = 0;
        ReadOnlySpan<char> whole = point < 0 ? mantissa : mantissa[..point], fraction = point < 0 ? [] : mantissa[(point + 1)..];
        // "3." is a number, but "3," is one with a comma after it.
        if (fraction.IsEmpty ? whole.IsEmpty || (point >= 0 && mark == ',') : !AreDigits(fraction))
            return 0;
        if (whole.IndexOfAnyExceptInRange('0', '9') is >= 0 and var first && (e >= 0 || !IsGrouped(whole, first)))
            return 0;
        foreach (char c in whole)
        {
            if (char.IsAsciiDigit(c))
                plain[length++] = (byte)c;
        }
        if (!fraction.IsEmpty)
            plain[length++] = (byte)'.';
        length += Copy(fraction, plain[length..]);
        return length + Copy(exponent, plain[length..]);
    }

    /// <summary>Groups of three, or of two before the last as in India, after a first group of up to three that starts with no zero.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> whole, int first)
    {
        char divider = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || !(".,'’" + Spaces).Contains(divider))
            return false;
        var rest = whole[(first + 1)..];
        foreach (var group in rest.Split(divider))
        {
            if (!AreDigits(rest[group]) || !(rest[group].Length == 3 || (rest[group].Length == 2 && divider == ',' && first < 3 && group.End.Value < rest.Length)))
                return false;
        }
        return true;
    }
}
