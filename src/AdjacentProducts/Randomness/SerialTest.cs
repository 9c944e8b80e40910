namespace AdjacentProducts;

/// <summary>
/// A test of whether a series is in random order. Under the null hypothesis every order of the observed values is equally
/// likely, so ties need no correction. Tails include the observed value, and statistics are compared exactly.
/// </summary>
public sealed class SerialTest
{
    private const int FewestSamples = 1000;
    private readonly Objective objective;
    private readonly Values series;
    private Distribution? counted;

    private SerialTest(Values values, TestOptions options)
    {
        Options = options;
        series = options.Ranks || options.Statistic == Statistic.Bartels ? Midranks(values) : values;
        objective = options.Statistic switch
        {
            Statistic.Autocorrelation => new(Cost.Autocorrelation, series),
            Statistic.WaldWolfowitz => new(Cost.Loop, series),
            _ => Objective.VonNeumann(series),
        };
    }

    /// <summary>The options that it ran with; for a long series <see cref="TestMethod.Auto"/> may have taken fewer samples.</summary>
    public TestOptions Options { get; private set; }

    /// <summary>The number of values.</summary>
    public int Count => series.Count;

    /// <summary>The statistic of the series.</summary>
    public Rational Value => objective.Observed;

    /// <summary>The mean of the statistic over all orders.</summary>
    public Rational Mean => objective.Mean;

    /// <summary>The variance of the statistic over all orders.</summary>
    public Rational Variance => objective.Variance;

    /// <summary>How many standard deviations <see cref="Value"/> is above <see cref="Mean"/>; zero when no order differs.</summary>
    public double Z => Variance.Sign == 0 ? 0 : ((Value - Mean) / Variance.ApproximateSquareRoot()).ToDouble();

    /// <summary>For the autocorrelation, the least and the greatest value that any order has.</summary>
    public (Rational Min, Rational Max)? Range =>
        field ??= Options.Statistic == Statistic.Autocorrelation ? (Cost.Autocorrelation.Min(series).Cost, Cost.Autocorrelation.Max(series).Cost) : null;

    /// <summary>The method used; never <see cref="TestMethod.Auto"/>.</summary>
    public TestMethod Method { get; private set; }

    /// <summary>The p-value.</summary>
    public Probability PValue { get; private set; }

    /// <summary>The p-value as a fraction, when the method is exact.</summary>
    public Rational? ExactPValue { get; private set; }

    /// <summary>For Monte Carlo, a 95% confidence interval for the exact p-value.</summary>
    public (double Low, double High)? Interval { get; private set; }

    /// <summary>Why the p-value may be far off, when it may be.</summary>
    public string? Caveat => Method == TestMethod.Normal && Approximations.NormalFitsPoorly(series.PowerSums)
        ? "A few extreme or rare values dominate, so the normal curve fits poorly and this p-value may be far off. Monte Carlo is reliable here."
        : null;

    /// <summary>What the result means, in one plain sentence.</summary>
    public string Conclusion
    {
        get
        {
            bool alike = Options.Alternative == Alternative.TwoSided ? Value > Mean != objective.FreeEnds : Options.Alternative == Alternative.Positive;
            string pattern = alike ? "neighbouring values are more alike than chance would explain, as with a trend, a drift or slow cycles"
                : "high and low values alternate more than chance would explain";
            string sought = Options.Alternative == Alternative.TwoSided ? "a pattern" : alike ? "a likeness of neighbours" : "an alternation";
            return Variance.Sign == 0 ? "Every order of these values has the same statistic, so this test can say nothing about them." : PValue.Value switch
            {
                <= 0.01 => $"There is strong evidence that the order is not random: {pattern}.",
                <= 0.05 => $"There is some evidence that the order is not random: {pattern}.",
                _ => $"Chance could well give {sought} as strong as this, so the test finds no clear evidence against a random order, which does not prove that the order is random.",
            };
        }
    }

    private Tails Tails => Options.Alternative == Alternative.TwoSided ? Tails.Both : Options.Alternative == Alternative.Positive != objective.FreeEnds ? Tails.High : Tails.Low;

    /// <summary>Tests the series in the order given.</summary>
    /// <exception cref="InputException">There are fewer than three values, all are equal, or the method does not suit the statistic.</exception>
    /// <exception cref="TooMuchWorkException">The work would pass a limit in <paramref name="work"/>.</exception>
    public static SerialTest Run(Values series, TestOptions? options = null, WorkOptions? work = null)
    {
        (options, work) = (options ?? new(), work ?? new());
        if (series.Count < 3)
            throw new InputException(Invariant($"A test of randomness needs at least 3 values, and there are {series.Count}. Give a longer series."));
        if (series.PowerSums.SquaredDeviations.Sign == 0)
            throw new InputException("All the values are equal, so their order cannot be tested. Give values that differ.");
        if (options.Method == TestMethod.Beta && options.Statistic != Statistic.Bartels)
            throw new InputException("The beta method is for the Bartels statistic only. Choose that statistic, or another method.");
        Distribution.RequireSamples(options.Samples);
        var test = new SerialTest(series, options);
        if (options.Method is not (TestMethod.Auto or TestMethod.Exact) || !test.TryExact(work))
            test.Approximate(work);
        return test;
    }

    /// <summary>The statistic over all orders, to plot: exact if the test counted it, else a sample; null for a series too long to sample.</summary>
    public Distribution? NullDistribution(WorkOptions? work = null)
    {
        int samples = (int)Math.Min(Options.Samples, Options.Patience.TotalSeconds * 2e7 / Count);
        return counted ?? (samples < Math.Min(Options.Samples, FewestSamples) ? null : Distribution.Sample(objective, samples, Options.Seed, work ?? new()));
    }

    private static Values Midranks(Values values)
    {
        var (kinds, builder) = (new Kinds(values), new StoreBuilder(values.Count));
        foreach (var (index, kind) in kinds.OfIndex.Index())
            builder.Set(index, 5 * (2 * (ulong)kinds.CountBelow(kind) + (ulong)kinds.Sizes[kind] + 1), -1, negative: false);
        return builder.Build(values.Count);
    }

    private bool TryExact(WorkOptions work)
    {
        var exact = new ExactTails(objective, work);
        ExactPValue = Options.Method == TestMethod.Exact ? exact.Count(Tails) : exact.IfQuick(Tails, Options.Patience.TotalSeconds);
        if (ExactPValue is { } p)
            (Method, PValue, counted) = (TestMethod.Exact, Probability.Of(p), exact.Counted);
        return ExactPValue is not null;
    }

    private TestMethod ChooseApproximation()
    {
        double affordable = Math.Round(Options.Patience.TotalSeconds / Sampler.ReferenceSeconds(Count));
        if (affordable >= Math.Min(Options.Samples, new TestOptions().Samples))
            return TestMethod.MonteCarlo;
        if (affordable < FewestSamples || !Approximations.NormalFitsPoorly(series.PowerSums))
            return TestMethod.Normal;
        // A coarse estimate is better than a curve that does not fit.
        Options = Options with { Samples = (int)affordable / FewestSamples * FewestSamples };
        return TestMethod.MonteCarlo;
    }

    private void Approximate(WorkOptions work)
    {
        Method = Options.Method != TestMethod.Auto ? Options.Method : ChooseApproximation();
        int sides = Tails == Tails.Both ? 2 : 1;
        if (Method == TestMethod.MonteCarlo)
        {
            long hits = Smaller(Sampler.Tails(objective, Options.Samples, Options.Seed, work));
            var (low, high) = Approximations.Interval(hits, Options.Samples);
            PValue = Probability.Of(new(Math.Min(sides * (hits + 1), Options.Samples + 1), Options.Samples + 1));
            Interval = (Math.Min(1, sides * low), Math.Min(1, sides * high));
            return;
        }
        double log = Variance.Sign == 0 ? 0 : Smaller(Method == TestMethod.Normal
            ? (Approximations.LogNormal(Z), Approximations.LogNormal(-Z))
            : (Approximations.LogBartelsBeta(Value.ToDouble(), Count), Approximations.LogBartelsBeta((4 - Value).ToDouble(), Count)));
        PValue = Probability.FromLog(Math.Min(0, log + Math.Log(sides)));
    }

    private T Smaller<T>((T Low, T High) tails) where T : INumber<T> => Tails == Tails.Both ? T.Min(tails.Low, tails.High) : Tails == Tails.Low ? tails.Low : tails.High;
}
