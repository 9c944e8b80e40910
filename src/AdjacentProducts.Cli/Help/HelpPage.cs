namespace AdjacentProducts.Cli;

/// <summary>The text of --help, made from the command tree.</summary>
internal sealed class HelpPage
{
    private const string Indent = "  ";
    private const string Continuation = " \\";
    private const int PipeWidth = 80;
    private const int GreatestWidth = 100;

    /// <summary>A longer term stands on a line of its own.</summary>
    private const int LongestTerm = 22;

    /// <summary>With less room than this beside the terms, every meaning stands below its term.</summary>
    private const int NarrowestMeaning = 32;

    private static readonly string[] FirstExamples =
        ["budget 26", "max -5 -3 -1 2 4 7", "test --file flows.csv --column volume", "test --help"];

    private readonly List<string> lines = [];
    private readonly int width;

    private HelpPage(int? terminalWidth) => width = Math.Min(terminalWidth ?? PipeWidth, GreatestWidth);

    public static IReadOnlyList<string> Of(Command command, int? terminalWidth)
    {
        var page = new HelpPage(terminalWidth);
        page.lines.AddRange(LineFit.Wrap(command.Description ?? "", page.width));
        if (command is RunnableCommand runnable)
            page.Describe(runnable);
        else
            page.DescribeProgram(command);
        return page.lines;
    }

    private static string Term(Symbol symbol) => symbol switch
    {
        Option { Arity.MaximumNumberOfValues: 0 } or Option<bool> => symbol.Name,
        Option option => $"{option.Name} <{option.HelpName ?? "value"}>",
        _ => $"<{symbol.Name}>",
    };

    private static string Usage(Argument argument) => argument.Arity switch
    {
        { MaximumNumberOfValues: > 1 } => $"[{Term(argument)}...]",
        { MinimumNumberOfValues: 0 } => $"[{Term(argument)}]",
        _ => Term(argument),
    };

    private void DescribeProgram(Command root)
    {
        AddUsage("<command> [options]");
        AddSection("Commands", [.. root.Subcommands.Select(command => (command.Name, command.Description ?? ""))]);
        AddSection("Options", [("-h, --help", "Show this help, or a command's."), ("--version", "Show the version.")]);
        AddSection("Costs", CostOptions.Definitions);
        AddExamples(FirstExamples);
    }

    private void Describe(RunnableCommand command)
    {
        var shown = command.Arguments.Where(argument => !argument.Hidden);
        string arguments = string.Concat(shown.Select(argument => $" {Usage(argument)}"));
        AddUsage($"{command.Name}{arguments}{(command.Options.Count > 0 ? " [options]" : "")}");

        Symbol[] symbols = [.. command.Arguments, .. command.Options];
        var groups = symbols.Where(symbol => !symbol.Hidden).GroupBy(HelpGroups.Of);
        foreach (var group in groups.OrderBy(group => group.Key))
            AddSection(group.Key.ToString(), [.. group.Select(symbol => (Term(symbol), symbol.Description ?? ""))]);
        if (command.Options.Intersect(CostOptions.All).Any())
            AddSection("Costs", CostOptions.Definitions);
        AddExamples(command.Examples);
    }

    private void AddHeading(string heading) => lines.AddRange(["", $"{heading}:"]);

    private void AddUsage(string usage)
    {
        AddHeading("Usage");
        lines.AddRange(LineFit.Wrap($"{Indent}adjprod {usage}", width, 2 * Indent.Length));
    }

    private void AddSection(string heading, (string Term, string Meaning)[] entries)
    {
        AddHeading(heading);
        int termWidth = Math.Min(LongestTerm, entries.Max(entry => entry.Term.Length));
        int margin = Indent.Length + termWidth + Indent.Length;
        bool standsBeside = width - margin >= NarrowestMeaning;
        if (!standsBeside)
            margin = 3 * Indent.Length;

        foreach (var (term, meaning) in entries)
        {
            string lead = "";
            if (standsBeside && term.Length <= termWidth)
                lead = Indent + term;
            else
                AddTerm(term);
            foreach (string part in LineFit.Wrap(meaning, width - margin))
            {
                lines.Add(lead.PadRight(margin) + part);
                lead = "";
            }
        }
    }

    private void AddTerm(string term)
    {
        // A list of choices needs spaces to break at.
        if (Indent.Length + term.Length > width)
            term = term.Replace("|", "| ");
        lines.AddRange(LineFit.Wrap(Indent + term, width, 2 * Indent.Length).Select(line => line.Replace("| ", "|")));
    }

    // A broken example can still be pasted into a shell.
    private void AddExamples(string[] examples)
    {
        AddHeading("Examples");
        foreach (string example in examples)
        {
            string line = $"{Indent}adjprod {example}";
            int room = LineFit.Width(line) > width ? width - Continuation.Length : width;
            string[] parts = [.. LineFit.Wrap(line, room, 2 * Indent.Length)];
            lines.AddRange(parts[..^1].Select(part => part + Continuation));
            lines.Add(parts[^1]);
        }
    }
}
