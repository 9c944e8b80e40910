namespace AdjacentProducts.Cli;

internal sealed class CorrelogramCommand() : Subcommand("correlogram", "The autocorrelation at every lag, against bands from random orders.", ["correlogram 1..20"], ValueOptions.All)
{
    protected override ExitCode Run(Call call, Destination destination) => throw new InputException("This command is not available.");
}
