namespace AdjacentProducts.Cli.Tests;

public class SearchTests
{
    [Theory]
    [InlineData("min 4 -5 7 2 -1 --choose 2", """{"cost":"-40","order":["-5","7"],"positions":[2,3]}""")]
    [InlineData("budget -8 -2 1 3", """{"count":"2","cost":"-8","order":["-2","3"],"nextCost":"-7"}""")]
    [InlineData("find 7 --family naturals", """{"cost":"7","order":["2","1","3"],"positions":[2,1,3],"outcome":"found","n":3}""")]
    [InlineData("find 13 --family naturals", """{"outcome":"impossible","nearest":["11","15"],"min":"1","max":null}""")]
    [InlineData("find 3 --family naturals --cost loop", """{"outcome":"impossible","nearest":["4"],"min":"4","max":null}""")]
    [InlineData("find 300.5 --family naturals", """{"outcome":"impossible","nearest":["300","301"],"min":"1","max":null}""")]
    [InlineData("gaps --family naturals", """{"gaps":["2","5","6","12","13","14","22"],"reachable":null,"undecided":[],"min":"1","max":null}""")]
    [InlineData("gaps --family naturals --cost pairwise --up-to 5", """{"gaps":["1","3","4"],"reachable":"2","undecided":[],"min":"1","max":"5"}""")]
    public void Json_has_these_fields(string line, string json)
    {
        var outcome = Run($"{line} --format json");
        Assert.Equal((json.Contains("impossible") ? 1 : 0, json), (outcome.Code, outcome.Output.TrimEnd()));
    }

    [Theory]
    [InlineData("max 1 2 3 --choose 2 --cost autocorrelation", "mean")]
    [InlineData("max 1 2 3 --choose 4", "Choose fewer")]
    [InlineData("max 1 2 3 --choose 0", "--choose")]
    [InlineData("max 1 2 3 --choose 2 --all", "--choose")]
    [InlineData("max 1 2 3 --choose 2 --top 2", "--choose")]
    [InlineData("budget -9 -2 1 3", "-8")]
    [InlineData("budget 5 --family arithmetic:-3,1", "list")]
    [InlineData("find 1e24 --family naturals", "100,000,000")]
    [InlineData("find 30 --family naturals --tolerance 1", "--tolerance")]
    [InlineData("find 30 --family naturals --left 2", "voucher, pairwise and loop")]
    [InlineData("gaps 1..4 --up-to 9", "naturals")]
    public void A_refusal_names_its_cause(string line, string cause)
    {
        var outcome = Run(line);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }

    [Fact]
    public void Chosen_rows_are_written_whole_and_never_over_the_input()
    {
        const string Table = "item,price\na,3\nb,-2\nc,1\nd,8\n";
        Assert.Equal("item,price\nb,-2\nd,8\n", Run("min --choose 2 --file - --format csv", Table).Output);

        string file = Path.GetTempFileName();
        File.WriteAllText(file, Table);
        var inPlace = Run($"min --choose 2 --file \"{file}\" --format csv --output \"{file}\"");
        string after = File.ReadAllText(file);
        File.Delete(file);
        Assert.Equal((2, Table), (inPlace.Code, after));
    }

    [Fact]
    public void Listed_orders_keep_values_of_any_length()
    {
        string huge = "1" + new string('0', 80) + "1";
        Assert.Equal($"1/3\n{huge}\n\n{huge}\n1/3\n", Run($"max 1/3 {huge} --cost pairwise --all --format lines").Output);
        Assert.Equal(
            "order,cost,position,value\n1,1.5,2,0.5\n1,1.5,1,3\n2,1.5,1,3\n2,1.5,2,0.5\n",
            Run("max 3 0.5 --cost pairwise --all --format csv").Output);
    }

    [Theory]
    [InlineData("min -30 2.125 400 5000 7 1/3 --explain")]
    [InlineData("cost 1..60 --explain")]
    [InlineData("max 1..30 --top 3")]
    [InlineData("max 1..1000 --choose 50")]
    [InlineData("budget 1e6")]
    [InlineData("find 86 --family naturals --cost loop")]
    [InlineData("gaps --family naturals --cost loop")]
    [InlineData("summary 1..20 --cost autocorrelation")]
    [InlineData("sequence --list")]
    public void Text_fits_the_width_and_keeps_its_words(string line)
    {
        static string[] Words(string text) => text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        foreach (int width in new[] { 40, 80 })
        {
            string fitted = Run(line, width: width).Output;
            Assert.All(fitted.Split('\n'), shown => Assert.InRange(shown.Length, 0, width));
            Assert.Empty(Words(Run(line).Output).Except(Words(fitted)));
        }
    }
}
