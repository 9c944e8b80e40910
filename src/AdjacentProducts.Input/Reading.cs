namespace AdjacentProducts.Input;

/// <summary>The values in a file, and what the user should know about how it was read.</summary>
/// <param name="Values">The values, in the file's order.</param>
public sealed record Reading(Values Values)
{
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>How many missing cells were dropped.</summary>
    public int Dropped { get; init; }

    /// <summary>The rows that the values came from, when they were asked for and the file has a header or other columns.</summary>
    public TableRows? Rows { get; init; }

    /// <summary>Whether the file is a table: it has a header or other columns.</summary>
    public bool IsTable { get; init; }

    /// <summary>Whether the file holds nothing but the values and their rows, as text.</summary>
    public bool IsWholeFile { get; init; }
}
