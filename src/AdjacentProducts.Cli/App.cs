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

/// <summary>Runs a command line, and turns each expected failure into one line and an exit code.</summary>
internal static class App
{
    private const string Purpose = "How the order of some numbers changes the sum of the products of neighbours. Every answer is exact or says that it is not.";

    // Otherwise -12 would be the options -1 and -2, and @name a file of more arguments.
    private static readonly ParserConfiguration Parsing = new()
    {
        EnablePosixBundling = false,
        ResponseFileTokenReplacer = null,
    };

    public static RootCommand Root { get; } = new(Purpose)
    {
        new CostCommand(),
        new ExtremeCommand(Extreme.Min),
        new ExtremeCommand(Extreme.Max),
        new SummaryCommand(),
        new BudgetCommand(),
        new DistributionCommand(),
        new TestCommand(),
        new CorrelogramCommand(),
        new ReadCommand(),
        new FindCommand(),
        new GapsCommand(),
        new SequenceCommand(),
        new CompletionCommand(),
    };

    public static ExitCode Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(Root.Parse(args is [] ? ["--help"] : args, Parsing), terminal);
        }
        catch (Exception) when (terminal.Cancellation.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (IOException problem) when (problem.HResult == Posix.BrokenPipe)
        {
            return ExitCode.Done;
        }
        catch (OutOfMemoryException)
        {
            return Fail(terminal, "The memory ran out. Use fewer values, or a larger machine.");
        }
        catch (Exception problem) when (problem is InputException or IOException or UnauthorizedAccessException)
        {
            return Fail(terminal, problem.Message);
        }
    }

    private static ExitCode Dispatch(ParseResult parsed, Terminal terminal)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.Action is null or ParseErrorAction)
        {
            if (command is RunnableCommand runnable && parsed.Errors.Count == 0)
                return runnable.Run(new(parsed, terminal));
            throw UsageError(parsed);
        }

        using var output = new FittingWriter(terminal.Output, width: null);
        if (parsed.Action is HelpAction)
        {
            foreach (string line in HelpPage.Of(command, terminal.OutputWidth))
                output.WriteLine(line);
            return ExitCode.Done;
        }
        // What is left, such as --version, the parser does itself.
        return (ExitCode)parsed.Invoke(new()
        {
            Output = output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }

    private static ExitCode Fail(Terminal terminal, string message)
    {
        terminal.Say($"adjprod: {message}");
        return ExitCode.BadInput;
    }

    private static InputException UsageError(ParseResult parsed)
    {
        if (parsed.CommandResult.Command is RunnableCommand command)
            return new($"{parsed.Errors[0].Message} See adjprod {command.Name} --help.");
        string names = string.Join(", ", Root.Subcommands.Select(known => known.Name));
        if (parsed.UnmatchedTokens is [var word, ..])
            return new($"There is no command '{word}'. Choose one of {names}.");
        return new($"The command is missing. Choose one of {names}.");
    }
}
