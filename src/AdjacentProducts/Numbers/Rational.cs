namespace AdjacentProducts;

/// <summary>An exact fraction of any size, always in lowest terms. The default value is zero.</summary>
public readonly partial struct Rational : INumber<Rational>
{
    private const int SquareRootDigits = 32;

    // Zero stands for 1, so that the default value is a valid number.
    private readonly BigInteger denominator;

    /// <summary>Creates <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();
        if (denominator.IsOne)
        {
            Numerator = numerator;
            return;
        }
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = divisor.IsOne ? numerator : numerator / divisor;
        Denominator = divisor.IsOne ? denominator : denominator / divisor;
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; private init; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator
    {
        get => denominator.IsZero ? BigInteger.One : denominator;
        private init => denominator = value.IsOne ? default : value;
    }

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <inheritdoc/>
    public static Rational Zero => default;

    /// <inheritdoc/>
    public static Rational One => 1;

    /// <inheritdoc/>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.denominator == right.denominator)
            return new(left.Numerator + right.Numerator, left.Denominator);
        var numerator = left.Numerator * right.Denominator + right.Numerator * left.Denominator;
        return new(numerator, left.Denominator * right.Denominator);
    }

    /// <inheritdoc/>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <inheritdoc/>
    public static Rational operator *(Rational left, Rational right) =>
        new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    /// <inheritdoc/>
    public static Rational operator /(Rational left, Rational right) =>
        new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);

    /// <inheritdoc/>
    public static Rational operator %(Rational left, Rational right)
    {
        var remainder = (left.Numerator * right.Denominator) % (right.Numerator * left.Denominator);
        return new(remainder, left.Denominator * right.Denominator);
    }

    /// <inheritdoc/>
    public static Rational operator -(Rational value) => Reduced(-value.Numerator, value.Denominator);

    /// <inheritdoc/>
    public static Rational operator +(Rational value) => value;

    /// <inheritdoc/>
    public static Rational operator ++(Rational value) => value + One;

    /// <inheritdoc/>
    public static Rational operator --(Rational value) => value - One;

    /// <inheritdoc/>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <inheritdoc/>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <inheritdoc/>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <inheritdoc/>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <inheritdoc/>
    public static bool IsInteger(Rational value) => value.denominator.IsZero;

    /// <summary>A whole power, which may be negative.</summary>
    public static Rational Pow(Rational value, int exponent) => exponent < 0
        ? Pow(One / value, -exponent)
        : Reduced(BigInteger.Pow(value.Numerator, exponent), BigInteger.Pow(value.Denominator, exponent));

    /// <inheritdoc/>
    public int CompareTo(Rational other) => denominator == other.denominator
        ? Numerator.CompareTo(other.Numerator)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominator);

    /// <summary>The square root, rounded down after at least 30 significant digits.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public Rational ApproximateSquareRoot()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(Sign);
        if (Sign == 0)
            return Zero;
        var unit = Pow(10, (int)(Log10 / 2) - SquareRootDigits);
        return Integers.SquareRoot((this / (unit * unit)).Floor()) * unit;
    }

    /// <summary>The logarithm of the size, which never overflows.</summary>
    internal double Log10 => BigInteger.Log10(BigInteger.Abs(Numerator)) - BigInteger.Log10(Denominator);

    /// <summary>About how many digits the longer of numerator and denominator has.</summary>
    internal double Digits => Math.Max(Numerator.GetBitLength(), Denominator.GetBitLength()) * Math.Log10(2);

    internal static Rational FromDecimal(BigInteger digits, int exponent) => exponent >= 0
        ? digits * Integers.PowerOfTen(exponent)
        : new Rational(digits, Integers.PowerOfTen(-exponent));

    internal BigInteger Floor()
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    internal BigInteger Ceiling() => -(-this).Floor();

    /// <summary>The integer nearest to this × 10^<paramref name="places"/>, a half away from zero.</summary>
    internal BigInteger ScaledAndRounded(int places)
    {
        var scale = Integers.PowerOfTen(Math.Abs(places));
        var above = BigInteger.Abs(Numerator) * (places > 0 ? scale : 1);
        var below = Denominator * (places < 0 ? scale : 1);
        return Sign * ((2 * above + below) / (2 * below));
    }

    private static Rational Reduced(BigInteger numerator, BigInteger denominator) =>
        new() { Numerator = numerator, Denominator = denominator };
}
