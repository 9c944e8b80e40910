using System.CommandLine;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Cli.Tests;

public class HelpTests
{
    public static TheoryData<string> Commands => [.. App.Root.Subcommands.Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_has_examples_that_work(string command)
    {
        string shown = Run($"{command} --help", width: 40).Output.Split("Examples:")[1];
        string[] examples = Regex.Replace(shown, @" \\\n +", " ").Split("adjprod ", StringSplitOptions.TrimEntries)[1..];
        Assert.Equal(((RunnableCommand)Find(command)).Examples, examples);

        using var folder = new Folder();
        var rows = Enumerable.Range(1, 300).Select(i => $"a,{i * 7919 % 1013},{i * 31 % 97}\n");
        string table = folder.Write("table.csv", "name,price,volume\n" + string.Concat(rows));
        foreach (string example in examples.Where(example => !example.Contains("1..18")))
        {
            string column = Regex.IsMatch(example, "--(column|each)") ? "" : " --column 2";
            string line = Regex.Replace(example, @"\w+\.csv", _ => $"\"{table}\"{column}");
            line = Regex.Replace(line, @"\w+\.svg|(?<=--checkpoint )\w+", name => $"\"{folder.PathOf(name.Value)}\"");
            var outcome = Run(line);
            Assert.True(outcome.Code == 0, $"{example}: {outcome.Error}");
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_fits_the_width_and_loses_no_word(string command)
    {
        var symbols = Find(command).Arguments.Concat<Symbol>(Find(command).Options).Where(symbol => !symbol.Hidden);
        foreach (int width in new[] { 40, 60, 80 })
        {
            string help = Run($"{command} --help", width: width).Output;
            Assert.All(help.Split('\n'), line => Assert.InRange(line.Length, 0, width));
            string flowed = Regex.Replace(help, @"\s+", " ");
            Assert.All(symbols, symbol => Assert.Contains(symbol.Name, flowed));
            Assert.All(symbols, symbol => Assert.Contains(symbol.Description, flowed));
        }
    }

    [Fact]
    public void Help_groups_the_options_and_defines_the_costs() => Assert.Matches(
        @"(?s)\nInput:.*--file.*\nMethod:.*--cost.*--samples.*\nOutput:.*--plot.*--output.*\nCosts:.*loop +ab \+ bc \+ ca",
        Run("distribution --help").Output);

    [Fact]
    public void Usage_offers_no_argument_that_is_only_there_to_be_refused() =>
        Assert.Contains("\n  adjprod read [options]\n", Run("read --help").Output);

    [Fact]
    public void Every_cost_has_a_definition() =>
        Assert.Equal(Cost.Named.Select(cost => cost.Name), CostOptions.Definitions.Select(definition => definition.Name));

    [Theory]
    [InlineData("distribution", "10m")]
    [InlineData("find", "10s")]
    [InlineData("gaps", "1m")]
    public void Each_command_states_its_own_time_limit(string command, string limit) =>
        Assert.Contains($"(default: {limit})", Find(command).Options.Single(option => option.Name == "--max-time").Description);

    private static Command Find(string name) => App.Root.Subcommands.Single(command => command.Name == name);
}
