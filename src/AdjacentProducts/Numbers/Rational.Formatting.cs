using System.Globalization;

namespace AdjacentProducts;

public readonly partial struct Rational
{
    // As for a double, G writes an exponent below 10⁻⁵, and from 10¹⁵ on unless more digits were asked for.
    private const int LeastPlainExponent = -5;
    private const int MostPlainDigits = 15;

    private const int DefaultScientificPlaces = 6;

    // Between these powers of ten a decimal keeps more digits than a double.
    private const int LeastDecimalExponent = -10;
    private const int GreatestDecimalExponent = 28;

    private string Minus => Sign < 0 ? "-" : "";

    /// <summary>
    /// The exact value: a decimal when it has a finite one (<c>-0.25</c>), else a fraction (<c>28/3</c>).
    /// </summary>
    public override string ToString()
    {
        if (DecimalPlaces() is not { } places)
            return Invariant($"{Numerator}/{Denominator}");
        var digits = BigInteger.Abs(Numerator) * (Integers.PowerOfTen(places) / Denominator);
        return Minus + WithPoint(DigitsOf(digits), places);
    }

    /// <summary>
    /// The exact value when <paramref name="format"/> is empty or <c>G</c>; else a rounded one, as for other numbers.
    /// </summary>
    /// <remarks>
    /// <c>G15</c>, <c>F3</c>, <c>N0</c> and <c>E4</c> round the exact value, of any size, a half away from zero.
    /// </remarks>
    /// <param name="format">Any numeric format. Those not named above go through the nearest decimal or double.</param>
    /// <param name="formatProvider">
    /// The culture, by default the current one. The exact value and <c>G</c> are the same in all.
    /// </param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        if (format is null or "" or "G" or "g" or "R" or "r")
            return ToString();
        var culture = NumberFormatInfo.GetInstance(formatProvider);
        var digits = format.AsSpan(1);
        bool hasPrecision = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int precision);
        if (!hasPrecision && format.Length > 1)
            return ThroughFixedWidth(format, culture);
        return format[0] switch
        {
            'G' or 'g' => precision == 0 ? ToString() : Significant(precision),
            'F' or 'f' => Fixed("F0", hasPrecision ? precision : culture.NumberDecimalDigits, culture),
            'N' or 'n' => Fixed("N0", hasPrecision ? precision : culture.NumberDecimalDigits, culture),
            'E' or 'e' => Scientific(format[0], hasPrecision ? precision : DefaultScientificPlaces, culture),
            _ => ThroughFixedWidth(format, culture),
        };
    }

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

    private static string DigitsOf(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    private static string WithPoint(string digits, int places)
    {
        if (places <= 0)
            return digits + new string('0', -places);
        string padded = digits.PadLeft(places + 1, '0');
        return padded.Insert(padded.Length - places, ".");
    }

    private string Significant(int precision)
    {
        if (Sign == 0)
            return "0";
        var (leading, exponent) = LeadingDigits(precision);
        string digits = leading.TrimEnd('0');
        if (exponent < LeastPlainExponent || exponent >= Math.Max(precision, MostPlainDigits))
            return Invariant($"{Minus}{WithPoint(digits, digits.Length - 1)}e{exponent}");
        return Minus + WithPoint(digits, digits.Length - 1 - exponent);
    }

    private string Fixed(string wholeFormat, int places, NumberFormatInfo culture)
    {
        var rounded = ScaledAndRounded(places);
        var (whole, fraction) = BigInteger.DivRem(BigInteger.Abs(rounded), Integers.PowerOfTen(places));
        string text = (rounded.Sign < 0 ? culture.NegativeSign : "") + whole.ToString(wholeFormat, culture);
        return places == 0 ? text : text + culture.NumberDecimalSeparator + DigitsOf(fraction).PadLeft(places, '0');
    }

    private string Scientific(char letter, int places, NumberFormatInfo culture)
    {
        var (digits, exponent) = Sign == 0 ? (new string('0', places + 1), 0) : LeadingDigits(places + 1);
        string sign = Sign < 0 ? culture.NegativeSign : "";
        string mantissa = places == 0 ? digits : digits.Insert(1, culture.NumberDecimalSeparator);
        string exponentSign = exponent < 0 ? culture.NegativeSign : culture.PositiveSign;
        return Invariant($"{sign}{mantissa}{letter}{exponentSign}{Math.Abs(exponent):000}");
    }

    private string ThroughFixedWidth(string format, NumberFormatInfo culture) =>
        Log10 is > LeastDecimalExponent and < GreatestDecimalExponent
            ? To<decimal>().ToString(format, culture)
            : ToDouble().ToString(format, culture);

    /// <summary>The size rounded to so many digits, and the power of ten of the first. Not for zero.</summary>
    private (string Digits, int Exponent) LeadingDigits(int precision)
    {
        // The logarithm may be one off beside a power of ten, so keep spare digits and count them.
        const int SpareDigits = 2;
        int places = precision + SpareDigits - (int)Math.Floor(Log10);
        var scale = Integers.PowerOfTen(Math.Abs(places));
        var size = BigInteger.Abs(Numerator);
        var spare = places >= 0 ? size * scale / Denominator : size / (Denominator * scale);

        int excess = DigitsOf(spare).Length - precision;
        string rounded = DigitsOf((spare / Integers.PowerOfTen(excess - 1) + 5) / 10);
        return (rounded[..precision], rounded.Length - 1 + excess - places);
    }
}
