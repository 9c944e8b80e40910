namespace AdjacentProducts.Cli;

/// <summary>The options that say what a test of randomness tests, and how.</summary>
internal static class TestFlags
{
    private static readonly Choice<Statistic> Measure =
        Choice.Of<Statistic>("--statistic", "What to measure (default: autocorrelation).");

    private static readonly Option<string> Lag = new("--lag")
    {
        Description = "Compare values this many places apart (default: 1).",
        HelpName = "places",
    };

    private static readonly Option<bool> Ranks =
        new("--ranks") { Description = "Use midranks in place of the values." };

    private static readonly Option<bool> Studentize = new("--studentize")
    {
        Description = "Test for correlation alone, in a series that may depend in other ways, as returns do.",
    };

    private static readonly Option<string> Threshold = new("--threshold")
    {
        Description = "For runs, what parts high values from low ones (default: the median).",
        HelpName = "number",
    };

    private static readonly Choice<Alternative> Direction =
        Choice.Of<Alternative>("--alternative", "The sign of the serial correlation to look for (default: two-sided).");

    private static readonly Choice<TestMethod> Method =
        Choice.Of<TestMethod>("--method", "How to find the p-value (default: auto). beta is for Bartels only.");

    private static readonly Option<string> Samples = new("--samples")
    {
        Description = "Random orders for Monte Carlo (default: 100000).",
        HelpName = "count",
    };

    public static Symbol[] All { get; } =
    [
        Measure, Lag, Ranks, Studentize, Threshold, Direction, Method, Samples,
        WorkFlags.Seed, WorkFlags.Threads, WorkFlags.MaxMemory, WorkFlags.MaxTime,
    ];

    /// <summary>The options given. Any that would have no effect is refused.</summary>
    /// <param name="call">The command line.</param>
    /// <param name="plots">Whether a plot is drawn, which takes random orders whatever the method is.</param>
    public static TestOptions Read(Call call, bool plots)
    {
        var defaults = new TestOptions();
        var options = new TestOptions
        {
            Statistic = Measure.Read(call) ?? defaults.Statistic,
            Lag = (int?)call.Integer(Lag, 1, Limits.Count) ?? defaults.Lag,
            Ranks = call.Get(Ranks),
            Studentize = call.Get(Studentize),
            Threshold = call.Number(Threshold),
            Alternative = Direction.Read(call) ?? defaults.Alternative,
            Method = Method.Read(call) ?? defaults.Method,
            Samples = WorkFlags.ReadSamples(call, Samples) ?? defaults.Samples,
            Seed = WorkFlags.ReadSeed(call),
        };

        if (options.Statistic != Statistic.Runs)
            call.Forbid("is for --statistic runs. Add that, or leave it out", Threshold);
        if (options.Statistic != Statistic.Autocorrelation)
            call.Forbid("is for the autocorrelation only. Leave out --statistic, or --studentize", Studentize);
        if (options.Method is not (TestMethod.Auto or TestMethod.MonteCarlo) && !plots)
        {
            string method = Wording.Keyword(options.Method);
            string why = $"is for random orders, which --method {method} does not use. Leave one of them out";
            call.Forbid(why, Samples, WorkFlags.Seed);
        }
        if (options.Method is not (TestMethod.Exact or TestMethod.MonteCarlo))
        {
            const string Why = "limits --method exact or monte-carlo. Add one, or leave it out";
            call.Forbid(Why, WorkFlags.MaxTime, WorkFlags.MaxMemory);
        }
        return options;
    }

    /// <summary>The library's refusal, with the flags that mend it.</summary>
    public static string Mended(TooMuchWorkException problem, TestOptions options)
    {
        // About four months: nobody raises a limit that far.
        const double HopelessSeconds = 1e7;
        if (options.Method != TestMethod.Exact)
            return $"{problem.Message} See --samples, and --max-time with --method monte-carlo.";
        string use = problem.Effort.Seconds < HopelessSeconds ? "Raise --max-time or --max-memory, or use" : "Use";
        return $"{problem.Message} {use} --method monte-carlo for an estimate.";
    }
}
