using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace AdjacentProducts;

// What INumber<T> asks for, and only generic code calls.
public readonly partial struct Rational
{
    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    static Rational IParsable<Rational>.Parse(string s, IFormatProvider? provider) =>
        Parse(s);

    static Rational ISpanParsable<Rational>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) =>
        Parse(s);

    static Rational INumberBase<Rational>.Parse(string s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s);

    static Rational INumberBase<Rational>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s);

    static bool IParsable<Rational>.TryParse(
        [NotNullWhen(true)] string? s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool ISpanParsable<Rational>.TryParse(
        ReadOnlySpan<char> s, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        [NotNullWhen(true)] string? s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    static bool INumberBase<Rational>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Rational result) =>
        TryParse(s, out result);

    private static bool TryConvertFrom<TOther>(TOther value, out Rational result) where TOther : INumberBase<TOther>
    {
        result = From(value);
        return true;
    }

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) =>
        TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(
        Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = value.To<TOther>();
        return true;
    }

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(
        Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = value.Convert(TOther.CreateSaturating);
        return true;
    }

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(
        Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = value.Convert(TOther.CreateTruncating);
        return true;
    }

    int IComparable.CompareTo(object? obj) => obj is null ? 1 : CompareTo((Rational)obj);
    static int INumberBase<Rational>.Radix => 2;
    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;
    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;
    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;
    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;
    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => IsInteger(value) && value.Numerator.IsEven;
    static bool INumberBase<Rational>.IsFinite(Rational value) => true;
    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;
    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;
    static bool INumberBase<Rational>.IsNaN(Rational value) => false;
    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;
    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;
    static bool INumberBase<Rational>.IsNormal(Rational value) => value.Sign != 0;
    static bool INumberBase<Rational>.IsOddInteger(Rational value) => IsInteger(value) && !value.Numerator.IsEven;
    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;
    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;
    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;
    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;
    static bool INumberBase<Rational>.IsZero(Rational value) => value.Sign == 0;

    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) =>
        CompareMagnitude(x, y) >= 0 ? x : y;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) =>
        CompareMagnitude(x, y) >= 0 ? x : y;

    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) =>
        CompareMagnitude(x, y) <= 0 ? x : y;

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) =>
        CompareMagnitude(x, y) <= 0 ? x : y;

    private static int CompareMagnitude(Rational x, Rational y) => (Abs(x), x).CompareTo((Abs(y), y));
}
