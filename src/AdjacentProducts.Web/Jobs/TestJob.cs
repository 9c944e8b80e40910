namespace AdjacentProducts.Web;

/// <summary>Whether a series is in random order, or each of many.</summary>
internal sealed class TestJob(Settings settings) : Job(settings, "series")
{
    private static readonly Query OfferToSample = new(
        "The normal curve fits these values poorly, and drawing random orders takes longer.",
        "Use Monte Carlo?",
        [new("Yes, take longer", [new("patient", Settings.On)])]);

    private readonly TestSettings choices = new(settings);

    private protected override void Answer(Source source)
    {
        if (source.Many is { } many)
            TestMany(source, many);
        else
            TestOne(source, source.Reading!);
    }

    private protected override IEnumerable<string> PlainCommands(Source source) => [Command(source, [])];

    private static Series? WithHoles(Reading? reading) => reading is null ? null : new(reading.Values, reading.Holes);

    private Tester TesterFor(IEnumerable<Reading> readings) =>
        new(new([.. readings.Select(reading => reading.Values)], choices.IsPatient, choices.ScoresRanks), Work);

    private void TestOne(Source source, Reading reading)
    {
        var series = WithHoles(reading)!;
        var tester = TesterFor([reading]);
        if (reading.Dropped > 0)
            Report.Notices.Add(Query.Of(Wording.DroppedValuesJoinNeighbours));
        Draw(FileNames.Series, SeriesPlot.Of(series, reading.Origin), FullWidth);
        ShowDraft();

        var test = tester.Test(series, choices.Options);
        Report.Verdict = new(Wording.Question(test), test.Conclusion, Fact.Of(Wording.Facts(test)));
        Report.WorkedSum = WorkedSums.Of(test, series);
        Report.Notices.AddRange(Notices(test));
        Report.Commands.Add(Command(source, TestSettings.Arguments(test.Method, test.Options.Samples)));
        OfferLines(FileNames.Test, () => ResultCsv.Of(test));
        ShowDraft();

        var (histogram, remark) = tester.PlotNull(series, test);
        Draw(FileNames.Histogram, histogram, HalfWidth, remark);
        Draw(FileNames.Pairs, LagPlot.Of(series, test.Options.Lag), HalfWidth);
        ShowDraft();

        var correlogram = tester.Correlate(series, choices.LagOptions(series.Length));
        Describe(correlogram, source);
        if (test.Caveat is not null || correlogram.CurveFitsPoorly)
            Report.Notices.Add(OfferToSample);
    }

    private void Describe(Correlogram correlogram, Source source)
    {
        var facts = Fact.Of(Wording.Facts(correlogram));
        Report.LagVerdict = new(Wording.Question(correlogram), Wording.Conclusion(correlogram), facts);
        Draw(FileNames.Correlogram, CorrelogramPlot.Of(correlogram, source.Reading!.Origin), HalfWidth);
        OfferLines(FileNames.Lags, () => ResultCsv.Of(correlogram));
        Report.Commands.Add(CommandLine.Of(
        [
            "correlogram",
            .. source.Arguments,
            .. TestSettings.Arguments(correlogram.Options),
            .. TestSettings.Arguments(correlogram.Method, correlogram.Samples),
        ]));
    }

    private IEnumerable<Query> Notices(SerialTest test)
    {
        if (Wording.DroppedAtThreshold(test) is { } dropped)
            yield return Query.Of(dropped);
        if (test.NearTie is not { } tie)
            yield break;
        string label = $"Yes, round to {Wording.Count(tie.Places, "place")}";
        var rounding = new Reply(label, [new(Names.Round, Invariant($"{tie.Places}"))]);
        yield return new(Wording.MayBeNoise(tie), "Are they meant to be equal?", [rounding]);
    }

    private void TestMany(Source source, ManySeries many)
    {
        var readings = many.Series.Select(one => one.Reading).OfType<Reading>().ToList();
        var tester = TesterFor(readings);
        if (readings.Any(reading => reading.Dropped > 0))
            Report.Notices.Add(Query.Of(Wording.DroppedValuesJoinNeighbours));
        ShowDraft();

        var inputs = many.Series.Select(one => (one.Name, WithHoles(one.Reading), one.Refusal?.Finding)).ToList();
        var tests = tester.TestMany(inputs, choices.Options, choices.Adjustment);
        Report.Verdict = new(tests.Question, tests.Conclusion, Fact.Of(tests.Facts));
        var marks = tests.Rows.Select(row => row.StandsOut).Prepend(false);
        Report.Table = [.. tests.Table.Zip(marks, (cells, standsOut) => new ResultRow(cells, standsOut))];
        OfferLines(FileNames.Test, () => ResultCsv.Of(tests, row => row.Error!.Message));

        var (index, first) = tests.Rows.Index().First(row => row.Item.Test is not null);
        var method = TestSettings.Arguments(first.Test!.Method, first.Test.Options.Samples);
        Report.WorkedSum = $"{first.Name}: {WorkedSums.Of(first.Test, WithHoles(many.Series[index].Reading)!)}";
        Report.Notices.AddRange(ManyNotices(tests));
        if (tests.Rows.Any(row => row.Test?.Caveat is not null))
            Report.Notices.Add(OfferToSample);
        Report.Commands.Add(Command(source, [.. choices.AdjustmentArguments, .. method]));
    }

    private IEnumerable<Query> ManyNotices(ManyTests tests)
    {
        const int MostNotices = 5;
        var notices =
            from row in tests.Rows
            where row.Test is not null
            from notice in Notices(row.Test!)
            select notice with { Finding = $"{row.Name}: {notice.Finding}" };
        return notices.Take(MostNotices);
    }

    private string Command(Source source, IEnumerable<string> more) =>
        CommandLine.Of(["test", .. source.Arguments, .. TestSettings.Arguments(choices.Options), .. more]);
}
