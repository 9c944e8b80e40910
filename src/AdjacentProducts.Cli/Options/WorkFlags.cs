namespace AdjacentProducts.Cli;

/// <summary>The options that limit long work.</summary>
internal static class WorkFlags
{
    private const string MaxTimeName = "--max-time";
    private const int MostSamples = 100_000_000;

    public static Option<string> Threads { get; } = new("--threads")
    {
        Description = "The most threads (default: one for each core). No result depends on it.",
        HelpName = "count",
    };

    public static Option<string> MaxMemory { get; } = new("--max-memory")
    {
        Description = "Refuse work estimated to need more, such as 500MB or 8GB (default: half the machine's memory, or 3/8 of a container's limit).",
        HelpName = "size",
    };

    /// <summary>--max-time for counting and sampling.</summary>
    public static Option<string> MaxTime { get; } = TimeLimit("10m");

    public static Option<string> Seed { get; } = new("--seed")
    {
        Description = "The seed for random orders (default: 1). The same seed gives the same answer.",
        HelpName = "integer",
    };

    /// <summary>A command's own --max-time, whose help states the library's default for that work.</summary>
    public static Option<string> TimeLimit(string byDefault, string meaning = "The most estimated time") =>
        new(MaxTimeName)
        {
            Description = $"{meaning}, such as 30s, 5m or 2h (default: {byDefault}).",
            HelpName = "time",
        };

    public static long ReadSeed(Call call) => (long)(call.Integer(Seed, 0, long.MaxValue) ?? 1);

    public static int? ReadSamples(Call call, Option<string> samples) => (int?)call.Integer(samples, 1, MostSamples);

    public static int ReadThreads(Call call) =>
        (int?)call.Integer(Threads, 1, int.MaxValue) ?? Environment.ProcessorCount;

    /// <summary>The limits that the command line sets.</summary>
    public static WorkOptions Read(Call call)
    {
        var timeLimit = call.Parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == MaxTimeName);
        var options = new WorkOptions
        {
            Cancellation = call.Terminal.Cancellation,
            Threads = ReadThreads(call),
            MaxTime = timeLimit is Option<string> given ? UnitAmount.ReadTime(call, given) : null,
        };
        return UnitAmount.ReadBytes(call, MaxMemory) is { } bytes ? options with { MaxMemory = bytes } : options;
    }

    /// <summary>Runs the work within the limits. On a terminal, work that lasts gets a progress bar.</summary>
    public static T Run<T>(Call call, string activity, Func<WorkOptions, T> work)
    {
        var options = Read(call);
        if (!call.Terminal.ShowsProgress)
            return work(options);
        var bar = new ProgressBar(activity, call.Terminal.Cancellation);
        return bar.ShowDuring(() => work(options with { Progress = bar }));
    }
}
