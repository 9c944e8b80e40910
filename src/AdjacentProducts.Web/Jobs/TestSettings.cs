namespace AdjacentProducts.Web;

/// <summary>The test that the settings ask for. A setting that its statistic has no use for is not read.</summary>
public sealed class TestSettings(Settings settings)
{
    private const int MostLags = 200;

    private static readonly Dictionary<string, Adjustment> Adjustments = new()
    {
        ["holm"] = Adjustment.Holm,
        ["bh"] = Adjustment.BenjaminiHochberg,
        ["none"] = Adjustment.None,
    };

    public Statistic Statistic => settings.Choice<Statistic>("statistic") ?? default;

    public bool HasLag => Statistic != Statistic.Runs;

    public bool HasThreshold => Statistic == Statistic.Runs;

    public bool HasRanks => Statistic is not (Statistic.Bartels or Statistic.Runs);

    public bool HasStudentize => Statistic == Statistic.Autocorrelation;

    public bool Ranks => HasRanks && settings.IsOn("ranks");

    public bool ScoresRanks => Ranks || Statistic == Statistic.Bartels;

    public bool Studentize => HasStudentize && settings.IsOn("studentize");

    public bool IsPatient => settings.IsOn("patient");

    public Adjustment Adjustment => Adjustments.GetValueOrDefault(settings["adjust"], Adjustment.Holm);

    public string[] AdjustmentArguments => Adjustment == Adjustment.Holm ? [] : ["--adjust", settings["adjust"]];

    /// <exception cref="InputException">The lag or the threshold is not valid.</exception>
    public TestOptions Options => new()
    {
        Statistic = Statistic,
        Alternative = settings.Choice<Alternative>("alternative") ?? default,
        Lag = Lag ?? 1,
        Threshold = HasThreshold ? settings.Number("threshold", "The threshold") : null,
        Ranks = Ranks,
        Studentize = Studentize,
    };

    private int? Lag => HasLag ? settings.Whole("lag", "The lag", 1, Source.MostValues) : null;

    /// <summary>The arguments that give the command these options, but for the method.</summary>
    public static IEnumerable<string> Arguments(TestOptions options)
    {
        List<string> words = [];
        if (options.Statistic != Statistic.Autocorrelation)
            words.AddRange("--statistic", Wording.Keyword(options.Statistic));
        if (options.Lag > 1)
            words.AddRange("--lag", Invariant($"{options.Lag}"));
        if (options.Threshold is { } threshold)
            words.AddRange("--threshold", threshold.ToString());
        if (options.Alternative != Alternative.TwoSided)
            words.AddRange("--alternative", Wording.Keyword(options.Alternative));
        return [.. words, .. Switches(options.Ranks, options.Studentize)];
    }

    public static IEnumerable<string> Arguments(CorrelogramOptions options) =>
        ["--max-lag", Invariant($"{options.MaxLag}"), .. Switches(options.Ranks, options.Studentize)];

    /// <summary>The command has more patience than the page, so it is told the method that was used.</summary>
    public static IEnumerable<string> Arguments(TestMethod method, int? samples)
    {
        string[] words = ["--method", Wording.Keyword(method)];
        return method == TestMethod.MonteCarlo ? [.. words, "--samples", Invariant($"{samples}")] : words;
    }

    /// <summary>The test's correlogram: R's 10·log₁₀ of the length in lags, and at least its own lag.</summary>
    /// <exception cref="InputException">The greatest lag is not valid.</exception>
    public CorrelogramOptions LagOptions(int length)
    {
        int usual = Math.Clamp(Lag ?? 1, (int)(10 * Math.Log10(length)), MostLags);
        int wanted = settings.Whole("max-lag", "The correlogram's last lag", 1, MostLags) ?? usual;
        return new()
        {
            MaxLag = Math.Min(wanted, length - 1),
            Ranks = ScoresRanks,
            Studentize = Studentize,
        };
    }

    private static IEnumerable<string> Switches(bool ranks, bool studentize)
    {
        if (ranks)
            yield return "--ranks";
        if (studentize)
            yield return "--studentize";
    }
}
