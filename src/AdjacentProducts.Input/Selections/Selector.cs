namespace AdjacentProducts.Input;

/// <summary>Decides which cells hold the values: those asked for, or else the only ones that can.</summary>
internal sealed class Selector(Table table, ReadOptions options)
{
    private const string All = "all";
    private readonly ColumnMatcher matcher = new(table);

    public Selection Select()
    {
        if (options.Row is { } row)
            return new RowPicker(table, matcher).Pick(row, ColumnsOfRow());
        if (table.HeaderDoubt is { } doubt)
            throw ReadException.About(doubt);
        if (options.By is null)
            MixedPeriods.Refuse(table);
        if (!options.AsksForMany && (options.Column is null ? IsOneList() : IsAll(options.Column)))
            return Everything();

        Splitter.RequireColumns(table.Width);
        if (options.Each is { } each)
            return IsAll(each) ? EachWithValues() : EachOf(each);
        if (options.By is { } by)
            return Grouped(matcher.One(by, (given, key) => given with { By = key }));
        if (options.Column is not { } wanted)
            return OnlyNumeric(except: null);
        return matcher.Range(wanted, WithColumn) is { } range ? Ranged(range) : Named(wanted);
    }

    private static ReadOptions WithColumn(ReadOptions given, string key) => given with { Column = key };

    private static ReadOptions WithEach(ReadOptions given, string key) => given with { Each = key };

    private bool IsAll(string wanted) =>
        wanted.Equals(All, StringComparison.OrdinalIgnoreCase) && matcher.Named(wanted) is [];

    /// <summary>A single row without names, unless it is just a label and its value.</summary>
    private bool IsOneList() => table is { IsOneRow: true, HasNames: false, Width: > 1 }
        && (table.Width > 2 || table.Columns[0].IsNumeric);

    private Column[]? ColumnsOfRow()
    {
        if (options.Column is not { } wanted || IsAll(wanted))
            return null;
        return matcher.Range(wanted, WithColumn) ?? [matcher.One(wanted, WithColumn)];
    }

    private static ColumnRange Ranged(Column[] columns)
    {
        if (columns.Length == 0)
            throw new ReadException("There are no values in these columns. Choose others.");
        return new(columns, $"columns {columns[0].Tag} to {columns[^1].Tag}, row by row")
        {
            Doubts = SeriesColumns.TotalsAmongMonths(columns) is { } totals ? [totals] : [],
        };
    }

    private OneColumn Named(string wanted)
    {
        var column = matcher.One(wanted, WithColumn);
        List<Doubt> doubts = [];
        if (matcher.Numbered(wanted) is { Role: ColumnRole.Values } numbered && numbered != column)
        {
            doubts.Add(new($"Took {Phrase.Quoted(wanted)} as the name of {column}.")
            {
                Question = $"Is {numbered} meant?",
                Answers = [new("Yes", given => WithColumn(given, Invariant($"#{numbered.Number}")))],
                Mend = Invariant($"For {numbered}, write --column '#{numbered.Number}'."),
            });
        }
        bool hasSpareNames = table.Width > table.Shape.Width
            && table.Columns[^1].Name != ""
            && table.Seen.All(row => row.Width < table.Width);
        if (hasSpareNames && !options.LeavesNoGuess)
            doubts.Add(new("The header has more names than the rows have cells. They were matched from the left."));
        if (table.NameGuess is { } guess && matcher.Numbered(wanted) is null)
            doubts.Add(NameIsLacking(guess, column));
        return new(column) { Doubts = doubts };
    }

    private static Doubt NameIsLacking(NameGuess guess, Column column)
    {
        string unnamed = guess == NameGuess.FirstIsUnnamed ? "first" : "last";
        return new($"The header has one name too few. Took the {unnamed} column to have none, so the values are {column}.")
        {
            Mend = "If that is wrong, choose the column by its number.",
        };
    }

    /// <summary>Years and row numbers are taken only when no other column is even meant to hold numbers.</summary>
    private OneColumn OnlyNumeric(Column? except)
    {
        Column[] columns = [.. table.Columns.Where(column => column != except)];
        var candidates = Array.FindAll(columns, column => column.IsNumeric && column.Role != ColumnRole.RowNames);
        if (candidates.All(column => column.Role != ColumnRole.Values || Vocabulary.Identifier.IsMatch(column.Name)))
        {
            var meant = columns.Where(column => column.HasSpoiltNumbers || column.HasSomeNumbers);
            candidates = [.. candidates.Union(meant).OrderBy(column => column.Index)];
        }
        if (candidates.Length == 0)
            candidates = Array.FindAll(columns, column => column.IsNumeric);
        if (candidates.Length == 0)
            candidates = [.. columns.Where(column => table.Shape.NumericColumns.Contains(column.Index))];
        if (candidates is not [var only])
            throw WhichColumn(candidates);
        if (table.Width == 1)
            return new(only);
        if (only is { Role: ColumnRole.Dates, Index: 0 })
            throw OnlyDates(only);
        string caution = only.Role switch
        {
            ColumnRole.RowNumbers or ColumnRole.RowNames => " It may only number the rows.",
            ColumnRole.Dates => " It may only date the rows.",
            _ => "",
        };
        return new(only) { Doubts = [new($"Read {only}, the only numeric one.{caution}")] };
    }

    private ReadException OnlyDates(Column dates) => matcher.Which(
        $"Only {dates} holds numbers, and they seem to be years or dates. The others are {ColumnMatcher.List(table.Columns[1..])}.",
        table.Columns,
        WithColumn,
        "Choose one with --column.");

    private ReadException WhichColumn(Column[] candidates)
    {
        if (candidates.Length == 0)
            return ReadException.About(new("No other column holds numbers."));
        string finding = $"Several columns hold numbers: {ColumnMatcher.List(candidates)}.";
        var doubt = matcher.Which(finding, candidates, WithColumn, "").Doubt;
        string other = "";
        if (options.By is null && SeriesColumns.Calendar(table) is [var first, .., var last])
        {
            string range = matcher.KeyOf(first, last);
            other = $", or take them in turn with --column {Phrase.Argument(range)}";
            var inTurn = new Answer($"{first.Name} to {last.Name}, row by row", given => WithColumn(given, range));
            doubt = doubt with { Answers = [inTurn, .. doubt.Answers] };
        }
        else if (options.By is null && SeriesColumns.Periods(table).Length > 1 && !table.IsOneRow)
        {
            other = ", or a series along a row with --row NAME";
        }
        else if (options.By is null && (!table.HasNames || table.IsOneRow))
        {
            other = ", or take every cell with --column all";
            var everyCell = new Answer("Every cell, row by row", given => WithColumn(given, All));
            doubt = doubt with { Answers = [.. doubt.Answers, everyCell] };
        }
        return new(doubt with { Mend = $"Choose one with --column NAME or --column NUMBER{other}." });
    }

    private Selection Everything()
    {
        if (table.Source.IndexName is not null && table.Columns[0].Name == table.Source.IndexName)
            return Ranged(table.Columns[1..]);
        if (table.IsOneRow && table.Seen[0] is { UsedWidth: > 2, Kinds: [CellKind.Word, ..] } named)
        {
            string name = Phrase.Quoted(named.Lead);
            var doubt = new Doubt($"Took {name} as the name of the row.");
            return new EveryCell(table.Columns[1..], $"the row {name}") { SkipsName = true, Doubts = [doubt] };
        }
        string origin = table.IsOneRow ? "one row" : "every cell, row by row";
        bool takesText = table.Columns.Any(column => column is { IsNumeric: false, Role: not ColumnRole.Empty });
        bool isList = table.Width == 1 || (!table.HasNames && (table.IsOneRow || takesText));
        if (isList || SeriesColumns.Warning(table, table.Columns, matcher) is not { } warning)
            return new EveryCell(table.Columns, origin);
        return takesText
            ? throw new ReadException(warning)
            : new EveryCell(table.Columns, origin) { Doubts = [warning] };
    }

    private EachColumn EachWithValues()
    {
        var taken = Array.FindAll(table.Columns, column => column.Role switch
        {
            ColumnRole.Values => true,
            ColumnRole.Empty => column.Name != "",
            ColumnRole.Text => column.HasSpoiltNumbers,
            _ => false,
        });
        if (taken.Length == 0)
            throw ReadException.About(new("No column holds values other than dates, row numbers or text.") { Mend = "Name the columns after --each." });
        Column[] left = [.. table.Columns.Except(taken).Where(column => !matcher.IsFiller(column))];
        string noun = left.Length == 1 ? "column" : "columns";
        string notice = $"Left out {noun} {ColumnMatcher.List(left)}: dates, row numbers or text.";
        return Each(taken) with { Doubts = left.Length == 0 ? [] : [new(notice)] };
    }

    private EachColumn EachOf(string list)
    {
        bool isOneName = table.Columns.Any(column => column.Name.Equals(list, StringComparison.OrdinalIgnoreCase));
        string[] items = isOneName
            ? [list]
            : list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Column[] columns =
            [.. items.SelectMany(item => matcher.Range(item, WithEach) ?? [matcher.One(item, WithEach)]).Distinct()];
        return columns.Length > 0 ? Each(columns) : throw new ReadException("No columns are named.", "Write --each all, or names such as --each a,b.");
    }

    private static EachColumn Each(Column[] columns) =>
        new(columns, columns is [var only] ? $"{only}" : Phrase.Counted(columns.Length, "column"));

    private Groups Grouped(Column labels)
    {
        if (options.Column is { } several && (IsAll(several) || matcher.Range(several, WithColumn) is not null))
            throw new ReadException("Groups are made of one column of values.", "Give --column one name with --by.");
        var values = options.Column is { } wanted ? Named(wanted) : OnlyNumeric(except: labels);
        if (values.Column == labels)
            throw new ReadException($"The values and their groups are both in {labels}.", "Give --by another column than --column.");
        return new(values.Column, labels) { Doubts = values.Doubts };
    }
}
