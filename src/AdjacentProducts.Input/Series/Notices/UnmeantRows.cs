namespace AdjacentProducts.Input;

/// <summary>Notices about rows that were read but may not be meant.</summary>
internal static class UnmeantRows
{
    private const int MostSummed = 100_000;
    private const int FewestCompared = 4;
    private const int MostDetails = 6;

    /// <summary>Of a longer table, only the rows at the ends are looked at.</summary>
    private const int MostBytesSearched = 1 << 21;

    public static IEnumerable<Doubt> Notices(Table table, Column column, Values values)
    {
        var rows = Array.FindAll(table.Seen, row => row[column.Index] == CellKind.Number);
        if (table.IsExact || rows.Length == 0)
            return [];
        Doubt?[] doubts =
        [
            CalledTotal(table, column, rows) ?? LastIsSum(table, rows[^1], values) ?? LabelledUnlike(table, rows),
            FirstIsZero(table, rows),
            MayBeDetails(table),
            MixedCurrencies(column, rows),
        ];
        return doubts.OfType<Doubt>();
    }

    private static Doubt? CalledTotal(Table table, Column column, Row[] rows)
    {
        if (rows.Concat(SuspectsBetweenEnds(table)).FirstOrDefault(IsCalledTotal) is not { } total)
            return null;
        return new($"Read {table.Source.Where(total.Start)}, {Phrase.Quoted(total.Shown)}, as data. If it is a total, remove that row.");

        bool IsCalledTotal(Row row)
        {
            // Among dates, such a row was not read.
            if (table.Source.KnownHeader is null && table.Shape.Labels.IsForeign(row))
                return !table.ChecksLabels;
            // A column in which most rows say Total is no summary.
            return Enumerable.Range(0, column.Index)
                .Any(index => SaysTotal(row, index) && 2 * rows.Count(other => SaysTotal(other, index)) <= rows.Length);
        }

        static bool SaysTotal(Row row, int index) => Vocabulary.HasSummaryWord.IsMatch(row.Text(index));
    }

    private static IEnumerable<Row> SuspectsBetweenEnds(Table table)
    {
        var labels = table.Shape.Labels;
        bool hasLabels = labels.Kind is LabelKind.Words or LabelKind.Counter;
        if (table.SawAll || !hasLabels || table.End - table.Start > MostBytesSearched)
            yield break;
        var walker = new RowWalker(table, Raggedness.Forgiven);
        foreach (int start in walker.Rows())
        {
            string label = Cell.ShortText(walker.CellAt(labels.Column));
            if (labels.AreRegular ? label.Any(char.IsLetter) : Vocabulary.Summary.IsMatch(label))
                yield return table.Grid.RowAt(start);
        }
    }

    private static Doubt? LastIsSum(Table table, Row last, Values values)
    {
        if (!table.HasMoreThanValues || values.Count is < FewestCompared or > MostSummed)
            return null;
        if (values[^1].Sign == 0 || ReaderDoor.Sum(values) != 2 * values[^1])
            return null;
        return WithoutRowsFrom(table, last, $"The last value, {values[^1]}, is the sum of the others.");
    }

    /// <summary>
    /// A word below codes, or no label among dates, may mark a summary or units; but so it may a control.
    /// </summary>
    private static Doubt? LabelledUnlike(Table table, Row[] rows)
    {
        if (table.Source.KnownHeader is not null || rows.Length < FewestCompared)
            return null;
        if (Enumerable.Reverse(rows).TakeWhile(table.Shape.IsLabelledUnlike).LastOrDefault() is { } closing)
            return WithoutRowsFrom(table, closing, Finding(closing));
        var labels = table.Shape.Labels;
        if (!labels.AreRegular || rows[0][labels.Column] != CellKind.Empty)
            return null;
        return new(Finding(rows[0])) { Mend = "If it holds units or a summary, remove it." };

        string Finding(Row row) =>
            $"Read {table.Source.Where(row.Start)}, {Phrase.Quoted(row.Shown)}, as data, although it is labelled unlike the other rows.";
    }

    private static Doubt WithoutRowsFrom(Table table, Row row, string finding)
    {
        if (table.Source.KnownHeader is not null)
            return new(finding);
        var lines = table.LinesBefore(row);
        return new(finding)
        {
            Question = "Is it a summary?",
            Answers = [new("Yes, leave it out", options => options with { Lines = lines, Table = null })],
            Mend = $"If it is a summary, add --lines {lines}.",
        };
    }

    /// <summary>pandas calls a column without a name 0.</summary>
    private static Doubt? FirstIsZero(Table table, Row[] rows)
    {
        if (table is not { Shape.UsedColumns: 1, Header: [], HeaderIsStated: false } || rows.Length < FewestCompared)
            return null;
        double[] rest = Totals.Numbers(rows.Skip(1).Select(row => row.Lead));
        bool standsOut = !rest.Contains(0) && 2 * rest.Count(double.IsInteger) < rest.Length;
        if (rows[0].Lead != "0" || !standsOut || rest.SequenceEqual(rest.Order()))
            return null;
        return new($"Read the 0 in {table.Source.Where(rows[0].Start)} as a value.")
        {
            Question = "Is it the name of the column?",
            Answers = [new("Yes, a name", options => options with { Header = true })],
            Mend = "If it is the name that pandas gives a column, add --header yes.",
        };
    }

    private static Doubt? MayBeDetails(Table table)
    {
        if (AfterOpeningGap(table) is not { } below)
            return null;
        var lines = new LineRange(table.Source.Lines.LineAt(below.Start), table.LastLine);
        return new($"Read the rows from {Phrase.Quoted(table.Seen[0].Shown)} on as data, although a blank line parts the first from the rest.")
        {
            Question = "Are those above the blank line only details?",
            Answers = [new("Yes, leave them out", options => options with { Lines = lines, Table = null })],
            Mend = $"If they are only details, add --lines {lines}.",
        };
    }

    /// <summary>
    /// The row after a table's only blank line, if a few labelled rows and no names stand above that.
    /// </summary>
    private static Row? AfterOpeningGap(Table table)
    {
        if (table.HasNames || table.Width == 1 || table.Seen[0][0] != CellKind.Word)
            return null;
        var opening = table.Seen.Take(2 * MostDetails).ToList();
        var afterGaps = opening.Skip(1).Where((row, index) => IsGapAfter(opening[index], row));
        return afterGaps.ToList() is [var only] && opening.IndexOf(only) <= Math.Min(MostDetails, opening.Count / 2)
            ? only
            : null;

        bool IsGapAfter(Row row, Row next) => next.Start > row.Next && table.Grid.RowAt(row.Next).IsBlank;
    }

    private static Doubt? MixedCurrencies(Column column, Row[] rows)
    {
        var currencies = rows.Select(row => NumberText.CurrencyIn(row.Cells[column.Index])).OfType<string>().Distinct();
        if (currencies.ToArray() is not [var one, var other, ..])
            return null;
        return new($"The column mixes {one} and {other}. The amounts were read as they stand, without conversion.");
    }
}
