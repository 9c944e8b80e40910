using System.Diagnostics.CodeAnalysis;

namespace AdjacentProducts;

/// <summary>
/// A test of whether a series is in random order. Under the null hypothesis every order of the observed values is
/// equally likely, so ties need no correction. Tails include the observed value, and statistics are compared exactly.
/// </summary>
public sealed class SerialTest
{
    private const int FewestValues = 3;
    private const string Overloads = "They differ in the first parameter, which is not optional.";
    private readonly PreparedSeries prepared;
    private readonly NullModel model;
    private readonly Finding finding;
    private readonly Verdict verdict;
    private readonly int threads;

    private SerialTest(Series series, TestOptions options, WorkOptions work, TailCounts? shuffled)
    {
        var statistic = TestStatistic.For(options.Statistic);
        prepared = statistic.Prepare(series, options);
        var objective = new Objective(statistic.MeasureOf(prepared.Series, options.Lag));
        model = options.Studentize ? new StudentizedModel(objective) : new PairSumModel(objective);
        finding = new MethodChoice(model, TailsFor(options.Alternative), options, work) { Shuffled = shuffled }.Find();
        Options = options with { Samples = finding.Samples ?? options.Samples };
        verdict = new(model, finding, Options);
        threads = work.Threads;
    }

    /// <summary>
    /// The options that it ran with; for a long series <see cref="TestMethod.Auto"/> may have taken fewer samples.
    /// </summary>
    public TestOptions Options { get; }

    /// <summary>The number of values tested, which leaves out holes, and values at the threshold of runs.</summary>
    public int Count => Neighbours.Count;

    /// <summary>The number of holes that kept their places.</summary>
    public int Holes => prepared.Series.Holes.Length;

    /// <summary>The number of pairs of values that are a lag apart.</summary>
    public int Pairs => (int)Neighbours.Pairs;

    /// <summary>The statistic of the series. It is exact, unless it is studentised and so no fraction.</summary>
    public Rational Value => model.Value;

    /// <summary>The mean of the statistic over all orders: exact, but approximate for a studentised one.</summary>
    public Rational Mean => model.Mean;

    /// <summary>The variance of the statistic over all orders: exact, but approximate for a studentised one.</summary>
    public Rational Variance => model.Variance;

    /// <summary>
    /// How many standard deviations <see cref="Value"/> is above <see cref="Mean"/>; zero when no order differs.
    /// </summary>
    public double Z => model.Z;

    /// <summary>
    /// For the plain autocorrelation at lag 1, the least and the greatest value that any order has.
    /// Null for other statistics, and when holes break the series.
    /// </summary>
    public (Rational Min, Rational Max)? Range => field ??= FindRange();

    /// <summary>The method used; never <see cref="TestMethod.Auto"/>.</summary>
    public TestMethod Method => finding.Method;

    /// <summary>The p-value.</summary>
    public Probability PValue => finding.PValue;

    /// <summary>
    /// The p-value as a fraction, when the method is exact. Null too for a long series of two kinds of value, whose
    /// orders are a number of over 4,000 digits; <see cref="PValue"/> is then the exact sum, added up in floating
    /// point.
    /// </summary>
    public Rational? ExactPValue => finding.Fraction;

    /// <summary>For Monte Carlo, a 95% confidence interval for the exact p-value.</summary>
    public (double Low, double High)? Interval => finding.Interval;

    /// <summary>
    /// The tail that the p-value measures: the one asked for, or the smaller. Never <see cref="Alternative.TwoSided"/>.
    /// </summary>
    public Alternative Direction => finding.Tail == Alike ? Alternative.Positive : Alternative.Negative;

    /// <summary>For runs, how the values were parted.</summary>
    public RunsSplit? Split => prepared.Split;

    /// <summary>
    /// For ranks and runs, two values that count as different but seem to differ only by floating-point noise.
    /// </summary>
    public NearTie? NearTie => prepared.NearTie;

    /// <summary>Why the p-value may be far off, when it may be.</summary>
    public string? Caveat => verdict.Caveat;

    /// <summary>What the result means, in one plain sentence.</summary>
    public string Conclusion => verdict.Conclusion;

    private Neighbours Neighbours => model.Objective.Neighbours;

    private Tails Alike => model.Objective.Measure.Alike;

    /// <summary>Tests the series in the order given.</summary>
    /// <exception cref="InputException">
    /// There are fewer than three values, all are equal, or an option does not suit the statistic.
    /// </exception>
    /// <exception cref="TooMuchWorkException">The work would pass a limit in <paramref name="work"/>.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Overloads)]
    [SuppressMessage("ApiDesign", "RS0027", Justification = Overloads)]
    public static SerialTest Run(Values series, TestOptions? options = null, WorkOptions? work = null) =>
        Run(new Series(series), options, work);

    /// <summary>
    /// Tests a series with holes. Pairs that touch one drop out, and the values are permuted among the other places.
    /// </summary>
    /// <inheritdoc cref="Run(Values, TestOptions?, WorkOptions?)" path="/exception"/>
    [SuppressMessage("ApiDesign", "RS0026", Justification = Overloads)]
    public static SerialTest Run(Series series, TestOptions? options = null, WorkOptions? work = null) =>
        Run(series, options ?? new(), work ?? new(), shuffled: null);

    /// <summary>
    /// The statistic over all orders, to plot: exact if the test counted it, else a sample; null for a series too long
    /// to sample.
    /// </summary>
    public Distribution? NullDistribution(WorkOptions? work = null)
    {
        work ??= new();
        using var limit = Workers.Limit(work.Threads);
        if (finding.NullDistribution is { } known)
            return known(work);
        double affordable = Options.Patience.TotalSeconds * CostModel.Sampling.PlottedValuesPerSecond / Count;
        int samples = (int)Math.Min(Options.Samples, affordable);
        if (samples < Math.Min(Options.Samples, MethodChoice.FewestSamples))
            return null;
        return model.Sample(samples, Options.Seed, work);
    }

    /// <summary>The figures on one line, and then the conclusion.</summary>
    public override string ToString()
    {
        string statistic = Options.Studentize ? $"Studentized {Options.Statistic}" : $"{Options.Statistic}";
        string of = Options.Ranks ? "ranks" : "values";
        string figures = Invariant($"{statistic} at lag {Options.Lag} of {Count} {of}: {Value:G6}, z = {Z:0.####}");
        return $"{figures}, p = {PValue} ({Options.Alternative}, {Method}). {Conclusion}";
    }

    /// <summary>Takes the counts of random orders that were drawn beforehand, if it comes to sampling.</summary>
    internal static SerialTest Run(Series series, TestOptions options, WorkOptions work, TailCounts? shuffled)
    {
        using var limit = Workers.Limit(work.Threads);
        RequireTestable(series.Values);
        Require(options);
        return new(series, options, work, shuffled);
    }

    /// <summary>Refuses options that no series could be tested with.</summary>
    internal static void Require(TestOptions options)
    {
        TestStatistic.For(options.Statistic).Require(options);
        Distribution.RequireSamples(options.Samples);
    }

    private static void RequireTestable(Values values)
    {
        if (values.Count < FewestValues)
        {
            string present = values.Count == 1 ? "there is 1" : Invariant($"there are {values.Count}");
            throw new InputException(Invariant($"A test of randomness needs at least {FewestValues} values, and {present}. Give a longer series."));
        }
        if (values.PowerSums.SquaredDeviations.Sign == 0)
            throw new InputException("All the values are equal, so their order cannot be tested. Give values that differ.");
    }

    private Tails TailsFor(Alternative alternative) => alternative switch
    {
        Alternative.TwoSided => Tails.Both,
        Alternative.Positive => Alike,
        _ => Alike.Opposite(),
    };

    private (Rational Min, Rational Max)? FindRange()
    {
        if (Options.Statistic != Statistic.Autocorrelation || Options.Studentize || !Neighbours.IsUnbroken)
            return null;
        using var limit = Workers.Limit(threads);
        return model.Objective.Measure.Bounds(model.Objective);
    }
}
