namespace AdjacentProducts.Input;

/// <summary>Reads one column on all threads, straight from the text.</summary>
internal sealed class ColumnScan
{
    private readonly Table table;
    private readonly int column;
    private readonly ReaderDoor store;
    private readonly int[]? rowStarts;
    private Slice[] slices;
    private ColumnChunk[] chunks = [];

    public ColumnScan(Table table, int column, bool keepRows)
    {
        this.table = table;
        this.column = column;
        slices = Array.FindAll(table.Survey.Slices, slice => slice.End > table.Start && slice.Start < table.End);
        // A short table in a long file needs less room than its slices.
        slices = Array.ConvertAll(
            slices, slice => slice with { MostRows = Math.Min(slice.MostRows, table.End - table.Start + 1) });
        int room = slices.Sum(slice => slice.MostRows);
        store = new(room);
        rowStarts = keepRows ? new int[room] : null;
    }

    /// <summary>Those of the last run.</summary>
    public RowWalker[] Walkers => [.. chunks.Select(chunk => chunk.Walker)];

    /// <summary>The chunks up to the first that stopped.</summary>
    public Batch Run(CellRules rules)
    {
        var firsts = slices.Select((_, index) => slices[..index].Sum(slice => slice.MostRows));
        chunks = [.. firsts.Select(first => new ColumnChunk(rules, column, store, rowStarts, first))];
        var endsLate = new bool[chunks.Length];
        ReaderDoor.ForEach(chunks.Length, chunks.Length, index => endsLate[index] = Read(chunks[index], slices[index]));
        for (int index = 0; index < chunks.Length - 1; index++)
        {
            if (chunks[index].Collector.HasStopped)
            {
                chunks = chunks[..(index + 1)];
            }
            else if (endsLate[index])
            {
                // The cut after it fell inside a quoted cell, so one thread reads all.
                slices = [new(table.Start, table.End, slices.Sum(slice => slice.MostRows))];
                return Run(rules);
            }
        }
        return new(store, [.. chunks.Select(chunk => chunk.Collector)]);
    }

    /// <summary>Where the row of each value starts, after the last run.</summary>
    public ArraySegment<int>? RowStarts()
    {
        if (rowStarts is null)
            return null;
        int count = 0;
        foreach (var collector in chunks.Select(chunk => chunk.Collector))
        {
            Array.Copy(rowStarts, collector.First, rowStarts, count, collector.Count);
            count += collector.Count;
        }
        return new ArraySegment<int>(rowStarts, 0, count);
    }

    /// <summary>Whether the last row reaches past the slice.</summary>
    private bool Read(ColumnChunk chunk, Slice slice)
    {
        int reached = 0;
        foreach (var (start, end) in table.Runs().Where(run => run.End > slice.Start && run.Start < slice.End))
            reached = chunk.Run(Math.Max(start, slice.Start), Math.Min(end, slice.End));
        return reached > slice.End;
    }
}
