using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary><c>test --each</c> and <c>test --by</c>: one row for each series.</summary>
internal static class ManySeriesTest
{
    private const int LongestName = 32;
    private const int DoubleDigits = 17;

    /// <summary>Past this many series, each one's notices are left to its JSON.</summary>
    private const int MostNotices = 5;

    private static readonly Dictionary<string, Adjustment> Adjustments = new()
    {
        ["holm"] = Adjustment.Holm,
        ["bh"] = Adjustment.BenjaminiHochberg,
        ["none"] = Adjustment.None,
    };

    public static Choice<Adjustment> Adjust { get; } =
        new("--adjust", "How p-values allow for the number of series, with --each or --by (default: holm).", Adjustments);

    public static ExitCode Run(Call call, Destination destination, TestOptions options)
    {
        var adjustment = Adjust.Read(call) ?? Adjustment.Holm;
        var series = ValueOptions.ReadMany(call, destination);
        if (series.Any(one => one.Reading?.Dropped > 0))
            call.Notice(Wording.DroppedValuesJoinNeighbours);

        var inputs = series.Select(one => (one.Name, WithHoles(one.Reading), one.Error));
        var tests = WorkFlags.Run(call, "Testing series", work => ManyTests.Run(inputs, options, adjustment, work));
        PassOnNotices(call, tests, destination.Format);
        if (destination.Format == Format.Json)
            destination.WriteJson(json => WriteFields(json, tests));
        else if (destination.Format == Format.Csv)
            destination.WriteLines(ResultCsv.Of(tests, row => Error(row, tests)));
        else
            destination.WriteLines(TextLines(tests));
        return ExitCode.Done;
    }

    private static Series? WithHoles(Reading? reading) => reading is null ? null : new(reading.Values, reading.Holes);

    private static void PassOnNotices(Call call, ManyTests tests, Format format)
    {
        string[] notices =
        [
            .. from row in tests.Rows
               where row.Test is not null
               from notice in TestReport.Notices(row.Test!)
               select $"{Text.Clip(row.Name, LongestName)}: {notice}",
        ];
        foreach (string notice in notices.Take(MostNotices))
            call.Notice(notice);
        if (notices.Length > MostNotices)
            call.Notice($"--format json lists these and {Wording.Count(notices.Length - MostNotices)} more, each with its series.");
        if (format == Format.Text)
            return;
        foreach (string caveat in tests.Caveats)
            call.Notice(caveat);
    }

    private static IEnumerable<string> TextLines(ManyTests tests)
    {
        var table = tests.Table;
        string[] errors = [.. tests.Rows.Where(row => row.Error is not null).Select(ErrorLine)];
        foreach (var (row, cells) in tests.Rows.Zip(table.Skip(1)))
        {
            cells[0] = Text.Clip(row.Name, LongestName);
            if (row.Error is not null)
                cells[^1] = "not tested";
        }
        return
        [
            tests.Question,
            "",
            .. Text.Columns(table, leftAligned: [0, table[0].Length - 2]),
            "",
            .. Text.Fields([.. tests.Facts, .. errors.Select(error => ("not tested", error))]),
            "",
            .. Text.Wrap(tests.Conclusion),
        ];

        string ErrorLine(TestedSeries row) =>
            $"{Text.Clip(row.Name, LongestName)}: {LineFit.Printable(Error(row, tests))}";
    }

    private static void WriteFields(Utf8JsonWriter json, ManyTests tests)
    {
        json.WriteString("adjust", Adjustments.Single(entry => entry.Value == tests.Adjustment).Key);
        json.WriteObjects("series", tests.Rows, row =>
        {
            json.WriteString("name", row.Name);
            if (row is not { Test: { } test, AdjustedPValue: { } adjusted })
            {
                json.WriteString("error", Error(row, tests));
                return;
            }
            TestReport.WriteFields(json, test);
            json.WriteRaw("adjustedPValue", adjusted.ToString(DoubleDigits));
        });
        json.WriteString("conclusion", tests.Conclusion);
        if (tests.Caveats.Any())
            json.WriteString("caveat", string.Join(' ', tests.Caveats));
    }

    private static string Error(TestedSeries row, ManyTests tests) =>
        row.Error is TooMuchWorkException problem ? TestFlags.Mended(problem, tests.Options) : row.Error!.Message;
}
