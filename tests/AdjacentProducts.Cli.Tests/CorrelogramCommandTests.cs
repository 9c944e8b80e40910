using System.Xml.Linq;

namespace AdjacentProducts.Cli.Tests;

public sealed class CorrelogramCommandTests : IDisposable
{
    private const string Cycle = "correlogram 3 8 9 4 1 2 NA 7 9 5 2 1 6 9 6 2 1 --keep-missing --max-lag 6 --samples 4000";
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Json_has_every_field()
    {
        var json = Run("correlogram 1..5 --max-lag 2 --format json").Json();
        Assert.Equal((5, "exact"), (json.GetProperty("n").GetInt32(), json.GetProperty("method").GetString()));
        var first = json.GetProperty("lags")[0];
        string[] names = ["lag", "value", "pairs", "mean", "variance", "pValue", "adjustedPValue"];
        Assert.Equal([1, 0.4, 4, -0.2, 0.108, 16.0 / 120, 16.0 / 120], names.Select(name => first.GetProperty(name).GetDouble()));
        Assert.Equal([-0.8, 0.4], first.GetProperty("band").EnumerateArray().Select(edge => Math.Round(edge.GetDouble(), 12)));
        Assert.Equal(2, first.GetProperty("jointBand").GetArrayLength());
        Assert.Equal(1.5166667, json.GetProperty("ljungBox").GetProperty("value").GetDouble(), 1e-7);
        Assert.Equal(88.0 / 120, json.GetProperty("ljungBox").GetProperty("pValue").GetDouble());
    }

    [Fact]
    public void Csv_holds_the_figures_of_the_json()
    {
        var lag = Run($"{Cycle} --format json").Json().GetProperty("lags")[2];
        string[][] rows = [.. Run($"{Cycle} --format csv").Output.TrimEnd().Split('\n').Select(line => line.Split(','))];
        var row = rows[0].Zip(rows[3]).ToDictionary();
        Assert.Equal(7, rows.Length);
        Assert.Equal(("12", "monte-carlo"), (row["pairs"], row["method"]));
        Assert.Equal(lag.GetProperty("adjustedPValue").GetRawText(), row["adjusted_p_value"]);
        Assert.Equal(lag.GetProperty("jointBand")[0].GetRawText(), row["joint_band_low"]);
    }

    [Theory]
    [InlineData(24)]
    [InlineData(40)]
    [InlineData(80)]
    public void Bars_fit_the_width_and_pass_a_bracket_just_where_a_lag_stands_out(int width)
    {
        string[] lines = Run(Cycle, width: width).Output.TrimEnd().Split('\n');
        Assert.All(lines, line => Assert.InRange(line.Length, 0, width));
        string[] bars = [.. lines.Where(line => line.Contains('|'))];
        Assert.Equal([false, false, true, false, false, true], bars.Select(bar => bar.Contains('*')));
        Assert.All(bars, bar => Assert.Equal(bar.Contains('*'), bar.Contains("█[") || bar.Contains("]█")));
        Assert.EndsWith("explain.", lines[^1]);
    }

    [Fact]
    public void A_curve_that_fits_poorly_marks_no_lag()
    {
        string rare = string.Join('\n', Enumerable.Range(0, 2000).Select(place => place is 5 or 6 or 7 || place % 150 == 0 ? 1 : 0));
        var json = Run("correlogram --file - --method normal --format json", rare);
        Assert.True(json.Json().GetProperty("lags")[0].GetProperty("adjustedPValue").GetDouble() < 0.05);
        Assert.Contains("fits poorly", json.Error);
        string text = Run("correlogram --file - --method normal", rare).Output;
        Assert.Contains("cannot tell", text);
        Assert.DoesNotContain(text.Split('\n'), line => line.Contains('|') && line.Contains('*'));
    }

    [Fact]
    public void The_plot_has_the_series_above_its_lags_and_keeps_a_name_as_text()
    {
        string plot = folder.PathOf("lags.svg");
        var outcome = Run($"correlogram --file - --column 2 --keep-missing --plot \"{plot}\"", "day,<b>&\uFFFFx\n1,3\n2,8\n3,NA\n4,4\n5,1\n6,2\n");
        Assert.Equal(0, outcome.Code);
        var svg = XDocument.Load(plot).Root;
        string text = string.Join(' ', svg.Descendants().Where(element => element.Name.LocalName == "text").Select(element => element.Value));
        Assert.Matches("5 values in order, and 1 missing.*<b>& x.*Autocorrelation, with 95% bands from all orders", text);
        string[] ids = [.. svg.Descendants().Attributes("id").Select(id => id.Value)];
        Assert.Equal(ids, ids.Distinct());
    }

    [Theory]
    [InlineData("1..9 --max-lag 9", "lags 1 to 8")]
    [InlineData("1..9 --level 95", "such as 0.95")]
    [InlineData("1..9 --level 1e999", "such as 0.95")]
    [InlineData("1..9 --method beta", "Choose one of")]
    [InlineData("1..9 --method normal --seed 2", "--seed is for random orders")]
    [InlineData("1..30 --method exact", "Use Monte Carlo")]
    [InlineData("1..9000 --samples 10000000 --max-time 1s", "Take fewer samples")]
    public void Bad_input_gets_one_line(string arguments, string cause)
    {
        var outcome = Run($"correlogram {arguments}");
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(cause, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }
}
