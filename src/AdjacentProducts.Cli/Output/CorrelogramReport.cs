using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>A correlogram as text, JSON or CSV.</summary>
internal static class CorrelogramReport
{
    public static void Write(Correlogram correlogram, Destination destination)
    {
        if (destination.Format == Format.Json)
            destination.WriteJson(json => WriteFields(json, correlogram));
        else if (destination.Format == Format.Csv)
            destination.WriteLines(ResultCsv.Of(correlogram));
        else
            WriteText(correlogram, destination);
    }

    private static void WriteText(Correlogram correlogram, Destination destination)
    {
        // What was read goes first, so that the verdict comes last.
        string[] origin = destination.Footer is { } footer ? [footer] : [];
        destination.Footer = null;
        destination.WriteLines(
        [
            Wording.Question(correlogram),
            .. origin,
            "",
            .. new LagChart(correlogram).Lines(),
            "",
            .. Text.Fields([.. LagChart.Key(correlogram), .. Wording.Facts(correlogram)]),
            "",
            .. Text.Wrap(Wording.Conclusion(correlogram)),
        ]);
    }

    private static void WriteFields(Utf8JsonWriter json, Correlogram correlogram)
    {
        var options = correlogram.Options;
        json.WriteNumber("n", correlogram.Series.Values.Count);
        json.WriteNumber("holes", correlogram.Series.Holes.Length);
        json.WriteBoolean("ranks", options.Ranks);
        json.WriteBoolean("studentized", options.Studentize);
        json.WriteNumber("level", options.Level);
        json.WriteString("method", Wording.Keyword(correlogram.Method));
        json.WriteString("methodText", Wording.Method(correlogram));
        if (correlogram.Samples is { } samples)
        {
            json.WriteNumber("samples", samples);
            json.WriteExact("seed", options.Seed);
        }

        json.WriteObjects("lags", correlogram.Lags, lag => WriteFields(json, lag));
        json.WriteStartObject("ljungBox");
        json.WriteNumber("value", correlogram.LjungBox);
        json.WriteRaw("pValue", correlogram.LjungBoxPValue.ToString(17));
        json.WriteEndObject();

        json.WriteString("verdict", Wording.Keyword(correlogram.Verdict));
        json.WriteString("conclusion", Wording.Conclusion(correlogram));
        if (Wording.Caveat(correlogram) is { } caveat)
            json.WriteString("caveat", caveat);
    }

    private static void WriteFields(Utf8JsonWriter json, CorrelogramLag lag)
    {
        json.WriteNumber("lag", lag.Lag);
        json.WriteNumber("value", lag.Value);
        json.WriteExact("exactAutocorrelation", lag.Autocorrelation);
        json.WriteNumber("pairs", lag.Pairs);
        json.WriteRounded("mean", lag.Mean);
        json.WriteRounded("variance", lag.Variance);
        json.WriteRaw("pValue", lag.PValue.ToString(17));
        json.WriteRaw("adjustedPValue", lag.AdjustedPValue.ToString(17));
        json.WriteArray("band", [lag.Band.Low, lag.Band.High], json.WriteNumberValue);
        json.WriteArray("jointBand", [lag.JointBand.Low, lag.JointBand.High], json.WriteNumberValue);
    }
}
