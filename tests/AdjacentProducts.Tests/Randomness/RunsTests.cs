namespace AdjacentProducts.Tests;

public class RunsTests
{
    private static readonly TestOptions Runs = new() { Statistic = Statistic.Runs };

    // Whether each of the 200 beam deflections in NIST's data set Lew is above their median.
    private const string LewSigns =
        "0011110010010011011011001001001101100100100110110010011011001001101101100110110010011011001001101100"
        + "1001001101100100110110011011001001101101100100100110110011011011001001100100110110010011011001001001";

    [Fact]
    public void Lew_has_the_runs_that_NIST_reports()
    {
        var test = SerialTest.Run(Values.Of(LewSigns.Select(sign => sign - '0')), Runs with { Method = TestMethod.Normal });
        Assert.Equal((120, 2.6938, "0.0070646"), (test.Value.To<int>(), Math.Round(test.Z, 4), test.PValue.ToString(5)));
        Assert.Equal(Alternative.Negative, test.Direction);
    }

    [Fact]
    public void Runs_equal_enumeration_with_holes()
    {
        var random = new Random(5);
        for (int round = 0; round < 30; round++)
        {
            Rational[] signs = [0, 1, .. Enumerable.Range(0, 3 + round % 2).Select(_ => (Rational)random.Next(2))];
            random.Shuffle(signs);
            var series = Definitions.WithHoles(random, signs);
            var pairs = Definitions.PairsOf(series, 1);
            Rational RunsOf(Rational[] order) => order.Length - pairs.Count(pair => order[pair.First] == order[pair.Second]);
            var tests = Enum.GetValues<Alternative>().Select(alternative => SerialTest.Run(series, Runs with { Alternative = alternative })).ToArray();
            Assert.Equal(RunsOf(signs), tests[0].Value);
            Assert.Equal(Definitions.PValues(signs, order => -RunsOf(order)), tests.Select(test => test.ExactPValue.Value));
        }
    }

    [Theory]
    [InlineData("1 9 5 8 2 5 3", null, "3 below 5, 2 above, 2 equal", 3)]
    [InlineData("1 9 4 8 2 6", null, "3 below 5, 3 above, 0 equal", 6)]
    [InlineData("7 7 7 7 3 7", null, "1 below 5, 5 above, 0 equal", 3)]
    [InlineData("1 9 4 8 2 6", "8", "4 below 8, 1 above, 1 equal", 3)]
    public void Values_are_parted_at_the_threshold(string series, string threshold, string split, int runs)
    {
        var test = SerialTest.Run(V(series), Runs with { Threshold = threshold is null ? null : R(threshold) });
        Assert.Equal((split, runs), (test.Split.ToString(), test.Value.To<int>()));
        Assert.Equal(test.Split.Below + test.Split.Above, test.Count);
    }

    [Fact]
    public void A_dropped_value_closes_up_and_a_hole_ends_a_run()
    {
        var test = SerialTest.Run(Series.Of<int>([1, 5, 2, null, 3, 9, 5, 8, 7]), Runs);
        Assert.Equal((3, 6, 4), (test.Value.To<int>(), test.Count, test.Pairs));
    }

    [Fact]
    public void A_threshold_with_an_empty_side_is_refused() =>
        Assert.Contains("below the median, 0", Assert.Throws<InputException>(() => SerialTest.Run(V("0 0 0 0 1 2"), Runs)).Message);
}
