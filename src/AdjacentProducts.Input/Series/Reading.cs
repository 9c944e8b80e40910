namespace AdjacentProducts.Input;

/// <summary>One series, and what the user should know about how it was read.</summary>
/// <param name="Values">The values that are present, in the order of the input.</param>
public sealed record Reading(Values Values)
{
    /// <summary>The places of the missing values that were kept, from 0 in the whole series and rising.</summary>
    public IReadOnlyList<int> Holes { get; init; } = [];

    /// <summary>How many places the series has, with its holes.</summary>
    public int Length => Values.Count + Holes.Count;

    /// <summary>How many missing cells were dropped.</summary>
    public int Dropped { get; init; }

    /// <summary>Where in a file the values stood, such as <c>column 2 ('price')</c>.</summary>
    public string? Origin { get; init; }

    public IReadOnlyList<Doubt> Doubts { get; init; } = [];

    /// <summary>The doubts as the command words them.</summary>
    public IReadOnlyList<string> Notices => [.. Doubts.Select(doubt => doubt.Message)];

    /// <summary>The rows that the values came from, when they were asked for and the file is a table.</summary>
    public TableRows? Rows { get; init; }

    /// <summary>Whether the file is a table: it has a header or other columns.</summary>
    public bool IsTable { get; init; }

    /// <summary>Whether the file holds nothing but the values and their rows, as text.</summary>
    public bool IsWholeFile { get; init; }

    internal Reading Rounded(int? places) =>
        places is null ? this : this with { Values = Values.Round(places.Value), IsWholeFile = false };
}

/// <summary>One of many series: its reading, or else why it has none.</summary>
public sealed record NamedSeries(string Name, Reading? Reading, string? Error)
{
    /// <summary>The error as data.</summary>
    public Doubt? Refusal { get; init; }
}

/// <summary>Several series from one table.</summary>
/// <param name="Series">Columns in the order asked for, or groups in the order of their first rows.</param>
/// <param name="Doubts">Those about the table and about single series alike.</param>
/// <param name="Origin">Where in the file they stood.</param>
public sealed record ManySeries(IReadOnlyList<NamedSeries> Series, IReadOnlyList<Doubt> Doubts, string Origin)
{
    public IReadOnlyList<string> Notices => [.. Doubts.Select(doubt => doubt.Message)];
}
