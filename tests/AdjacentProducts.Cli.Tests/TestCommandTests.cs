using System.Text.RegularExpressions;

namespace AdjacentProducts.Cli.Tests;

public class TestCommandTests
{
    [Fact]
    public void A_hole_keeps_its_place()
    {
        // The deviations are -2, -1, 0, 1 and 2, and the pairs two places apart are (-1, 0) and (0, 2).
        var json = Run("test --file - --keep-missing --lag 2 --format json", "1\n2\nNA\n3\n4\n5\n").Json();
        int Number(string name) => json.GetProperty(name).GetInt32();
        Assert.Equal((5, 2, 2, 1), (Number("n"), Number("lag"), Number("pairs"), Number("holes")));
        Assert.Equal(("0", "exact"), (json.GetProperty("exactValue").GetString(), json.GetProperty("method").GetString()));
        Assert.False(json.TryGetProperty("min", out _));
    }

    [Fact]
    public void Runs_say_what_they_dropped()
    {
        var outcome = Run("test 1 9 5 8 2 5 3 --statistic runs --format json");
        var json = outcome.Json();
        Assert.Equal((3, 5, 2), (json.GetProperty("value").GetInt32(), json.GetProperty("threshold").GetInt32(), json.GetProperty("dropped").GetInt32()));
        Assert.Contains("Dropped 2 values equal to the median, 5.", outcome.Error);
        Assert.DoesNotContain("--", json.GetProperty("notices")[0].GetString());
    }

    [Fact]
    public void The_notice_of_noise_names_a_rounding_that_ends_it()
    {
        const string Line = "test 0.1 0.3 0.30000000000000004 0.7 --statistic bartels";
        string mend = Regex.Match(Run(Line).Error, @"--round \d+").Value;
        Assert.NotEmpty(mend);
        Assert.Equal(Run("test 0.1 0.3 0.3 0.7 --statistic bartels"), Run($"{Line} {mend}"));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    public void A_statistic_far_from_zero_can_be_told_from_its_mean(string format)
    {
        // The sums of the offsets' products are 45 for this order and 42.5 on average.
        string values = string.Join(' ', Enumerable.Range(1, 5).Select(offset => 1_000_000_000_000_000 + offset));
        string output = Run($"test {values} --statistic wald-wolfowitz --format {format}").Output;
        Assert.Contains("5000000000000030000000000000045", output);
        Assert.Contains("5000000000000030000000000000042.5", output);
    }

    [Fact]
    public void A_studentised_test_claims_no_exact_value()
    {
        var json = Run("test 1..8 --studentize --format json").Json();
        Assert.False(json.TryGetProperty("exactValue", out _));
        Assert.Contains("correlated", json.GetProperty("conclusion").GetString());
    }

    [Theory]
    [InlineData("", "n,statistic,value,mean,alternative,method,p_value")]
    [InlineData("--lag 2 --studentize", "n,statistic,value,mean,alternative,method,p_value,lag,studentized")]
    public void A_row_has_a_cell_for_each_column(string options, string header)
    {
        string[] lines = Run($"test 1..6 {options} --format csv").Output.Split('\n');
        Assert.Equal(header, lines[0]);
        Assert.Equal(header.Count(','), lines[1].Count(','));
    }

    [Theory]
    [InlineData("test 1..9 --lag 0", "--lag")]
    [InlineData("test 1..9 --lag 9", "smaller lag")]
    [InlineData("test 1..9 --threshold 3", "--statistic runs")]
    [InlineData("test 1..9 --statistic runs --threshold 10", "both sides")]
    [InlineData("test 1..9 --statistic bartels --studentize", "autocorrelation")]
    [InlineData("test 1..30 --studentize --method exact", "monte-carlo")]
    public void A_refusal_names_the_mend(string line, string mend)
    {
        var outcome = Run(line);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(mend, outcome.Error);
    }
}
