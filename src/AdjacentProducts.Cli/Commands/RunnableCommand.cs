namespace AdjacentProducts.Cli;

/// <summary>A command of <c>adjprod</c>.</summary>
internal abstract class RunnableCommand(string name, string description, string[] examples) : Command(name, description)
{
    /// <summary>Command lines for the help, without the program's name.</summary>
    public string[] Examples { get; } = examples;

    public abstract ExitCode Run(Call call);
}
