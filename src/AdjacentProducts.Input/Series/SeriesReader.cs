namespace AdjacentProducts.Input;

/// <summary>The last stage: from the chosen cells to series, with their holes and notices.</summary>
/// <param name="table">The table.</param>
/// <param name="elsewhere">Rows of the file that belong to no table.</param>
/// <param name="options">What the user says.</param>
internal sealed class SeriesReader(Table table, List<SkippedRow> elsewhere, ReadOptions options)
{
    private const int SeriesNamed = 5;

    /// <summary>Series shorter than this share the threads; a longer one uses them itself.</summary>
    private const int LongSeries = 1 << 16;

    private readonly SeriesParser parser = new(table, options);

    private bool ChecksDates => options.IsSeries && !options.LeavesNoGuess;

    public Reading Read(Selection selection)
    {
        var (reading, walkers) = selection is OneColumn one ? ReadColumn(one.Column) : ReadCells(selection);
        Doubt[] skipped = [.. TableNotices.Skipped(table, elsewhere, walkers)];
        var dates = ChecksDates && selection is not OneRow ? DateOrder.Of(table, selection.Columns) : null;
        return reading.Rounded(options.Round) with
        {
            Doubts =
            [
                .. skipped,
                .. selection.Doubts,
                .. reading.Doubts,
                .. MissingValues.Notices(reading.Dropped),
                .. dates?.Check() ?? [],
            ],
            IsWholeFile = reading.IsWholeFile
                && options.Round is null
                && elsewhere.Count == 0
                && IsAllOfItsText(walkers, reading.IsTable),
        };
    }

    public ManySeries ReadMany(Selection selection)
    {
        var walker = new RowWalker(table);
        var lists = selection is Groups groups
            ? Gatherer.ByLabel(table, walker, groups)
            : Gatherer.ByColumn(table, walker, selection.Columns);
        var taken = selection is Groups grouped ? [grouped.Column, grouped.Labels] : selection.Columns;
        var dates = ChecksDates ? DateOrder.Of(table, taken) : null;
        var series = new NamedSeries[lists.Count];
        int threads = lists.Any(list => list.Cells.Count >= LongSeries) ? 1 : ReaderDoor.AvailableThreads;
        ReaderDoor.ForEach(lists.Count, threads, index =>
        {
            var (name, cells) = lists[index];
            string origin = selection is Groups ? $"{selection.Columns[0]} for {Phrase.Quoted(name)}" : $"{selection.Columns[index]}";
            var disorder = selection is Groups ? dates?.Check(cells.RowStarts, lists.Count) : null;
            series[index] = ReadOneOfMany(name, cells, origin, disorder ?? []);
        });
        Doubt[] doubts =
        [
            .. TableNotices.Skipped(table, elsewhere, [walker]),
            .. selection.Doubts,
            .. selection is Groups ? Unlabelled(lists) : [],
            .. OfSingleSeries(series),
            .. MissingValues.Notices(series.Sum(each => each.Reading?.Dropped ?? 0)),
            .. (selection is Groups ? null : dates)?.Check() ?? [],
        ];
        return new(series, doubts, selection.Origin);
    }

    private (Reading, RowWalker[]) ReadColumn(Column column)
    {
        var scan = new ColumnScan(table, column.Index, options.KeepRows && table.HasMoreThanValues);
        var reading = parser.Parse(scan.Run, table.HasMoreThanValues ? $"{column}" : OriginOfList());
        reading = reading with
        {
            Doubts = [.. reading.Doubts, .. UnmeantRows.Notices(table, column, reading.Values)],
            Rows = scan.RowStarts() is { } starts ? new(table, starts) : null,
            IsTable = table.HasMoreThanValues,
        };
        return (reading, scan.Walkers);
    }

    private string OriginOfList() => table.Source.Title is { } title ? Phrase.Quoted(title) : $"{table.Columns[0]}";

    private (Reading, RowWalker[]) ReadCells(Selection selection)
    {
        var walker = new RowWalker(table, selection is EveryCell ? Raggedness.Any : Raggedness.ShortLastRow);
        var cells = selection switch
        {
            EveryCell every => Gatherer.EveryCell(table, walker, every.SkipsName),
            OneRow row => Gatherer.AlongRow(table, row.RowStart, row.Columns),
            _ => Gatherer.RowByRow(table, walker, selection.Columns),
        };
        List<Doubt> doubts = [];
        if (selection is ColumnRange { Columns.Length: > 1 })
        {
            cells.TrimStart();
            if (cells.TrimEnd() is > 0 and var marked)
                doubts.Add(new($"The series ends before the {Phrase.Counted(marked, "missing value")} at the end of the last row."));
        }
        var reading = parser.Parse(cells.Run, selection.Origin);
        bool isBareList = selection is EveryCell { SkipsName: false } && table.Header.Length == 0;
        doubts.AddRange(reading.Doubts);
        return (reading with { Doubts = doubts, IsWholeFile = reading.IsWholeFile && isBareList }, [walker]);
    }

    private bool IsAllOfItsText(RowWalker[] walkers, bool isWrittenByRows)
    {
        // A list is written anew from its values, which would lose the comments beside them.
        bool losesComments = !isWrittenByRows && table.Source.Text[table.Start..table.End].Contains((byte)'#');
        return !table.Source.IsConverted && table.Skipped.Length == 0 && !losesComments
            && walkers.All(walker => walker.Comments == 0 && walker.Summaries.Count == 0);
    }

    private NamedSeries ReadOneOfMany(string name, CellList cells, string origin, IEnumerable<Doubt> more)
    {
        try
        {
            var reading = parser.Parse(cells.Run, origin).Rounded(options.Round);
            reading = reading with { Doubts = [.. reading.Doubts, .. more], IsTable = true, IsWholeFile = false };
            return new(name, reading, null);
        }
        catch (InputException problem)
        {
            var refusal = (problem as ReadException)?.Doubt ?? new(problem.Message);
            return new(name, null, problem.Message) { Refusal = refusal };
        }
    }

    /// <summary>Merged cells and printed frames give a group's label only in its first row.</summary>
    private static IEnumerable<Doubt> Unlabelled(List<(string Name, CellList Cells)> groups) =>
        from blank in groups
        where blank.Name == Gatherer.NoLabel
        select new Doubt($"The series {Gatherer.NoLabel} is the {Phrase.Counted(blank.Cells.Count, "row")} without a label. If a blank means the label above it, fill that in.");

    /// <summary>The first few under the names of their series, and a count of the rest.</summary>
    private static IEnumerable<Doubt> OfSingleSeries(NamedSeries[] series)
    {
        var noticed = Array.FindAll(series, each => each.Reading is { Doubts.Count: > 0 });
        foreach (var each in noticed.Take(SeriesNamed))
        {
            foreach (var doubt in each.Reading!.Doubts)
                yield return doubt with { Finding = $"{Phrase.Quoted(each.Name)}: {doubt.Finding}" };
        }
        if (noticed.Length > SeriesNamed)
        {
            string names = Phrase.List(noticed.Skip(SeriesNamed).Select(each => Phrase.Quoted(each.Name)), SeriesNamed);
            yield return new(Invariant($"There are notices for {noticed.Length - SeriesNamed:N0} more series: {names}. Read one alone to see its own."));
        }
    }
}
