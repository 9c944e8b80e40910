namespace AdjacentProducts.Input;

/// <summary>Decides which of a file's tables is meant.</summary>
internal static class TableChooser
{
    /// <summary>A table of another shape with so many times fewer rows is only a note to the main one.</summary>
    private const int MinorRatio = 4;
    private const int TablesListed = 5;
    private const int NamesListed = 4;

    /// <summary>The index of the table.</summary>
    public static int Choose(List<Table> tables, ReadOptions options, List<Doubt> doubts)
    {
        if (options.Table is { } number)
        {
            if (number < 1 || number > tables.Count)
                throw Which(tables, Invariant($"There is no table {number}: the file holds {Phrase.Counted(tables.Count, "table")}."));
            return number - 1;
        }
        if (tables.Count == 1)
            return 0;
        var candidates = WithWantedNames(tables, options);
        var chosen = candidates is [var only] ? only : Main(candidates);
        int index = tables.FindIndex(table => ReferenceEquals(table, chosen));
        bool isCutInDoubt = tables.ElementAtOrDefault(index + 1)?.MayContinue == true
            || chosen is { MayContinue: true, HasNames: false };
        if (index < 0 || isCutInDoubt)
        {
            string count = Phrase.Counted(tables.Count, "table");
            throw Which(tables, $"The file holds {count}: {List(tables)}.{BadRowHint(tables)}");
        }
        doubts.Add(new(Invariant($"Read table {index + 1} of {tables.Count} ({Describe(tables[index])})."))
        {
            Question = "Is another table meant?",
            Answers = [.. Answers(tables).Where((_, other) => other != index)],
            Mend = "--table chooses another.",
        });
        return index;
    }

    private static string BadRowHint(List<Table> tables)
    {
        if (tables.Find(table => table.MayContinue)?.Grid.Head().Find(row => row.HasContent) is not { } row)
            return "";
        if (row.Numbers > 0)
            return $" If they are one, add --lines {new LineRange(tables[0].FirstLine, tables[^1].LastLine)}.";
        return $" Or else {tables[0].Source.Where(row.Start)}, {Phrase.Quoted(row.Shown)}, is a bad row.";
    }

    /// <summary>The tables that have the column asked for by name, or all if none has.</summary>
    private static List<Table> WithWantedNames(List<Table> tables, ReadOptions options)
    {
        string? wanted = options.Column ?? options.Each;
        if (wanted is null)
            return tables;
        string first = wanted.Split([ColumnMatcher.RangeMark, ","], StringSplitOptions.TrimEntries)[0];
        var named = tables.FindAll(
            table => new ColumnMatcher(table).Named(wanted).Length + new ColumnMatcher(table).Named(first).Length > 0);
        return named.Count > 0 ? named : tables;
    }

    private static Table? Main(List<Table> tables)
    {
        var main = tables.MaxBy(table => (!table.Source.IsAside, table.Seen.Length, table.Width))!;
        return tables.All(table => ReferenceEquals(table, main) || IsMinor(table, main)) ? main : null;
    }

    private static bool IsMinor(Table table, Table main)
    {
        if (table.Source.IsAside && !main.Source.IsAside)
            return true;
        bool isOtherShape = table.Width != main.Width
            || table.Shape.Labels.Kind != main.Shape.Labels.Kind
            || table.Source.Title != main.Source.Title;
        if (!isOtherShape || !table.SawAll || (table.Seen.Length == main.Seen.Length && table.Width >= main.Width))
            return false;
        bool isNote = (table.IsOneRow && !main.IsOneRow)
            || (!table.HasNames && table.Source.Title is null && table.Start < main.Start);
        bool isSmall = MinorRatio * table.Seen.Length <= main.Seen.Length
            && (table.Source.Title is null || !table.HasNames || table.Width == 1);
        return isNote || isSmall;
    }

    private static ReadException Which(List<Table> tables, string finding) => ReadException.About(new(finding)
    {
        Question = "Which table?",
        Answers = [.. Answers(tables)],
        Mend = "Choose one with --table NUMBER.",
    });

    private static IEnumerable<Answer> Answers(List<Table> tables) => tables.Take(Phrase.LongestList)
        .Select((table, index) =>
        new Answer(Invariant($"Table {index + 1} ({Describe(table)})"), options => options with { Table = index + 1 }));

    private static string List(List<Table> tables) =>
        Phrase.List(tables.Select((table, index) => Invariant($"{index + 1} ({Describe(table)})")), TablesListed);

    private static string Describe(Table table)
    {
        string noun = table.Source.LineNoun + (table.FirstLine == table.LastLine ? "" : "s");
        string place = table.Source.Title is { } title ? Phrase.Quoted(title) : $"{noun} {Phrase.Span(table.FirstLine, table.LastLine)}";
        string[] names =
            [.. table.NumericColumns.Where(column => column.Name != "").Select(column => Phrase.Quoted(column.Name))];
        return names.Length == 0 || names[0] == place ? place : $"{place}, with {Phrase.List(names, NamesListed)}";
    }
}
