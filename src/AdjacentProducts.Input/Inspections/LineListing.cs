namespace AdjacentProducts.Input;

/// <summary>Lists the lines of a file for people: those that were skipped and why, and a preview of its ends.</summary>
/// <param name="stages">The reading.</param>
/// <param name="censuses">One for each table.</param>
/// <param name="shown">The index of the table that is shown.</param>
internal sealed class LineListing(Stages stages, Census[] censuses, int shown)
{
    /// <summary>So many lines are shown at the start of the file, and on each side of the table.</summary>
    private const int LinesAround = 8;
    private const string NotChosen = "outside the chosen lines";

    private readonly Table table = censuses[shown].Table;

    private LineMap Lines => table.Source.Lines;

    private Grid WholeGrid => table.Grid with { Source = stages.Document.Parts.First(part => part.Lines == Lines) };

    public List<SkippedLines> Skipped()
    {
        List<SkippedLines> runs = [];
        int previousEnd = -1;
        foreach (var (row, reason) in AllSkipped())
        {
            int line = Lines.LineAt(row.Start);
            bool continues = runs is [.., var last] && last.Reason == Word(reason) && reason != SkipReason.Summary
                && WholeGrid.RowsFrom(previousEnd).TakeWhile(between => between.Start < row.Start).All(
                    between => between.IsBlank || between.IsRule);
            if (continues)
                runs[^1] = runs[^1] with { Last = line };
            else
                runs.Add(new(line, line, Word(reason), TextOf(row)));
            previousEnd = row.Next;
        }
        return [.. runs.Concat(Unchosen()).OrderBy(run => run.First)];
    }

    public List<PreviewLine> Preview()
    {
        var grid = WholeGrid;
        var numbers = censuses[shown].RowsAtEnds.ToDictionary();
        var reasons = AllSkipped()
            .DistinctBy(skipped => skipped.Row.Start)
            .ToDictionary(skipped => skipped.Row.Start, skipped => skipped.Reason);
        int top = table.Header is [var names, ..] ? names.Start : table.Start;
        IEnumerable<Row> rows =
        [
            .. grid.RowsFrom(grid.Source.Start).Take(LinesAround).TakeWhile(row => row.Start < top),
            .. grid.RowsBefore(top).Take(LinesAround),
            .. grid.RowsFrom(top).TakeWhile(row => row.Start < table.Start).Take(LinesAround),
            .. numbers.Keys.SelectMany(start => RowAndWhatFollows(start, numbers, reasons)),
            .. grid.RowsFrom(table.End).Take(LinesAround),
        ];
        var inOrder = rows.DistinctBy(row => Lines.LineAt(row.Start)).OrderBy(row => row.Start);
        return [.. inOrder.Select(row => Describe(row, numbers, reasons))];
    }

    private static string Word(SkipReason reason) => reason switch
    {
        SkipReason.Title => "title or notes",
        SkipReason.Comment => "comment",
        SkipReason.Subheading => "units or further names",
        SkipReason.RepeatedHeader => "repeated header",
        SkipReason.Summary => "summary",
        _ => "footer",
    };

    private string TextOf(Row row) => table.Source.IsConverted ? row.Shown : row.Line;

    private IEnumerable<Row> RowAndWhatFollows(
        int start, Dictionary<int, int> numbers, Dictionary<int, SkipReason> reasons) =>
        table.Grid.RowsFrom(start).Take(LinesAround)
            .TakeWhile(row => row.Start == start || !numbers.ContainsKey(row.Start))
            .TakeWhile(row => row.Start == start || !row.HasContent || reasons.ContainsKey(row.Start));

    private IEnumerable<SkippedRow> AllSkipped() => censuses
        .Where(census => census.Table.Source.Lines == Lines)
        .SelectMany(census => census.Table.Skipped
            .Concat(census.Walker.FirstComments
                .Select(start => new SkippedRow(census.Table.Grid.RowAt(start), SkipReason.Comment)))
            .Concat(census.Walker.Summaries.Select(row => new SkippedRow(row, SkipReason.Summary))))
        .Concat(stages.Found.Skipped)
        .OrderBy(skipped => skipped.Row.Start);

    private IEnumerable<SkippedLines> Unchosen()
    {
        if (!table.IsExact)
            yield break;
        var whole = WholeGrid;
        (int Start, int End)[] outside =
            [(whole.Source.Start, table.Source.Start), (table.Source.End, whole.Source.End)];
        foreach (var (start, end) in outside.Where(stretch => stretch.Start < stretch.End))
        {
            int last = Lines.LineAt(Math.Max(start, LineEnds.Before(whole.Source.Text, end)));
            yield return new(Lines.LineAt(start), last, NotChosen, TextOf(whole.RowAt(start)));
        }
    }

    private PreviewLine Describe(Row row, Dictionary<int, int> numbers, Dictionary<int, SkipReason> reasons)
    {
        int line = Lines.LineAt(row.Start);
        if (numbers.TryGetValue(row.Start, out int number))
            return new(line, LineRole.Data, CellsOf(row)) { RowKey = KeyOf(row, number) };
        if (Array.Find(table.Header, names => names.Start == row.Start) is { } header)
        {
            bool isOnlyRow = table.Header.Length == 1 && table.HasNames;
            return new(
                line, LineRole.Names, isOnlyRow ? [.. table.Columns.Select(column => column.Name)] : header.Cells);
        }
        bool hasShape = !row.IsComment && row.Width == table.Width && row.Numbers > 0;
        return new(line, LineRole.Skipped, hasShape ? row.Cells : [TextOf(row)]) { Reason = ReasonFor(row, reasons) };
    }

    private string ReasonFor(Row row, Dictionary<int, SkipReason> reasons)
    {
        if (reasons.TryGetValue(row.Start, out var reason))
            return Word(reason);
        if (!row.HasContent)
            return row.IsComment ? Word(SkipReason.Comment) : "empty";
        return table.IsExact ? NotChosen : "another table";
    }

    private string[] CellsOf(Row row)
    {
        List<Range> cells = [];
        table.Split(row.Start, cells, out _);
        return [.. cells.Select(cell => Cell.ShortText(table.Source.Text[cell]))];
    }

    /// <summary>The row's label if no other row can have it, or else its number.</summary>
    private string KeyOf(Row row, int number)
    {
        bool isOwn = table.SawAll && row[0] == CellKind.Word
            && table.Seen.Count(other => other.Cells.Contains(row.Lead, StringComparer.OrdinalIgnoreCase)) == 1;
        return isOwn ? row.Lead : Invariant($"#{number}");
    }
}
