namespace AdjacentProducts.Display;

/// <summary>One named series: its test, or why it has none.</summary>
public sealed record TestedSeries(string Name, SerialTest? Test, Probability? AdjustedPValue, InputException? Error)
{
    /// <summary>Whether its adjusted p-value is at most <see cref="ManyTests.Level"/>, and can be relied on.</summary>
    public bool StandsOut { get; init; }
}

/// <summary>
/// The tests of many named series, and the words for them. Names are the user's text, and come as they are.
/// </summary>
public sealed class ManyTests
{
    public const double Level = 0.05;
    private const int MostNamesListed = 5;
    private const int LongestListedName = 24;

    private readonly TestedSeries[] tested;

    private ManyTests(TestedSeries[] rows, TestOptions options, Adjustment adjustment)
    {
        Options = options;
        Adjustment = adjustment;
        int count = rows.Count(row => row.Test is not null);
        Rows = [.. rows.Select(row => row with { StandsOut = StandsOut(row, count) })];
        tested = [.. Rows.Where(row => row.Test is not null)];
    }

    public TestOptions Options { get; }

    public Adjustment Adjustment { get; }

    public IReadOnlyList<TestedSeries> Rows { get; }

    public string Question
    {
        get
        {
            string subject = Rows.Count == 1 ? "Is this series" : $"Are these {Wording.Count(Rows.Count)} series";
            return $"{subject} {(Options.Studentize ? "uncorrelated" : "in random order")}?";
        }
    }

    /// <summary>The rows' cells, after their headings. The last column says what was found, or the error.</summary>
    public IReadOnlyList<string[]> Table =>
        [["series", "n", "value", "p-value", "adjusted", "method", "finding"], .. Rows.Select(Cells)];

    public IEnumerable<(string Name, string Text)> Facts
    {
        get
        {
            yield return ("value", $"{Wording.Name(Options)} ({Wording.Keyword(Options.Alternative)})");
            yield return ("adjusted", AdjustmentText);
            if (Sampled.Any())
                yield return ("monte-carlo", SamplesText);
            foreach (string caveat in Caveats)
                yield return ("caveat", caveat);
        }
    }

    /// <summary>Why the table may mislead.</summary>
    public IEnumerable<string> Caveats
    {
        get
        {
            if (SamplesAreTooFew)
                yield return TooFewSamplesText;
            if (tested.Count(row => row.Test!.Caveat is not null) is > 0 and var count)
                yield return $"The curve fits {Series(count)} poorly, so {Wording.Agree(count, "its p-value", "their p-values")} may be far off. Monte Carlo is reliable here.";
        }
    }

    /// <summary>What the table shows, in plain sentences.</summary>
    public string Conclusion
    {
        get
        {
            int untested = Rows.Count - tested.Length;
            return untested == 0 ? Finding : $"{Finding} {Series(untested)} could not be tested.";
        }
    }

    private string Finding
    {
        get
        {
            string[] names = [.. tested.Where(row => row.StandsOut).Select(row => Shortened(row.Name))];
            string departure = Options.Studentize ? "correlated" : "not in random order";
            string among = tested.Length == 1
                ? "the series"
                : $"{Wording.Count(names.Length)} of the {Series(tested.Length)}";
            string list = names.Length <= MostNamesListed ? $": {string.Join(", ", names)}" : "";
            if (names.Length > 0)
                return $"There is evidence that {among} {Wording.Agree(names.Length, "is", "are")} {departure}{list}.";
            if (SamplesAreTooFew)
                return "This test cannot tell: too few random orders were drawn for so many series.";
            if (tested.Any(row => row.Test!.Caveat is not null))
                return "No series stands out, but where the curve fits poorly the test cannot tell.";
            return Options.Studentize
                ? "No series stands out, so there is no clear evidence of correlation, which does not prove that there is none."
                : "No series stands out, so there is no clear evidence against a random order, which does not prove that the order is random.";
        }
    }

    private IEnumerable<TestedSeries> Sampled => tested.Where(row => row.Test!.Method == TestMethod.MonteCarlo);

    /// <summary>
    /// What the least adjusted p-value of a lone series is, in units of one over its samples and itself.
    /// </summary>
    private int Handicap =>
        (Options.Alternative == Alternative.TwoSided ? 2 : 1) * (Adjustment == Adjustment.None ? 1 : tested.Length);

    private int FewestSamples => Sampled.Min(row => row.Test!.Options.Samples);

    /// <summary>Whether a sampled series could not stand out alone, and none does so with the help of others.</summary>
    private bool SamplesAreTooFew =>
        Sampled.Any() && Handicap / (FewestSamples + 1.0) > Level && !Sampled.Any(row => row.StandsOut);

    private string TooFewSamplesText
    {
        get
        {
            var least = Rational.From(Math.Min(1, Handicap / (FewestSamples + 1.0)));
            return $"The samples are too few: with {Wording.Count(FewestSamples)} of them, a series that stands out alone "
                + $"gets an adjusted p-value of {least:G2} at best. Take at least {Wording.Count((long)Math.Ceiling(Handicap / Level))} samples.";
        }
    }

    private string SamplesText
    {
        get
        {
            bool isUniform = Sampled.All(row => row.Test!.Options.Samples == FewestSamples);
            string orders = Wording.Count(FewestSamples, "random order") + (isUniform ? "" : " or more");
            return Invariant($"an estimate from {orders} (seed {Options.Seed})");
        }
    }

    private string AdjustmentText => Adjustment switch
    {
        Adjustment.Holm => $"by Holm's method for {Series(tested.Length)}: the chance of any false * is at most 5%",
        Adjustment.BenjaminiHochberg =>
            $"by Benjamini and Hochberg's method for {Series(tested.Length)}: if they are independent, on average at most 5% of those with a * are false",
        _ => "not at all: up to 5% of random series get a * by chance",
    };

    /// <summary>Tests each series that could be read. The others keep their error.</summary>
    /// <exception cref="InputException">None could be tested.</exception>
    public static ManyTests Run(
        IEnumerable<(string Name, Series? Series, string? Error)> inputs,
        TestOptions options,
        Adjustment adjustment,
        WorkOptions work)
    {
        var given = inputs.ToList();
        var readable = given.Select(input => input.Series).OfType<Series>();
        Queue<AdjustedTest> results = new(SerialTests.Run(readable, options, adjustment, work));
        var rows = new TestedSeries[given.Count];
        foreach (var (index, (name, series, error)) in given.Index())
        {
            var result = series is null ? null : results.Dequeue();
            rows[index] = result is null
                ? new(name, null, null, new(error ?? "It could not be read."))
                : new(name, result.Test, result.AdjustedPValue, result.Error);
        }

        if (rows.Any(row => row.Test is not null))
            return new(rows, options, adjustment);
        throw new InputException(rows is [var first, ..]
            ? $"No series could be tested. For '{Shortened(first.Name)}': {first.Error!.Message}"
            : "There is no series to test. Choose columns of numbers.");
    }

    /// <summary>Where a curve fits poorly, only Cantelli's and Bonferroni's inequalities are relied on.</summary>
    private static bool StandsOut(TestedSeries row, int count)
    {
        if (row.Test is not { } test || row.AdjustedPValue > Level)
            return false;
        return test.Caveat is null || (!test.Options.Studentize && 2 * count / (1 + test.Z * test.Z) <= Level);
    }

    private static string[] Cells(TestedSeries row)
    {
        if (row is not { Test: { } test, AdjustedPValue: { } adjusted })
            return [row.Name, "", "", "", "", "", row.Error!.Message];
        string value = test.Value.ToString(Invariant($"G{Wording.TellingDigits(test)}"));
        return
        [
            row.Name, Wording.Count(test.Count), value, test.PValue.ToString(2), adjusted.ToString(2),
            Wording.Keyword(test.Method), Remark(row, test),
        ];
    }

    private static string Remark(TestedSeries row, SerialTest test)
    {
        if (row.StandsOut)
            return test.Direction == Alternative.Positive ? "* alike" : "* alternating";
        return test.Caveat is null ? "" : "cannot tell";
    }

    private static string Series(int count) => Wording.Count(count, "series", "series");

    private static string Shortened(string name)
    {
        string printable = string.Concat(name.Select(letter => char.IsControl(letter) ? ' ' : letter));
        var letters = printable.EnumerateRunes();
        if (letters.Count() <= LongestListedName)
            return printable;
        return $"{string.Concat(letters.Take(LongestListedName - 1))}…";
    }
}
