using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace AdjacentProducts;

public readonly partial struct Rational
{
    /// <summary>Reads an integer, a decimal with an optional exponent, or a fraction: <c>3</c>, <c>-.5</c>, <c>2e-3</c>, <c>1/3</c>. No culture applies.</summary>
    /// <exception cref="FormatException">The text is no such number, divides by zero, or is past <see cref="Limits.Digits"/>.</exception>
    public static Rational Parse(ReadOnlySpan<char> text) =>
        Read(text, out var value) is { } problem ? throw new FormatException($"'{Quote(text)}' {problem}.") : value;

    /// <summary>As <see cref="Parse(ReadOnlySpan{char})"/>, but returns false in place of throwing.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rational value) => Read(text, out value) is null;

    /// <summary>The exact value: a decimal when it has a finite one (<c>-0.25</c>), else a fraction (<c>28/3</c>).</summary>
    public override string ToString()
    {
        if (DecimalPlaces() is not { } places)
            return Invariant($"{Numerator}/{Denominator}");
        var digits = BigInteger.Abs(Numerator) * (Integers.PowerOfTen(places) / Denominator);
        return (Sign < 0 ? "-" : "") + WithPoint(digits.ToString(CultureInfo.InvariantCulture), places);
    }

    /// <summary>The exact value when <paramref name="format"/> is empty; with <c>G15</c>, say, a decimal rounded to 15 significant digits.</summary>
    /// <param name="format">Empty, <c>G</c>, or <c>G</c> and a number of digits.</param>
    /// <param name="formatProvider">Ignored: the text is the same in every culture.</param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        if (format is null or "" or "G")
            return ToString();
        if (format[0] != 'G' || !int.TryParse(format.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out int precision) || precision < 1)
            throw new FormatException($"'{format}' is no format for a Rational. Use G, or G and a number of digits.");
        return Sign == 0 ? "0" : (Sign < 0 ? "-" : "") + Abs(this).Rounded(precision);
    }

    /// <summary>Reads a number, or says what is wrong with it, in words that follow the quoted text.</summary>
    internal static string? Read(ReadOnlySpan<char> text, out Rational value)
    {
        text = text.Trim();
        int slash = text.IndexOf('/');
        if (slash < 0)
            return ReadDecimal(text, out value);
        value = default;
        Rational below = default;
        if ((ReadDecimal(text[..slash], out var above) ?? ReadDecimal(text[(slash + 1)..], out below)) is { } problem)
            return problem;
        if (below.Sign == 0)
            return "divides by zero";
        value = above / below;
        return null;
    }

    /// <summary>Users' text made fit for a one-line message.</summary>
    internal static string Quote(ReadOnlySpan<char> text) =>
        string.Concat(text[..Math.Min(text.Length, 40)].ToArray().Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > 40 ? "…" : "");

    /// <summary>The places after the point, or null when the decimal never ends.</summary>
    internal int? DecimalPlaces()
    {
        if (IsInteger(this))
            return 0;
        int twos = (int)BigInteger.TrailingZeroCount(denominator);
        var rest = denominator >> twos;
        int fives = (int)Math.Round(BigInteger.Log(rest, 5));
        return BigInteger.Pow(5, fives) == rest ? Math.Max(twos, fives) : null;
    }

    private static string? ReadDecimal(ReadOnlySpan<char> text, out Rational value)
    {
        value = default;
        bool negative = TakeSign(ref text);
        int e = text.IndexOfAny('e', 'E');
        ReadOnlySpan<char> mantissa = e < 0 ? text : text[..e], power = e < 0 ? "0" : text[(e + 1)..];
        bool small = TakeSign(ref power);
        int point = mantissa.IndexOf('.');
        string digits = point < 0 ? mantissa.ToString() : string.Concat(mantissa[..point], mantissa[(point + 1)..]);
        if (!AreDigits(digits) || !AreDigits(power))
            return "is not a number";
        if (digits.Length > Limits.Digits)
            return Invariant($"has more than {Limits.Digits:N0} digits, which is the limit");
        if (!int.TryParse(power, CultureInfo.InvariantCulture, out int exponent) || exponent > Limits.Digits)
            return Invariant($"has an exponent beyond ±{Limits.Digits:N0}, which is the limit");
        var whole = BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        value = FromDecimal(negative ? -whole : whole, (small ? -exponent : exponent) - (point < 0 ? 0 : digits.Length - point));
        return null;
    }

    private static bool AreDigits(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('0', '9');

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        bool negative = text is ['-' or '−', ..];
        if (negative || text is ['+', ..])
            text = text[1..];
        return negative;
    }

    private static string WithPoint(string digits, int places) =>
        places <= 0 ? digits + new string('0', -places) : digits.PadLeft(places + 1, '0').Insert(Math.Max(1, digits.Length - places), ".");

    private string Rounded(int precision)
    {
        // The logarithm may be one off beside a power of ten, so keep spare digits and count them.
        int places = precision + 2 - (int)Math.Floor(Log10);
        var scale = Integers.PowerOfTen(Math.Abs(places));
        var spare = places >= 0 ? Numerator * scale / Denominator : Numerator / (Denominator * scale);
        int excess = spare.ToString(CultureInfo.InvariantCulture).Length - precision;
        string rounded = ((spare / Integers.PowerOfTen(excess - 1) + 5) / 10).ToString(CultureInfo.InvariantCulture);
        int exponent = rounded.Length - 1 + excess - places;
        string digits = rounded.TrimEnd('0');
        return exponent < -5 || exponent >= Math.Max(precision, 15)
            ? Invariant($"{WithPoint(digits, digits.Length - 1)}e{exponent}")
            : WithPoint(digits, digits.Length - 1 - exponent);
    }

    bool ISpanFormattable.TryFormat(Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) => Parse(s);
    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s);
    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);
    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) => Parse(s);
    static bool IParsable<Rational>.TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);
    static bool ISpanParsable<Rational>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) => TryParse(s, out result);
    static bool INumberBase<Rational>.TryParse([NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) => TryParse(s, out result);
    static bool INumberBase<Rational>.TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) => TryParse(s, out result);

    /// <summary>The integer nearest to this × 10^<paramref name="places"/>, a half away from zero.</summary>
    internal BigInteger ScaledAndRounded(int places)
    {
        var size = Abs(this) * FromDecimal(1, places);
        return Sign * (size + new Rational(1, 2)).Floor();
    }
}
