using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace AdjacentProducts;

public readonly partial struct Rational
{
    /// <summary>Any number as a fraction. A floating-point number counts as the decimal that it prints as, so 0.1 is 1/10.</summary>
    /// <exception cref="InputException">The number is NaN or infinite.</exception>
    public static Rational From<T>(T value) where T : INumberBase<T>
    {
        if (value is Rational rational)
            return rational;
        if (!T.IsFinite(value))
            throw new InputException(Invariant($"{value} is not a finite number. Leave it out."));
        return IsIntegerType<T>() ? BigInteger.CreateChecked(value) : Parse(value.ToString(null, CultureInfo.InvariantCulture));
    }

    /// <summary>The nearest <typeparamref name="T"/>. An integer type drops the fraction, as a cast does.</summary>
    /// <exception cref="OverflowException">The value is outside the range of <typeparamref name="T"/>.</exception>
    public T To<T>() where T : INumberBase<T>
    {
        var result = Convert<T>(T.CreateChecked);
        return T.IsFinite(result) ? result : throw new OverflowException(Invariant($"{this:G6} is outside the range of {typeof(T).Name}."));
    }

    /// <summary>The nearest double, or an infinity beyond its range.</summary>
    internal double ToDouble() => Convert<double>(double.CreateChecked);

    internal static bool IsIntegerType<T>() where T : INumberBase<T> => T.IsZero(T.One / (T.One + T.One));

    private T Convert<T>(Func<BigInteger, T> fromInteger) where T : INumberBase<T> =>
        this is T same ? same
        : IsIntegerType<T>() ? fromInteger(Numerator / Denominator)
        : T.Parse(ToString("G40"), NumberStyles.Float, CultureInfo.InvariantCulture);

    private static bool TryConvertFrom<TOther>(TOther value, out Rational result) where TOther : INumberBase<TOther>
    {
        result = From(value);
        return true;
    }

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) => TryConvertFrom(value, out result);
    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) => TryConvertFrom(value, out result);
    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) => TryConvertFrom(value, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = value.To<TOther>();
        return true;
    }

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result)
    {
        result = value.Convert(TOther.CreateSaturating);
        return true;
    }

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, [MaybeNullWhen(false)] out TOther result)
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
    static Rational INumberBase<Rational>.MaxMagnitude(Rational x, Rational y) => CompareMagnitude(x, y) >= 0 ? x : y;
    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => CompareMagnitude(x, y) >= 0 ? x : y;
    static Rational INumberBase<Rational>.MinMagnitude(Rational x, Rational y) => CompareMagnitude(x, y) <= 0 ? x : y;
    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => CompareMagnitude(x, y) <= 0 ? x : y;
    private static int CompareMagnitude(Rational x, Rational y) => (Abs(x), x).CompareTo((Abs(y), y));
}
