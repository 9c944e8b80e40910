using Spectre.Console;

namespace AdjacentProducts.Cli;

/// <summary>The options that limit long work, and its progress bar.</summary>
internal static class WorkFlags
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(600);

    public static Option<string> Threads { get; } = new("--threads") { Description = "The most threads (default: one for each core). No result depends on it.", HelpName = "count" };

    public static Option<string> MaxMemory { get; } = new("--max-memory") { Description = "Refuse work estimated to need more, such as 500MB or 8GB (default: half the machine's).", HelpName = "size" };

    public static Option<string> MaxTime { get; } = new("--max-time") { Description = "The most estimated time, such as 30s, 5m or 2h (default: 10m, but 1m for gaps and 10s to find).", HelpName = "time" };

    public static Option<string> Seed { get; } = new("--seed") { Description = "The seed for random orders (default: 1). The same seed gives the same answer.", HelpName = "integer" };

    public static long ReadSeed(Call call) => (long)(call.Integer(Seed, 0, long.MaxValue) ?? 1);

    public static int? ReadSamples(Call call, Option<string> samples) => (int?)call.Integer(samples, 1, 100_000_000);

    /// <summary>Runs the work within the limits. On a terminal, work that lasts gets a progress bar.</summary>
    public static T Run<T>(Call call, string activity, Func<WorkOptions, T> work)
    {
        var options = new WorkOptions { Cancellation = call.Terminal.Cancellation };
        options = options with
        {
            Threads = (int?)call.Integer(Threads, 1, int.MaxValue) ?? options.Threads,
            MaxMemory = (long?)Measure(call, MaxMemory, "500MB or 8GB", [("kb", 1e3), ("mb", 1e6), ("gb", 1e9), ("tb", 1e12), ("kib", 1 << 10), ("mib", 1 << 20), ("gib", 1 << 30), ("k", 1e3), ("m", 1e6), ("g", 1e9), ("t", 1e12), ("b", 1), ("", 1)]) ?? options.MaxMemory,
            MaxTime = Measure(call, MaxTime, "30s, 5m or 2h", [("ms", 1e-3), ("s", 1), ("m", 60), ("min", 60), ("h", 3600), ("d", 86_400), ("", 1)]) is { } seconds ? TimeSpan.FromSeconds(Math.Min(seconds, 3e9)) : null,
        };
        if (!call.Terminal.ShowsProgress)
            return work(options);

        var latest = new LatestShare();
        var task = Task.Run(() => work(options with { Progress = latest }));
        bool Wait(TimeSpan time) => Task.WaitAny([task], time) == 0 || call.Terminal.Cancellation.IsCancellationRequested;
        if (!Wait(QuietTime))
        {
            AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }).Progress().AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn()).Start(context =>
                {
                    for (var bar = context.AddTask(activity, maxValue: 1); !Wait(TimeSpan.FromMilliseconds(100));)
                        bar.Value = Math.Clamp(latest.Share, bar.Value, 0.99);
                });
        }
        return task.GetAwaiter().GetResult();
    }

    private static double? Measure(Call call, Option<string> option, string examples, (string Suffix, double Factor)[] units)
    {
        if (call.Get(option) is not { } text)
            return null;
        foreach (var (suffix, factor) in units)
        {
            if (text.EndsWith(suffix, StringComparison.OrdinalIgnoreCase) && Rational.TryParse(text.AsSpan(..^suffix.Length), out var amount) && amount.Sign > 0)
                return Math.Min(double.CreateSaturating(amount) * factor, 1e18);
        }
        throw new InputException($"{option.Name} cannot be '{text}'. Write it like {examples}.");
    }

    private sealed class LatestShare : IProgress<double>
    {
        public double Share { get; private set; }

        public void Report(double value) => Share = value;
    }
}
