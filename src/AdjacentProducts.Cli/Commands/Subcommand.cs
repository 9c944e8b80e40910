namespace AdjacentProducts.Cli;

/// <summary>A command with a result: read, compute, write.</summary>
internal abstract class Subcommand : RunnableCommand
{
    private static readonly Format[] UsualFormats = [Format.Text, Format.Json, Format.Csv, Format.Lines];
    private readonly Choice<Format> format;

    /// <summary>Every command gets --format and --output, and one that reads values gets --threads.</summary>
    protected Subcommand(
        string name, string description, string[] examples, IEnumerable<Symbol> symbols, params Format[] formats)
        : base(name, description, examples)
    {
        var offered = formats.Length > 0 ? formats : UsualFormats;
        format = new("--format", "How to write the result (default: text).", offered.ToDictionary(Wording.Keyword));

        foreach (var symbol in symbols)
        {
            if (symbol is Argument argument)
                Add(argument);
            else
                Add((Option)symbol);
        }
        if (Options.Contains(ValueOptions.File) && !Options.Contains(WorkFlags.Threads))
            Add(WorkFlags.Threads);
        Add(format);
        Add(Destination.Option);
    }

    public sealed override ExitCode Run(Call call)
    {
        using var threads = Threads.Limit(WorkFlags.ReadThreads(call));
        var destination = new Destination(call, format.Read(call) ?? Format.Text);
        Text.Width = destination.Width;
        return Run(call, destination);
    }

    protected abstract ExitCode Run(Call call, Destination destination);
}
