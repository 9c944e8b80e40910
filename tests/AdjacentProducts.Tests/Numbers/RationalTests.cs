using System.Globalization;

namespace AdjacentProducts.Tests;

public class RationalTests
{
    [Theory]
    [InlineData("3", "3")]
    [InlineData("-.25", "-0.25")]
    [InlineData("+2e-3", "0.002")]
    [InlineData("1.50E2", "150")]
    [InlineData("56/6", "28/3")]
    [InlineData("1/-8", "-0.125")]
    [InlineData("−0", "0")]
    public void Text_is_exact_both_ways(string text, string printed) => Assert.Equal(printed, R(text).ToString());

    [Theory]
    [InlineData("", "not a number")]
    [InlineData("1e", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("NaN", "not a number")]
    [InlineData("1/0", "divides by zero")]
    [InlineData("1e999999999", "limit")]
    [InlineData("1e-99999999999999", "limit")]
    public void Bad_text_says_why(string text, string why) => Assert.Contains(why, Assert.Throws<FormatException>(() => R(text)).Message);

    [Theory]
    [InlineData("2/3", "G4", "0.6667")]
    [InlineData("-999.96", "G4", "-1000")]
    [InlineData("0.001", "G3", "0.001")]
    [InlineData("1e-500", "G3", "1e-500")]
    [InlineData("123456789012345678", "G3", "1.23e17")]
    public void Rounding_keeps_significant_digits(string text, string format, string printed) => Assert.Equal(printed, R(text).ToString(format, null));

    [Theory]
    [InlineData("F3")]
    [InlineData("f0")]
    [InlineData("F")]
    [InlineData("N1")]
    [InlineData("E2")]
    [InlineData("e")]
    [InlineData("E0")]
    [InlineData("P1")]
    [InlineData("0.00")]
    [InlineData("#,##0.0;(#)")]
    public void Formats_agree_with_decimal(string format)
    {
        var random = new Random(1);
        var german = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };
        decimal[] numbers = [0, 0.5m, -2.5m, 999.9996m, .. Enumerable.Range(0, 300).Select(_ => random.Next(-9_999_999, 9_999_999) / 2000m)];
        foreach (var culture in new[] { NumberFormatInfo.InvariantInfo, german })
            Assert.All(numbers, number => Assert.Equal(number.ToString(format, culture), Rational.From(number).ToString(format, culture)));
    }

    [Theory]
    [InlineData("1/3", "F30", "0.333333333333333333333333333333")]
    [InlineData("123456789012345678901234567890123.5", "N0", "123,456,789,012,345,678,901,234,567,890,124")]
    [InlineData("-2e-500", "E1", "-2.0E-500")]
    public void Formats_are_exact_past_fixed_width(string text, string format, string printed) =>
        Assert.Equal(printed, R(text).ToString(format, CultureInfo.InvariantCulture));

    [Fact]
    public void Every_built_in_number_converts_exactly()
    {
        Rational[] converted = [(sbyte)-1, (byte)2, (short)3, (ushort)4, 5u, ulong.MaxValue, long.MinValue, (nint)6, (nuint)7, 0.1f, 0.1, 0.1m];
        Assert.Equal("-1 2 3 4 5 18446744073709551615 -9223372036854775808 6 7 0.1 0.1 0.1", string.Join(' ', converted));
        Assert.Equal((0.25, 0.25m), ((double)R("1/4"), (decimal)R("1/4")));
        Assert.True(R("1/3") > 0.33);
    }

    [Fact]
    public void Arithmetic_agrees_with_decimal()
    {
        var random = new Random(1);
        for (int i = 0; i < 500; i++)
        {
            decimal a = random.Next(-9999, 9999) / 100m, b = random.Next(1, 9999) / -8m;
            var (x, y) = (Rational.From(a), Rational.From(b));
            Assert.Equal([a + b, a - b, a * b, a % b, a], V([x + y, x - y, x * y, x % y, x / y * y]).ToArray<decimal>());
            Assert.Equal(a.CompareTo(b), x.CompareTo(y));
        }
    }

    [Fact]
    public void Conversions_throw_where_they_would_be_wrong()
    {
        Assert.Throws<OverflowException>(() => R("3e9").To<int>());
        Assert.Throws<OverflowException>(() => long.CreateChecked(R("1e19")));
        Assert.Throws<OverflowException>(() => R("1e400").To<double>());
        Assert.Throws<OverflowException>(() => R("1e40").To<decimal>());
        Assert.Throws<InputException>(() => Rational.From(double.NaN));
        Assert.Equal(int.MaxValue, int.CreateSaturating(R("3e9")));
        Assert.Equal(1.0 / 3, R("1/3").To<double>());
    }

    [Fact]
    public void Square_roots_hold_past_the_range_of_double()
    {
        Assert.Equal("1.4142135623730950488", R("2").ApproximateSquareRoot().ToString("G20", null));
        Assert.Equal(R("3e-400"), R("9e-800").ApproximateSquareRoot());
    }
}
