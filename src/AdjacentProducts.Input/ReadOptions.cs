namespace AdjacentProducts.Input;

public enum DecimalMark
{
    Point,
    Comma,
}

public enum Separator
{
    Comma,
    Semicolon,
    Tab,
    Pipe,

    /// <summary>Any run of spaces and tabs.</summary>
    Space,

    /// <summary>Two spaces or more, so that a cell may hold several words.</summary>
    Aligned,

    /// <summary>One value a line.</summary>
    None,
}

/// <summary>What a user can say about a file. Whatever is null is worked out from the file, or asked for when the file cannot settle it.</summary>
public sealed record ReadOptions
{
    /// <summary>A name in any letter case, a number from 1, or <c>all</c> for every cell in reading order.</summary>
    public string? Column { get; init; }

    /// <summary>A name in any letter case, or a number from 1.</summary>
    public string? Sheet { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public Separator? Separator { get; init; }

    public bool? Header { get; init; }

    public bool SkipMissing { get; init; }

    /// <summary>Whether to remember each value's row, for <see cref="Reading.Rows"/>.</summary>
    public bool KeepRows { get; init; }
}
