using System.Text;

namespace AdjacentProducts.Cli;

internal sealed class TestCommand() : Subcommand(
    "test",
    "Is the series in random order? A test of serial correlation, exact wherever that is feasible.",
    [
        "test --file flows.csv --column volume",
        "test --file flows.csv --column volume --lag 12 --keep-missing",
        "test 9 12 4 3 0 4 2 1 4 2 9 7 --statistic bartels --alternative positive --plot null.svg",
        "test 1 1 1 0 0 0 0 1 1 1 0 0 --statistic runs",
    ],
    [.. ValueOptions.ForSeries, .. ValueOptions.ForMany, .. TestFlags.All, ManySeriesTest.Adjust, Plot],
    Format.Text, Format.Json, Format.Csv)
{
    private static readonly Option<string> Plot = new("--plot")
    {
        Description = "Also draw the statistic over all orders, with the observed value.",
        HelpName = "file.svg",
    };

    protected override ExitCode Run(Call call, Destination destination)
    {
        if (ValueOptions.AreMany(call))
        {
            call.Forbid("draws one series. Leave it out, or choose one with --column alone", Plot);
            return ManySeriesTest.Run(call, destination, TestFlags.Read(call, plots: false));
        }

        call.Forbid("is for many series. Add --each or --by, or leave it out", ManySeriesTest.Adjust);
        var options = TestFlags.Read(call, plots: call.Has(Plot));
        var plot = destination.SideFile(Plot);
        var reading = ValueOptions.Read(call, destination);
        if (reading.Dropped > 0)
            call.Notice(Wording.DroppedValuesJoinNeighbours);

        var test = Test(call, new(reading.Values, reading.Holes), options);
        foreach (string notice in TestReport.Notices(test))
            call.Notice(notice);
        if (test.Caveat is { } caveat && destination.Format != Format.Text)
            call.Notice(caveat);
        plot?.Write(stream => stream.Write(Encoding.UTF8.GetBytes(Draw(call, test))));

        if (destination.Format == Format.Json)
            destination.WriteJson(json => TestReport.WriteFields(json, test));
        else if (destination.Format == Format.Csv)
            destination.WriteLines(ResultCsv.Of(test));
        else
            destination.WriteLines(TestReport.Lines(test));
        return ExitCode.Done;
    }

    private static SerialTest Test(Call call, Series series, TestOptions options)
    {
        try
        {
            return WorkFlags.Run(call, "Testing", work => SerialTest.Run(series, options, work));
        }
        catch (TooMuchWorkException problem)
        {
            throw new InputException(TestFlags.Mended(problem, options));
        }
    }

    private static string Draw(Call call, SerialTest test) =>
        WorkFlags.Run(call, "Plotting", work => DistributionPlot.Of(test, work)).ToFile();
}
