namespace AdjacentProducts.Input;

/// <summary>Where the table is in a source, and its shape.</summary>
/// <param name="Source">The text.</param>
/// <param name="Separator">What parts its cells.</param>
/// <param name="Start">The offset of the first row of data.</param>
/// <param name="End">The offset after the last.</param>
/// <param name="Width">The number of columns.</param>
internal sealed record Table(Source Source, Separator Separator, int Start, int End, int Width)
{
    /// <summary>A name for each column, or none.</summary>
    public string[] Names { get; init; } = [];

    public int[] NumericColumns { get; init; } = [0];

    /// <summary>Whether there is just one row of data, which is then a list.</summary>
    public bool IsOneRow { get; init; }

    /// <summary>Whether the first column holds text, where a leading # may be part of a label.</summary>
    public bool StartsWithLabels { get; init; }

    /// <summary>Runs of rows around the table that hold something, as the offsets of their first and last row.</summary>
    public (int First, int Last)[] Skipped { get; init; } = [];

    /// <summary>The rows of data at both ends, which in a short table are all.</summary>
    public Row[] Seen { get; init; } = [];

    public bool HasMoreThanValues => Width > 1 || Names.Length > 0;

    public List<(int First, int Last)> SkippedLines() => [.. Skipped.Select(run => (Source.LineAt(run.First), Source.LineAt(run.Last)))];

    public string Describe(int column) =>
        Invariant($"column {column + 1 + Source.Offset.Columns}{(Names.ElementAtOrDefault(column) is { Length: > 0 } name ? $" ('{Rational.Quote(name)}')" : "")}");

    /// <summary>The place of a cell, to open a message with.</summary>
    public string Where(int rowStart, int column) => Source.IsConverted && !HasMoreThanValues ? $"At {Source.Where(rowStart)}" : $"At {Source.Where(rowStart)}, {Describe(column)}";
}
