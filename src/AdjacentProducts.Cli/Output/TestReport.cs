using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>One test of randomness as text and as JSON fields.</summary>
internal static class TestReport
{
    private const int DoubleDigits = 17;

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

    public static void WriteFields(Utf8JsonWriter json, SerialTest test)
    {
        WriteSubject(json, test);
        WriteStatistic(json, test);
        WritePValue(json, test);
        WriteWords(json, test);
    }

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
        json.WriteRaw("value", ResultCsv.Rounded(test, test.Value));
        if (!test.Options.Studentize)
            json.WriteExact("exactValue", test.Value);
        json.WriteRaw("mean", ResultCsv.Rounded(test, test.Mean));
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
