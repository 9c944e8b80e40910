namespace AdjacentProducts;

/// <summary>The work would pass a limit in <see cref="WorkOptions"/>.</summary>
public sealed class TooMuchWorkException : InputException
{
    internal TooMuchWorkException(Effort effort, WorkOptions options)
        : base(double.IsInfinity(effort.Seconds)
            ? "Counting every order of these values is out of reach: it ends near 25 distinct small integers, or some hundreds of values of a few kinds."
            : Describe("Counting every order", effort, options)) => Effort = effort;

    internal TooMuchWorkException(string work, Effort effort, WorkOptions options, string mend) : base($"{Describe(work, effort, options)} {mend}") => Effort = effort;

    internal TooMuchWorkException(string message) : base(message) => Effort = Effort.OutOfReach;

    /// <summary>What the work would need.</summary>
    public Effort Effort { get; }

    private static string Describe(string work, Effort effort, WorkOptions options) =>
        $"{work} would take {effort}; the limits are {Effort.Duration(options.CountingSeconds)} and {Effort.Size(options.MaxMemory)}.";
}
