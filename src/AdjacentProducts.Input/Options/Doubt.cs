namespace AdjacentProducts.Input;

/// <summary>One way to settle a doubt.</summary>
/// <param name="Label">A few plain words, as for a button.</param>
/// <param name="Apply">Gives the options that say so.</param>
public sealed record Answer(string Label, Func<ReadOptions, ReadOptions> Apply);

/// <summary>Something that the reader guessed, noticed or could not settle.</summary>
/// <param name="Finding">What was found, in plain sentences that name no flag.</param>
public sealed record Doubt(string Finding)
{
    private const string SeeRead = "adjprod read shows what the file holds.";

    /// <summary>What to ask a person, when there are answers to offer.</summary>
    public string? Question { get; init; }

    public IReadOnlyList<Answer> Answers { get; init; } = [];

    /// <summary>The same answers in the flags of the command.</summary>
    public string? Mend { get; init; }

    /// <summary>Whether it is about the file as a whole, so that a look at all of it helps.</summary>
    internal bool PointsToRead { get; init; }

    /// <summary>The finding and its mend.</summary>
    public string Brief => Mend is null ? Finding : $"{Finding} {Mend}";

    /// <summary>The line that a command prints.</summary>
    public string Message => PointsToRead ? $"{Brief} {SeeRead}" : Brief;
}

/// <summary>The input is bad, or can be read in more than one way.</summary>
public sealed class ReadException(Doubt doubt) : InputException(doubt.Message)
{
    internal ReadException(string finding, string? mend = null) : this(new Doubt(finding) { Mend = mend })
    {
    }

    public Doubt Doubt => doubt;

    /// <summary>A refusal that a look at the whole file helps to settle.</summary>
    internal static ReadException About(Doubt doubt) => new(doubt with { PointsToRead = true });
}
