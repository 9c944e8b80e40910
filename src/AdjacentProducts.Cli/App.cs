using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace AdjacentProducts.Cli;

internal enum ExitCode
{
    Done = 0,
    NoSuchOrder = 1,
    BadInput = 2,
    Undecided = 3,
    Interrupted = 130,
}

/// <summary>Parses the command line, runs the command, and turns every expected failure into one line and an exit code.</summary>
internal static class App
{
    private const int BrokenPipe = 32;
    private static readonly RootCommand Root = CreateRoot();

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var parsed = Root.Parse(args is [] ? ["--help"] : args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
            if (parsed.Action is null or ParseErrorAction)
                return parsed.CommandResult.Command is Subcommand command && parsed.Errors.Count == 0 ? (int)command.Run(new(parsed, terminal)) : throw UsageError(parsed);
            using var help = new StreamWriter(terminal.Output, leaveOpen: true);
            return parsed.Invoke(new() { Output = help, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception problem) when (problem is OperationCanceledException || terminal.Cancellation.IsCancellationRequested)
        {
            return (int)ExitCode.Interrupted;
        }
        catch (IOException problem) when (problem.HResult == BrokenPipe)
        {
            return (int)ExitCode.Done;
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            terminal.Say($"adjprod: {(problem is OutOfMemoryException ? "The memory ran out. Use fewer values, or a larger machine." : problem.Message.ReplaceLineEndings(" "))}");
            return (int)ExitCode.BadInput;
        }
    }

    private static InputException UsageError(ParseResult parsed) => new(parsed.CommandResult.Command is Subcommand command
        ? $"{parsed.Errors[0].Message} See adjprod {command.Name} --help."
        : $"{(parsed.UnmatchedTokens is [var word, ..] ? $"There is no command '{word}'" : "The command is missing")}. Choose one of {string.Join(", ", Root.Subcommands.Select(known => known.Name))}.");

    private static RootCommand CreateRoot()
    {
        var root = new RootCommand("How the order of some numbers changes the sum of the products of neighbours. Every answer is exact or says that it is not.")
        {
            new CostCommand(), new ExtremeCommand(Extreme.Min), new ExtremeCommand(Extreme.Max), new SummaryCommand(), new BudgetCommand(),
            new DistributionCommand(), new TestCommand(), new CorrelogramCommand(), new ReadCommand(), new FindCommand(), new GapsCommand(), new SequenceCommand(),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            standard.Invoke(parseResult);
            var examples = parseResult.CommandResult.Command is Subcommand command ? command.Examples : ["budget 26", "max -5 -3 -1 2 4 7", "test --file flows.csv --column volume"];
            parseResult.InvocationConfiguration.Output.WriteLine($"Examples:{string.Concat(examples.Select(example => $"\n  adjprod {example}"))}");
            return 0;
        }
    }
}
