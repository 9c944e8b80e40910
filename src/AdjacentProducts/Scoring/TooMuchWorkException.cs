namespace AdjacentProducts;

/// <summary>The work would pass a limit in <see cref="WorkOptions"/>, or has overrun its time by far.</summary>
public sealed class TooMuchWorkException : InputException
{
    private const string OutOfReach =
        "Counting every order of these values is out of reach, whatever the limits: it takes at most 32 distinct values, fewer if they repeat, and 5,000 in all.";

    internal TooMuchWorkException(Effort effort, WorkOptions options)
        : this(Refusal(effort, options), effort)
    {
    }

    internal TooMuchWorkException(string work, Effort effort, WorkOptions options, string mend)
        : this($"{Describe(work, effort, options)} {mend}", effort)
    {
    }

    internal TooMuchWorkException(string message)
        : this(message, Effort.OutOfReach)
    {
    }

    private TooMuchWorkException(string message, Effort effort)
        : base(message) => Effort = effort;

    /// <summary>
    /// What the work would need; infinite when no limit would help. For work that overran, the time that it had taken.
    /// </summary>
    public Effort Effort { get; }

    internal static TooMuchWorkException Refused(string work, Effort effort, WorkOptions options) =>
        new(Describe(work, effort, options), effort);

    internal static TooMuchWorkException Overran(string work, double seconds, WorkOptions options)
    {
        string taken = Effort.Duration(seconds);
        string limit = Effort.Duration(options.CountingSeconds);
        string message = $"{work} was stopped after {taken}, far past its estimate and the time limit of {limit}.";
        return new(message, new Effort(seconds, 0));
    }

    private static string Refusal(Effort effort, WorkOptions options) =>
        double.IsInfinity(effort.Seconds) ? OutOfReach : Describe("Counting every order", effort, options);

    private static string Describe(string work, Effort effort, WorkOptions options)
    {
        string time = Effort.Duration(options.CountingSeconds);
        string memory = Effort.Size(options.MaxMemory);
        return $"{work} would take {effort}; the limits are {time} and {memory}.";
    }
}
