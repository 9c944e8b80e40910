namespace AdjacentProducts.Input;

/// <summary>Counts what every column of a table holds, in one walk through all its rows.</summary>
internal sealed class Census
{
    /// <summary>A preview shows so many rows of data from the start, and from the end.</summary>
    private const int RowsAtStart = 30;
    private const int RowsAtEnd = 8;

    private readonly Tally[] tallies;
    private readonly List<int> firstRows = [];
    private readonly Queue<int> lastRows = [];

    public Census(Table table)
    {
        Table = table;
        Walker = new(table, Raggedness.Forgiven);
        tallies = [.. table.Columns.Select(_ => new Tally())];
        try
        {
            foreach (int start in Walker.Rows())
                Count(start);
        }
        catch (ReadException)
        {
            // A line past the limit ends the count; the reading reports it.
        }
    }

    public Table Table { get; }

    public RowWalker Walker { get; }

    public int Rows { get; private set; }

    /// <summary>Where the first and the last rows start, with their numbers from 1.</summary>
    public IEnumerable<(int Start, int Number)> RowsAtEnds => firstRows.Select((start, index) => (start, index + 1))
        .Concat(lastRows.Select((start, index) => (start, Rows - lastRows.Count + index + 1)));

    public TableSummary Summary(int number, Column[]? chosen)
    {
        var matcher = new ColumnMatcher(Table);
        HashSet<int> chosenIndices = [.. chosen?.Select(column => column.Index) ?? []];
        var columns = Table.Columns.Zip(tallies, Describe);
        return new(number, Table.FirstLine, Table.LastLine, Table.Title, Rows) { Columns = [.. columns] };

        ColumnSummary Describe(Column column, Tally tally) => new(column.Number, column.Name, KindOf(column, tally))
        {
            Key = matcher.KeyOf(column),
            Count = tally.Count,
            Missing = Rows - tally.Count - tally.Bad,
            Bad = tally.Bad,
            First = TextOf(tally.First),
            Last = TextOf(tally.Last),
            IsChosen = chosenIndices.Contains(column.Index),
        };
    }

    private ColumnKind KindOf(Column column, Tally tally) => column.Role switch
    {
        _ when tally.Count + tally.Bad == 0 => ColumnKind.Empty,
        ColumnRole.Dates => ColumnKind.Dates,
        ColumnRole.RowNames when RowLabels.AreNumericDates([.. Table.Seen.Select(row => row.Text(column.Index))]) =>
            ColumnKind.Dates,
        _ => column.IsNumeric ? ColumnKind.Numbers : ColumnKind.Text,
    };

    private string? TextOf(Range? cell) => cell is { } found ? Cell.ShortText(Table.Source.Text[found]) : null;

    private void Count(int start)
    {
        Rows++;
        if (firstRows.Count < RowsAtStart)
            firstRows.Add(start);
        else
            lastRows.Enqueue(start);
        if (lastRows.Count > RowsAtEnd)
            lastRows.Dequeue();

        for (int column = 0; column < Math.Min(tallies.Length, Walker.Cells.Count); column++)
        {
            var content = Cell.Content(Walker.CellAt(column));
            bool isNumeric = Table.Columns[column].IsNumeric;
            if (isNumeric ? Table.Grid.Codes.IsAbsent(content) : IsAbsentText(content))
                continue;
            if (isNumeric && Cell.Classify(content) != CellKind.Number)
                tallies[column].Bad++;
            else
                tallies[column].Add(Walker.Cells[column]);
        }
    }

    private bool IsAbsentText(ReadOnlySpan<byte> content) =>
        content.IsEmpty || Table.Grid.Codes.MatchWord(content) || MissingMarks.Match(content);

    private sealed class Tally
    {
        public int Count { get; private set; }

        public int Bad { get; set; }

        public Range? First { get; private set; }

        public Range? Last { get; private set; }

        public void Add(Range cell)
        {
            Count++;
            First ??= cell;
            Last = cell;
        }
    }
}
