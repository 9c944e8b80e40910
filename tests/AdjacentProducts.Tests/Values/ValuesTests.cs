using System.Text;

namespace AdjacentProducts.Tests;

public class ValuesTests
{
    public static TheoryData<string, int> Shapes =>
        [.. new[] { "cents", "ties", "wide", "doubles", "close", "digits19", "fractions" }.SelectMany(shape => new[] { (shape, 300), (shape, 70_000) })];

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(Shapes))]
    public void Fixed_width_and_big_numbers_agree(string shape, int count)
    {
        var random = new Random(count);
        Rational[] numbers = [.. Enumerable.Range(0, count).Select(_ => shape switch
        {
            "cents" => new Rational(random.Next(-100_000, 100_000), 100),
            "ties" => random.Next(3),
            "wide" => random.NextInt64(-900_000_000_000_000_000, 900_000_000_000_000_000),
            "doubles" => Rational.From((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20)) * random.Next(9)),
            "close" => random.Next(50) == 0 ? R("1e-30") : 1 + random.Next(999) * R("1e-17"),
            "digits19" => (R("9999999999999999999") - random.Next()) * (random.Next(2) * 2 - 1),
            _ => new Rational(random.Next(-500, 500), random.Next(1, 30)),
        })];
        var (values, big) = (V(numbers), new RationalStore(numbers));

        Assert.Equal(shape != "fractions", values.Store is DecimalStore);
        Assert.True(numbers.SequenceEqual(values));
        Assert.Equal(Pairwise(numbers), values.Store.NeighbourSum());
        Assert.Equal(big.NeighbourSum(), values.Store.NeighbourSum());
        Assert.Equal(big.PowerSums(), values.PowerSums);
        int[] rising = [.. Enumerable.Range(0, count).OrderBy(i => numbers[i])];
        Assert.Equal(rising, Enumerable.Range(0, count).Select(new SortedIndex(values.Store).IndexAt));
        Assert.Equal(rising, Enumerable.Range(0, count).Select(new SortedIndex(big).IndexAt));
        var text = new byte[80];
        for (int i = 0; i < Math.Min(count, 5000); i++)
            Assert.Equal(numbers[i].ToString(), values.TryFormat(i, text, out int length) ? Encoding.ASCII.GetString(text, 0, length) : null);
    }

    [Fact]
    public void Every_numeric_type_gives_the_same_answer()
    {
        Values[] all =
        [
            Values.Of(-5, -3, -1, 2, 4, 7), Values.Of<long>(-5, -3, -1, 2, 4, 7), Values.Of<BigInteger>(-5, -3, -1, 2, 4, 7),
            Values.Of<decimal>(-5, -3, -1, 2, 4, 7), Values.Of<double>(-5, -3, -1, 2, 4, 7), Values.Of<Rational>(-5, -3, -1, 2, 4, 7),
        ];
        Assert.All(all, values => Assert.Equal((-87, 64), (Cost.Voucher.Min(values).Cost.To<int>(), Cost.Voucher.Max(values).Cost.To<int>())));
    }

    [Fact]
    public void Any_collection_of_numbers_makes_values()
    {
        Values[] all =
        [
            Values.Of(new List<double> { 0.5, 1, 1.5 }), Values.Of(Enumerable.Range(1, 3).Select(i => i / 2m)),
            Values.Of(new Queue<float>([0.5f, 1, 1.5f])), Values.Of(new[] { 0.5, 1, 1.5 }), Values.Of(V([0.5, 1, 1.5])), [0.5, 1, 1.5m],
        ];
        Assert.All(all, values => Assert.Equal("0.5 1 1.5", values.ToString()));
        Assert.Throws<InputException>(() => Values.Of(Enumerable.Range(0, int.MaxValue)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(25)]
    public void Rounding_agrees_with_decimal(int places)
    {
        var random = new Random(places);
        decimal[] numbers = [0.005m, -2.5m, .. Enumerable.Range(0, 500).Select(_ => new decimal(random.Next(), random.Next(), 0, random.Next(2) == 0, (byte)random.Next(28)))];
        decimal[] rounded = Array.ConvertAll(numbers, number => Math.Round(number, places, MidpointRounding.AwayFromZero));
        Assert.Equal(rounded, Values.Of(numbers).Round(places).ToArray<decimal>());
        Assert.Equal(rounded, new Values(new RationalStore([.. Values.Of(numbers)])).Round(places).ToArray<decimal>());
    }

    [Fact]
    public void Rounding_reaches_tens_and_fractions()
    {
        Assert.Equal("1300 -100 0", Values.Of(1250, -149, 49).Round(-2).ToString());
        Assert.Equal("0.667 -0.333", V([R("2/3"), R("-1/3")]).Round(3).ToString());
        Assert.Throws<InputException>(() => Values.Of(1).Round(int.MinValue));
    }

    [Fact]
    public void A_limit_on_threads_reaches_every_pass_and_then_ends()
    {
        HashSet<int> threads = [];
        using (Workers.Limit(1))
            Workers.ForSlices(1 << 20, (_, _, _) => threads.Add(Environment.CurrentManagedThreadId));
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
        Assert.Equal(Environment.ProcessorCount, Workers.Available);
    }

    [Fact]
    public void Extreme_numbers_stay_exact()
    {
        Assert.Equal((BigInteger)long.MinValue * long.MaxValue, Cost.Pairwise.Of(Values.Of(long.MinValue, long.MaxValue)));
        Assert.Equal(Rational.Pow((BigInteger)decimal.MaxValue, 2), Cost.Pairwise.Of(Values.Of(decimal.MaxValue, decimal.MaxValue)));
        Assert.Equal(R("0.02"), Cost.Pairwise.Of(Values.Of(0.1, 0.2)));
        double[] doubles = [double.MaxValue, double.Epsilon, -1e-300, 0.30000000000000004];
        Assert.Equal(doubles, Values.Of(doubles).ToArray<double>());
        Assert.Throws<OverflowException>(() => Cost.Pairwise.Of(Values.Of(int.MaxValue, 2)).To<int>());
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void Non_finite_numbers_are_refused(double bad) => Assert.Throws<InputException>(() => Values.Of(1, bad));

    [Fact]
    public void A_huge_common_denominator_is_refused() =>
        Assert.Contains("common denominator", Assert.Throws<InputException>(() => V(Enumerable.Range(1, 5).Select(i => 1 / (R("1e9000") + i)))).Message);
}
