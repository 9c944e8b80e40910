namespace AdjacentProducts.Cli;

/// <summary>A command of <c>adjprod</c>: read, compute, write.</summary>
internal abstract class Subcommand : Command
{
    private readonly Choice<Format> format;

    protected Subcommand(string name, string description, string[] examples, IEnumerable<Symbol> symbols, params Format[] formats) : base(name, description)
    {
        Examples = examples;
        format = new("--format", "How to write the result (default: text).", (formats.Length > 0 ? formats : [Format.Text, Format.Json, Format.Csv, Format.Lines]).ToDictionary(Wording.Keyword));
        foreach (var symbol in symbols.Concat([format, Destination.Option]))
        {
            if (symbol is Argument argument)
                Add(argument);
            else
                Add((Option)symbol);
        }
    }

    public string[] Examples { get; }

    public ExitCode Run(Call call) => Run(call, new Destination(call, format.Read(call) ?? Format.Text));

    protected abstract ExitCode Run(Call call, Destination destination);
}
