namespace AdjacentProducts.Input;

/// <summary>The cells of a series that is not simply one column, by their places in the text.</summary>
internal sealed class CellList(Table table)
{
    private readonly List<Place> places = [];

    public int Count => places.Count;

    public IEnumerable<int> RowStarts => places.Select(place => place.RowStart);

    /// <summary>Adds a cell of a row, which is empty if the row is too short to have it.</summary>
    public void Add(int rowStart, List<Range> cells, int column) =>
        places.Add(new(rowStart, column, column < cells.Count ? cells[column] : rowStart..rowStart));

    public void Add(int rowStart, int column, Range cell) => places.Add(new(rowStart, column, cell));

    /// <summary>Leaves out the empty cells that open the first row, as before a series begins.</summary>
    public void TrimStart() =>
        places.RemoveRange(
            0, places.TakeWhile(place => place.RowStart == places[0].RowStart && ContentOf(place).IsEmpty).Count());

    /// <summary>Leaves out the missing cells that end the last row, and says how many of them had a mark.</summary>
    public int TrimEnd()
    {
        int marked = 0;
        int lastRow = places.Count == 0 ? 0 : places[^1].RowStart;
        while (places is [.., var last] && last.RowStart == lastRow && table.Grid.Codes.IsAbsent(ContentOf(last)))
        {
            if (!ContentOf(last).IsEmpty)
                marked++;
            places.RemoveAt(places.Count - 1);
        }
        return marked;
    }

    public Batch Run(CellRules rules)
    {
        var store = new ReaderDoor(places.Count);
        var collector = new Collector(rules, store, 0);
        var text = table.Source.Text;
        try
        {
            for (int i = 0; i < places.Count && !collector.HasStopped; i++)
                collector.Add(text[places[i].Cell], places[i].RowStart, places[i].Column);
        }
        catch (InputException problem)
        {
            collector.Problem = problem;
        }
        return new(store, [collector]);
    }

    private ReadOnlySpan<byte> ContentOf(Place place) => Cell.Content(table.Source.Text[place.Cell]);

    private readonly record struct Place(int RowStart, int Column, Range Cell);
}
