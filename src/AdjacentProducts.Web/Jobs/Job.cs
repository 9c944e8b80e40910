namespace AdjacentProducts.Web;

/// <summary>Hears how far a job has come.</summary>
public interface IJobListener : IProgress<double>
{
    /// <summary>Takes a report that is not finished, and has something worth showing.</summary>
    void Show(Report draft);
}

/// <summary>The work behind a view: it reads the values, and fills in a report on them.</summary>
public abstract class Job
{
    private const string UseTheCommand = "The command below takes far more.";
    private const string TooMuchWork = "This is too much work for a browser.";
    private const long MostMemory = 200_000_000;
    private const int NarrowestPlot = 280, WidestPlot = 1000;

    private readonly Dictionary<string, Func<SavedFile>> files = [];
    private IJobListener? listener;

    private protected Job(Settings settings, string input)
    {
        Settings = settings;
        Names = new(input);
    }

    private protected Settings Settings { get; }

    private protected ReadSettings Names { get; }

    private protected Report Report { get; } = new();

    private protected WorkOptions Work => new() { Threads = 1, MaxMemory = MostMemory, Progress = listener };

    /// <summary>The pixels for a plot across the page.</summary>
    private protected int FullWidth => Width("width");

    /// <summary>The pixels for a plot that has a neighbour where there is room for one.</summary>
    private protected int HalfWidth => Width("half-width");

    public static Job For(Settings settings) => settings["view"] switch
    {
        "test" => new TestJob(settings),
        "distribution" => new DistributionJob(settings),
        _ => new ArrangeJob(settings),
    };

    /// <summary>The finished report. Bad input is described in it, not thrown.</summary>
    public Report Run(GivenFile? file, IJobListener? listener = null)
    {
        this.listener = listener;
        Source source;
        try
        {
            source = Source.Read(Settings[Names.Input], file, Names.Read(Settings));
        }
        catch (InputException problem)
        {
            // The choices stay on show, so that the faulty one can be mended.
            Report.Input = new() { Refusal = Query.Of(problem.Message), IsFile = true };
            return Report;
        }

        Report.Input = new InputDescriber(source, Names).Describe();
        if (source.TextToSave is { } text)
            Offer(FileNames.TypedValues, () => new(text, []));
        try
        {
            AnswerIfFeasible(source);
        }
        catch (InputException problem)
        {
            Report.Error = problem.Message;
        }
        return Report;
    }

    /// <summary>One of the report's downloads; null when it has none of that name.</summary>
    public SavedFile? Save(string name) => files.GetValueOrDefault(name)?.Invoke();

    private protected abstract void Answer(Source source);

    /// <summary>The commands for these settings, with the choice of a method left to them.</summary>
    private protected abstract IEnumerable<string> PlainCommands(Source source);

    private protected void ShowDraft() => listener?.Show(Report);

    private protected void Offer(string name, Func<SavedFile> make)
    {
        files[name] = make;
        Report.Downloads.Add(name);
    }

    private protected void OfferLines(string name, Func<IEnumerable<string>> lines) =>
        Offer(name, () => new(string.Concat(lines().Select(line => $"{line}\n")), []));

    private protected void Draw(string name, Plot plot, int width, string? remark = null)
    {
        Report.Pictures[name] = new(plot.Title, plot.ToElement(width), remark);
        Offer(name, () => new(plot.ToFile(), []));
    }

    private void AnswerIfFeasible(Source source)
    {
        if (source.Excess is { } excess)
        {
            ReferToCommand(source, excess);
            return;
        }
        if (source.Refusal is not null)
            return;
        try
        {
            Answer(source);
        }
        catch (ExcessException problem)
        {
            ReferToCommand(source, problem.Message);
        }
        catch (Exception problem) when (problem is TooMuchWorkException or OutOfMemoryException)
        {
            ReferToCommand(source, TooMuchWork);
        }
    }

    private void ReferToCommand(Source source, string why)
    {
        Report.Error = $"{why} {UseTheCommand}";
        Report.Commands = [.. PlainCommands(source)];
    }

    private int Width(string setting) => Math.Clamp(Settings.Whole(setting) ?? 0, NarrowestPlot, WidestPlot);
}
