using System.Text;

namespace AdjacentProducts.Cli;

internal sealed class CompletionCommand : RunnableCommand
{
    private const string Purpose = "A script that makes your shell complete commands, options and their words.";

    private static readonly Dictionary<string, Func<CommandOffer[], string>> Scripts = new()
    {
        ["bash"] = BashScript.For,
        ["zsh"] = ZshScript.For,
        ["fish"] = FishScript.For,
    };

    private static readonly Argument<string?> Shell = new("shell")
    {
        Description = "bash, zsh or fish. Put eval \"$(adjprod completion bash)\" in ~/.bashrc, the same for zsh in ~/.zshrc, or adjprod completion fish | source in config.fish.",
        Arity = ArgumentArity.ZeroOrOne,
        CompletionSources = { Scripts.Keys.ToArray() },
    };

    public CompletionCommand() : base("completion", Purpose, ["completion bash"]) => Add(Shell);

    public override ExitCode Run(Call call)
    {
        string shell = call.Parsed.GetValue(Shell) ?? throw new InputException("Which shell? Give bash, zsh or fish.");
        var script = Choice.Meaning("The shell", shell, Scripts);
        CommandOffer[] commands = [.. call.Parsed.RootCommandResult.Command.Subcommands.Select(CommandOffer.Of)];
        call.Terminal.Output.Write(Encoding.UTF8.GetBytes(script(commands).ReplaceLineEndings("\n")));
        return ExitCode.Done;
    }
}
