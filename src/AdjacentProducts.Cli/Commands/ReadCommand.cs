namespace AdjacentProducts.Cli;

internal sealed class ReadCommand() : Subcommand("read", "What a file holds, and how it is read.", ["read --file flows.csv"], ValueOptions.All)
{
    protected override ExitCode Run(Call call, Destination destination) => throw new InputException("This command is not available.");
}
