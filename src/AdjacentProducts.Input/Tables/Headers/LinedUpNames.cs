namespace AdjacentProducts.Input;

/// <summary>
/// Matches the words of a header to the columns of a table parted by spaces. A name may be several words, and a column
/// may have none, so counting words is not enough.
/// </summary>
internal sealed class LinedUpNames(Grid grid, Shape shape, Row row)
{
    private readonly int start = row.Places[0].Start.Value;

    private bool IsIndented => grid.Source.Text[row.Start] == ' ' || ExtentOf(start..start).Left > "# ".Length;

    /// <summary>pandas fills the line that names its index.</summary>
    private bool EndsInPadding =>
        grid.Source.Text[row.Start..LineEnds.Next(grid.Source.Text, row.Start)].EndsWith("   "u8);

    /// <summary>The row with one cell for each column, or as it is when positions do not show how.</summary>
    public static Row Of(Grid grid, Shape shape, Row row) =>
        shape.IsSpaced && !row.IsBlank && !row.IsRule && new LinedUpNames(grid, shape, row).Cells() is { } cells
            ? row.With(grid, cells)
            : row;

    private List<Range>? Cells()
    {
        var phrases = Split(Separator.Aligned);
        var words = Split(Separator.Space);
        if (phrases.Count == shape.Width)
            return phrases;
        // A line with no padding of its own was not lined up by anyone; it may be a title.
        bool isPadded = phrases.Count > 1 || IsIndented || EndsInPadding;
        var placed = isPadded ? Placed(phrases, words) : FlushWithEveryColumn(words);
        if (words.Count != shape.Width || (grid.Separator == Separator.Aligned && placed is not null))
            return placed;
        // One word for each column is the plain reading. It takes a blank above the row names, or phrases that
        // are flush with their columns, to show that it is wrong.
        bool leavesRowNames = placed is not null && IsBlank(placed[0]) && !placed.Skip(1).Any(IsBlank);
        bool areFlush = placed is not null
            && phrases.Count > 1
            && phrases.All(phrase => IsFlush(phrase, placed.IndexOf(phrase)));
        return leavesRowNames || areFlush ? placed : words;
    }

    private List<Range>? Placed(List<Range> phrases, List<Range> words) =>
        shape.Layout is { } layout ? ByOverlap(layout, phrases) ?? ByEdges(layout, words) : null;

    private List<Range>? FlushWithEveryColumn(List<Range> words)
    {
        var cells = shape is { Layout: { } layout, Width: > 1 } ? FlushRight(layout, words) : null;
        return cells is null || cells.Any(IsBlank) ? null : cells;
    }

    private bool IsFlush(Range phrase, int column) =>
        column >= 0 && ExtentOf(phrase).Right == shape.Layout!.Columns[column].Right;

    private static bool IsBlank(Range cell) => cell.Start.Equals(cell.End);

    private List<Range> Split(Separator separator)
    {
        List<Range> cells = [];
        Splitter.Split(grid.Source.Text[..row.Next], start, separator, cells);
        // pandas ends the header with a backslash when it goes on below.
        cells.RemoveAll(cell => grid.Source.Text[cell].Trim((byte)' ') is [] or [(byte)'\\']);
        return cells;
    }

    private Extent ExtentOf(Range cell) => Extent.Of(grid.Source.Text, row.Start, cell);

    private List<Range> Unnamed() => [.. Enumerable.Repeat(start..start, shape.Width)];

    /// <summary>Phrases, parted by two spaces or more, that each stand above a column of their own.</summary>
    private List<Range>? ByOverlap(Layout layout, List<Range> phrases)
    {
        var cells = Unnamed();
        foreach (var phrase in phrases)
        {
            if (layout.ColumnAt(ExtentOf(phrase)) is not { } column || !IsBlank(cells[column]))
                return null;
            cells[column] = phrase;
        }
        return cells;
    }

    /// <summary>
    /// Words that are flush with their columns: on the right, as R and pandas print them, or on the left.
    /// </summary>
    private List<Range>? ByEdges(Layout layout, List<Range> words) =>
        FlushRight(layout, words) ?? FlushLeft(layout, words);

    private List<Range>? FlushRight(Layout layout, List<Range> words)
    {
        var cells = Unnamed();
        int first = 0;
        foreach (var (index, word) in words.Index())
        {
            int right = ExtentOf(word).Right;
            int column = Array.FindIndex(layout.Columns, extent => extent.Right == right);
            if (column < 0)
                continue;
            var name = words[first].Start..word.End;
            if (layout.ColumnAt(ExtentOf(name)) != column)
                return null;
            cells[column] = name;
            first = index + 1;
        }
        return first == words.Count ? cells : null;
    }

    private List<Range>? FlushLeft(Layout layout, List<Range> words)
    {
        var cells = Unnamed();
        int current = -1;
        foreach (var word in words)
        {
            int left = ExtentOf(word).Left;
            int column = Array.FindIndex(layout.Columns, extent => extent.Left == left);
            if (column >= 0)
                current = column;
            if (current < 0)
                return null;
            cells[current] = (column >= 0 ? word.Start : cells[current].Start)..word.End;
            if (layout.ColumnAt(ExtentOf(cells[current])) != current)
                return null;
        }
        return cells;
    }
}
