using System.Diagnostics;
using System.Xml.Linq;

namespace AdjacentProducts.Cli.Tests;

public sealed class FileTests : IDisposable
{
    private const string Table = "name;price\n=cmd();-1,5\nBo;3\n\"C;D\";2\n";
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_table_can_be_reordered_in_place()
    {
        string file = folder.Write("prices.csv", Table);
        Assert.Equal(0, Run($"max --file \"{file}\" --format csv --output \"{file}\"").Code);
        Assert.Equal("name;price\n\"C;D\";2\nBo;3\n'=cmd();-1,5\n".Split('\n').Order(), File.ReadAllText(file).Split('\n').Order());
        Assert.Equal(Run("max -1.5 3 2 --format lines").Output, Run($"cost --file \"{file}\" --format lines").Output);
        Assert.Equal(["prices.csv"], folder.Names);
    }

    [Theory]
    [InlineData(Table, "max")]
    [InlineData(Table, "max --format lines")]
    [InlineData(Table, "summary --format csv")]
    [InlineData(Table + "E;NA\n", "max --format csv --skip-missing")]
    [InlineData("# kept by hand\n" + Table, "max --format csv")]
    [InlineData(Table + "E;?\n", "max --format csv")]
    public void The_input_is_never_replaced_by_less_than_it_holds(string text, string command)
    {
        string file = folder.Write("prices.csv", text);
        Assert.Equal(2, Run($"{command} --file \"{file}\" --output \"{folder.PathOf("./prices.csv")}\"").Code);
        Assert.Equal(text, File.ReadAllText(file));
    }

    [Fact]
    public void A_failed_or_interrupted_run_leaves_the_old_output()
    {
        string file = folder.Write("out.txt", "old");
        Assert.Equal(1, Run($"find 22 1..4 --output \"{file}\"").Code);
        Assert.Equal(130, Run($"max 1..9 --output \"{file}\"", interrupted: true).Code);
        Assert.Equal("old", File.ReadAllText(file));
        Assert.Equal(["out.txt"], folder.Names);
    }

    [Theory]
    [InlineData("distribution 1..8 --mark 130", "marked: 130", "voucher cost")]
    [InlineData("distribution 5 5 5", "exact", "voucher cost")]
    [InlineData("distribution 1e400 2e400 3e400 5", "normal curve", "in units of")]
    [InlineData("distribution 1000000..1000005 --cost loop", "normal curve", "loop cost − ")]
    [InlineData("test 1..10 --statistic bartels", "observed", "Bartels rank ratio")]
    [InlineData("test 1..200000", "normal approximation", "lag-1 autocorrelation")]
    public void Plots_are_labelled_SVG(string command, string label, string axis)
    {
        Assert.Equal(0, Run($"{command} --plot \"{folder.PathOf("plot.svg")}\"").Code);
        string text = XDocument.Load(folder.PathOf("plot.svg")).Root.Value;
        Assert.All([label, axis, "share of orders"], expected => Assert.Contains(expected, text));
    }

    // There are more than 20! optima, so this ends only if the closed pipe is noticed.
    [Fact]
    public async Task A_closed_pipe_ends_quietly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The console stream of Windows hides a closed pipe.");
        string values = string.Join(' ', Enumerable.Range(1, 20).Select(i => $"0 {i}"));
        using var process = Process.Start(new ProcessStartInfo("dotnet", $"\"{typeof(App).Assembly.Location}\" min {values} --cost pairwise --all --limit 1e18") { RedirectStandardOutput = true, RedirectStandardError = true });
        Assert.StartsWith("cost 0:", await process.StandardOutput.ReadLineAsync(TestContext.Current.CancellationToken));
        process.StandardOutput.Close();
        bool ended = process.WaitForExit(60_000);
        process.Kill();
        Assert.Equal((true, 0, ""), (ended, process.ExitCode, await process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken)));
    }
}
