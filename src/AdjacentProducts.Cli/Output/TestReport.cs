using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>One test of randomness as text, as JSON fields and as a CSV row.</summary>
internal static class TestReport
{
    private const int DoubleDigits = 17;
    private const string UsualColumns = "n,statistic,value,mean,alternative,method,p_value";

    public static IEnumerable<string> Lines(SerialTest test) =>
    [
        .. Text.Wrap(Wording.Question(test)),
        "",
        .. Text.Wrap(test.Conclusion),
        "",
        .. Text.Fields([.. Wording.Facts(test)]),
    ];

    /// <summary>What the user should know about how the values were taken, with the flags that change it.</summary>
    public static IEnumerable<string> Notices(SerialTest test)
    {
        if (Wording.DroppedAtThreshold(test) is { } dropped)
            yield return $"{dropped} A --threshold that no value equals drops none.";
        if (test.NearTie is { } tie)
            yield return Invariant($"{Wording.MayBeNoise(tie)} If so, add --round {tie.Places}.");
    }

    /// <summary>
    /// A lag and studentising have a column only when they are used, so that other rows keep their shape.
    /// </summary>
    public static string CsvHeader(TestOptions options) =>
        string.Join(',', [UsualColumns, .. AddedColumns(options).Select(column => column.Name)]);

    public static string CsvRow(SerialTest test) => string.Join(',', (string[])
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

    public static void WriteFields(Utf8JsonWriter json, SerialTest test)
    {
        WriteSubject(json, test);
        WriteStatistic(json, test);
        WritePValue(json, test);
        WriteWords(json, test);
    }

    private static IEnumerable<(string Name, string Cell)> AddedColumns(TestOptions options)
    {
        if (options.Lag > 1)
            yield return ("lag", Invariant($"{options.Lag}"));
        if (options.Studentize)
            yield return ("studentized", "true");
    }

    private static string Rounded(SerialTest test, Rational figure) =>
        figure.ToString(Invariant($"G{Math.Max(DoubleDigits, Wording.TellingDigits(test))}"));

    private static void WriteSubject(Utf8JsonWriter json, SerialTest test)
    {
        var options = test.Options;
        json.WriteNumber("n", test.Count);
        json.WriteString("statistic", Wording.Keyword(options.Statistic));
        json.WriteBoolean("ranks", options.Ranks || options.Statistic == Statistic.Bartels);
        json.WriteString("alternative", Wording.Keyword(options.Alternative));
        json.WriteNumber("lag", options.Lag);
        json.WriteNumber("pairs", test.Pairs);
        json.WriteNumber("holes", test.Holes);
        json.WriteBoolean("studentized", options.Studentize);
        if (test.Split is not { } split)
            return;
        json.WriteRounded("threshold", split.Threshold);
        json.WriteNumber("below", split.Below);
        json.WriteNumber("above", split.Above);
        json.WriteNumber("dropped", split.Dropped);
    }

    private static void WriteStatistic(Utf8JsonWriter json, SerialTest test)
    {
        json.WriteRaw("value", Rounded(test, test.Value));
        if (!test.Options.Studentize)
            json.WriteExact("exactValue", test.Value);
        json.WriteRaw("mean", Rounded(test, test.Mean));
        json.WriteRounded("variance", test.Variance);
        json.WriteNumber("z", test.Z);
        if (test.Range is not var (min, max))
            return;
        json.WriteRounded("min", min);
        json.WriteRounded("max", max);
    }

    private static void WritePValue(Utf8JsonWriter json, SerialTest test)
    {
        json.WriteString("method", Wording.Keyword(test.Method));
        json.WriteRaw("pValue", test.PValue.ToString(DoubleDigits));
        json.WriteNumber("log10PValue", test.PValue.Log10);
        if (test.ExactPValue is { } exact)
            json.WriteString("exactPValue", Wording.Fraction(exact));
        if (test.Interval is not var (low, high))
            return;
        json.WriteNumber("samples", test.Options.Samples);
        json.WriteExact("seed", test.Options.Seed);
        json.WriteArray("interval", [low, high], json.WriteNumberValue);
    }

    private static void WriteWords(Utf8JsonWriter json, SerialTest test)
    {
        json.WriteString("direction", Wording.Keyword(test.Direction));
        json.WriteString("statisticText", Wording.Name(test.Options));
        json.WriteString("methodText", Wording.Method(test));
        json.WriteString("conclusion", test.Conclusion);
        if (test.Caveat is { } caveat)
            json.WriteString("caveat", caveat);
        json.WriteArray("notices", Wording.Notices(test), json.WriteStringValue);
    }
}
