namespace AdjacentProducts.Input;

/// <summary>A stretch of a line, in characters from its start.</summary>
internal readonly record struct Extent(int Left, int Right)
{
    public static Extent Of(ReadOnlySpan<byte> text, int lineStart, Range cell)
    {
        int left = Encoding.UTF8.GetCharCount(text[lineStart..cell.Start]);
        return new(left, left + Encoding.UTF8.GetCharCount(text[cell].TrimEnd((byte)' ')));
    }

    public bool Overlaps(Extent other) => Left < other.Right && other.Left < Right;

    /// <summary>Whether it lies within the column, or shares an edge with it but for a sign or a flag.</summary>
    public bool LinesUpWith(Extent column) =>
        (Left >= column.Left && Right <= column.Right) || Math.Abs(Right - column.Right) <= 1 || Left == column.Left;

    public Extent Union(Extent other) => new(Math.Min(Left, other.Left), Math.Max(Right, other.Right));
}

/// <summary>
/// Where the columns stand in a table that is lined up with spaces. It places the words of rows that counting cannot:
/// those with a blank cell or a remark, and names of several words.
/// </summary>
internal sealed class Layout
{
    private const int WidestLinedUp = 200;

    private Layout(Extent[] columns) => Columns = columns;

    public Extent[] Columns { get; }

    /// <summary>
    /// The layout of these rows of one width, if they are padded so that no two columns share a position.
    /// </summary>
    /// <param name="source">Their text.</param>
    /// <param name="rows">The rows.</param>
    /// <param name="above">The line above them, whose padding counts too.</param>
    public static Layout? Of(Source source, Row[] rows, Row? above)
    {
        if (rows[0].Width > WidestLinedUp || rows.Any(row => source.Text[row.Start..row.Next].Contains((byte)'\t')))
            return null;
        bool isPadded = rows.Append(above)
            .OfType<Row>()
            .Any(row => source.Text[row.Start..row.Next].IndexOf("  "u8) >= 0);
        if (!isPadded)
            return null;
        Extent[] columns = [.. Enumerable.Range(0, rows[0].Width).Select(ExtentOf)];
        return columns.Zip(columns.Skip(1)).All(pair => pair.First.Right < pair.Second.Left) ? new(columns) : null;

        Extent ExtentOf(int column) =>
            rows.Select(row => Extent.Of(source.Text, row.Start, row.Places[column])).Aggregate((a, b) => a.Union(b));
    }

    /// <summary>
    /// The layout of rows whose text has spaces in it: columns are parted where every row has a space. A word that only
    /// some rows have, one space from other text, belongs to that text.
    /// </summary>
    public static Layout? ByGutters(Source source, Row[] rows)
    {
        if (rows.Any(row => row.Width > WidestLinedUp || source.Text[row.Start..row.Next].Contains((byte)'\t')))
            return null;
        var words = rows.SelectMany(row => row.Places.Select((place, index) =>
            new Stack(Extent.Of(source.Text, row.Start, place), 1, row[index] == CellKind.Word)));
        List<Stack> stacks = Merge(
            [.. words.OrderBy(word => word.Extent.Left)], (left, right) => right.Extent.Left <= left.Extent.Right);
        stacks = Merge(stacks, (left, right) =>
            right.Extent.Left == left.Extent.Right + 1
                && left.IsText
                && right.IsText
                && Math.Min(left.Words, right.Words) < rows.Length);
        return new([.. stacks.Select(stack => stack.Extent)]);
    }

    /// <summary>A column of labels as this row has one, and then a column that ends with each name.</summary>
    public static Layout Below(Source source, Row names, Row row)
    {
        List<Extent> columns = [Extent.Of(source.Text, row.Start, row.Places[0])];
        foreach (var name in names.Places)
            columns.Add(new(columns[^1].Right + 1, Extent.Of(source.Text, names.Start, name).Right));
        return new([.. columns]);
    }

    /// <summary>The row with a cell for each column, or as it is when some word has no clear place.</summary>
    public Row Place(Grid grid, Row row) =>
        Place(grid.Source.Text, row.Start, out _) is { } cells ? row.With(grid, cells) : row;

    /// <summary>The one column that this stretch touches.</summary>
    public int? ColumnAt(Extent extent)
    {
        int first = Array.FindIndex(Columns, extent.Overlaps);
        return first >= 0 && first == Array.FindLastIndex(Columns, extent.Overlaps) ? first : null;
    }

    /// <summary>A cell for each column, or null when some word of the row has no clear place.</summary>
    /// <param name="text">The text.</param>
    /// <param name="start">Where the row starts.</param>
    /// <param name="remark">Words that stand apart after the last column.</param>
    public List<Range>? Place(ReadOnlySpan<byte> text, int start, out Range? remark)
    {
        remark = null;
        List<Range> words = [];
        Splitter.Split(text, start, Separator.Space, words, WidestLinedUp);
        List<Range> cells = [.. Enumerable.Repeat(start..start, Columns.Length)];
        int previous = -1;
        foreach (var word in words)
        {
            var extent = Extent.Of(text, start, word);
            bool isNumber = NumberText.IsNumber(text[word]);
            bool followsClosely = previous >= 0 && cells[previous].End.Value + 1 == word.Start.Value;
            bool isBetweenColumns = !Array.Exists(Columns, extent.Overlaps);
            if (extent.Left > Columns[^1].Right && !followsClosely && !isNumber)
            {
                remark = word.Start..words[^1].End;
                break;
            }
            int? column = isBetweenColumns && followsClosely && !isNumber ? previous : ColumnAt(extent);
            if (column is not { } found || (found == previous && !followsClosely))
                return null;
            if (isNumber && !extent.LinesUpWith(Columns[found]))
                return null;
            cells[found] = (found == previous ? cells[found].Start : word.Start)..word.End;
            previous = found;
        }
        return cells;
    }

    private static List<Stack> Merge(List<Stack> stacks, Func<Stack, Stack, bool> belongTogether)
    {
        List<Stack> merged = [];
        foreach (var stack in stacks)
        {
            if (merged is [.., var last] && belongTogether(last, stack))
                merged[^1] = last.Union(stack);
            else
                merged.Add(stack);
        }
        return merged;
    }

    /// <summary>Words of several rows that stand above one another.</summary>
    private sealed record Stack(Extent Extent, int Words, bool IsText)
    {
        public Stack Union(Stack other) => new(Extent.Union(other.Extent), Words + other.Words, IsText || other.IsText);
    }
}
