using System.Buffers;

namespace AdjacentProducts.Display;

/// <summary>Results as lines of CSV, with their header first.</summary>
public static class ResultCsv
{
    private const int DoubleDigits = 17;
    private const string TestColumns = "n,statistic,value,mean,alternative,method,p_value";

    private const string LagColumns =
        "lag,value,pairs,mean,variance,p_value,adjusted_p_value,band_low,band_high,joint_band_low,joint_band_high,method";

    private static readonly SearchValues<char> FormulaStarts = SearchValues.Create("=+-@＝＋－＠");
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t|\"\r\n");

    public static IEnumerable<string> Of(Distribution distribution) => distribution.Counts
        .Select(entry => Invariant($"{entry.Cost},{entry.Count}"))
        .Prepend(distribution.IsExact ? "cost,count" : "cost,sampled_count");

    public static IEnumerable<string> Of(SerialTest test) => [Header(test.Options), Row(test)];

    public static IEnumerable<string> Of(Correlogram correlogram) =>
        correlogram.Lags.Select(lag => Row(lag, correlogram.Method)).Prepend(LagColumns);

    /// <param name="tests">The tests.</param>
    /// <param name="describe">Words the error of a series that has no test.</param>
    public static IEnumerable<string> Of(ManyTests tests, Func<TestedSeries, string> describe)
    {
        string header = Header(tests.Options);
        string blanks = new(',', header.Count(letter => letter == ','));
        yield return $"name,{header},adjusted_p_value,error";
        foreach (var row in tests.Rows)
        {
            yield return row is { Test: { } test, AdjustedPValue: { } adjusted }
                ? $"{Cell(row.Name)},{Row(test)},{adjusted.ToString(DoubleDigits)},"
                : $"{Cell(row.Name)},{blanks},,{Cell(describe(row))}";
        }
    }

    /// <summary>A user's text as one cell. An apostrophe keeps a spreadsheet from running it as a formula.</summary>
    public static string Cell(string text)
    {
        if (LooksLikeFormula(text))
            text = $"'{text}";
        bool needsQuotes = text.AsSpan().ContainsAny(NeedQuotes) || text is ['#' or ' ', ..] or [.., ' '];
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    /// <summary>A statistic or its mean to a double's digits, or as many as tell them apart.</summary>
    public static string Rounded(SerialTest test, Rational figure) =>
        figure.ToString(Invariant($"G{Math.Max(DoubleDigits, Wording.TellingDigits(test))}"));

    private static bool LooksLikeFormula(string text)
    {
        if (text is ['\t' or '\r', _, ..])
            return true;
        bool startsLikeOne = text.TrimStart() is [var first, _, ..] && FormulaStarts.Contains(first);
        return startsLikeOne && !Rational.TryParse(text, out _);
    }

    private static string Header(TestOptions options) =>
        string.Join(',', [TestColumns, .. AddedColumns(options).Select(column => column.Name)]);

    private static string Row(SerialTest test) => string.Join(',', (string[])
    [
        Invariant($"{test.Count}"),
        Wording.Keyword(test.Options.Statistic),
        Rounded(test, test.Value),
        Rounded(test, test.Mean),
        Wording.Keyword(test.Options.Alternative),
        Wording.Keyword(test.Method),
        test.PValue.ToString(DoubleDigits),
        .. AddedColumns(test.Options).Select(column => column.Cell),
    ]);

    /// <summary>
    /// A lag and studentising have a column only when they are used, so that other rows keep their shape.
    /// </summary>
    private static IEnumerable<(string Name, string Cell)> AddedColumns(TestOptions options)
    {
        if (options.Lag > 1)
            yield return ("lag", Invariant($"{options.Lag}"));
        if (options.Studentize)
            yield return ("studentized", "true");
    }

    private static string Row(CorrelogramLag lag, TestMethod method) => string.Join(
        ',',
        Invariant($"{lag.Lag},{lag.Value},{lag.Pairs},{lag.Mean:G17},{lag.Variance:G17}"),
        lag.PValue.ToString(DoubleDigits),
        lag.AdjustedPValue.ToString(DoubleDigits),
        Invariant($"{lag.Band.Low},{lag.Band.High},{lag.JointBand.Low},{lag.JointBand.High}"),
        Wording.Keyword(method));
}
