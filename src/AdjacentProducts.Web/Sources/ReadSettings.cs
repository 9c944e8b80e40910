namespace AdjacentProducts.Web;

/// <summary>The reader's options as settings. Their names begin with that of the input: <c>series-column</c>.</summary>
/// <param name="input">The setting that holds the typed values.</param>
public sealed class ReadSettings(string input)
{
    public const string Off = "no";
    private const int MostPlaces = 1000;

    public string Input => input;

    /// <summary>Whether the order is what will be tested, so that there can be holes, and many series.</summary>
    public bool IsSeries => input == "series";

    public string Column => $"{input}-column";

    public string Row => $"{input}-row";

    public string Each => $"{input}-each";

    public string By => $"{input}-by";

    public string Sheet => $"{input}-sheet";

    public string Table => $"{input}-table";

    public string FirstLine => $"{input}-first-line";

    public string LastLine => $"{input}-last-line";

    public string Mark => $"{input}-decimal";

    public string Separator => $"{input}-separator";

    public string Header => $"{input}-header";

    /// <summary>The codes for missing values, one a line.</summary>
    public string Missing => $"{input}-missing";

    public string SkipMissing => $"{input}-skip-missing";

    public string KeepMissing => $"{input}-keep-missing";

    public string Round => $"{input}-round";

    /// <summary>The changes that leave everything to the reader again.</summary>
    public Setting[] Cleared => Write(new());

    /// <summary>What the options say, beyond which cells to take.</summary>
    public static IEnumerable<string> Describe(ReadOptions options)
    {
        if (options.Lines is var (first, last))
            yield return last is null ? Invariant($"from line {first}") : Invariant($"lines {first} to {last}");
        if (options.Separator is { } separator)
            yield return $"cells parted by {Name(separator)}";
        if (options.DecimalMark is { } mark)
            yield return $"decimal {Wording.Keyword(mark)}";
        if (options.Header is { } header)
            yield return header ? "names in the first row" : "no names";
        foreach (string code in options.Missing)
            yield return $"{code} is missing";
        if (options.SkipMissing)
            yield return "missing values dropped";
        if (options.KeepMissing)
            yield return "missing values keep their places";
        if (options.Round is { } places)
            yield return $"rounded to {Wording.Count(places, "place")}";
    }

    public static string Name(Separator separator) => separator switch
    {
        AdjacentProducts.Input.Separator.Pipe => "bars",
        AdjacentProducts.Input.Separator.Aligned => "two spaces or more",
        AdjacentProducts.Input.Separator.None => "line ends only",
        _ => $"{Wording.Keyword(separator)}s",
    };

    /// <summary>The changes that take these columns, or this row, and nothing else.</summary>
    public Setting[] Taking(string column = "", string row = "", string each = "") =>
        [new(Column, column), new(Row, row), new(Each, each)];

    /// <summary>The options. Of those that cannot go together, only one is kept.</summary>
    /// <exception cref="InputException">A number is not valid.</exception>
    public ReadOptions Read(Settings settings)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var options = new ReadOptions
        {
            Column = settings.Text(Column),
            Row = settings.Text(Row),
            Sheet = settings.Text(Sheet),
            Table = settings.Whole(Table, "The table's number", 1, Source.MostBytes),
            Lines = ReadLines(settings),
            DecimalMark = settings.Choice<DecimalMark>(Mark),
            Separator = settings.Choice<Separator>(Separator),
            Header = settings.Text(Header) is { } header ? header == Settings.On : null,
            Missing = settings[Missing].Split('\n', Tidy),
            SkipMissing = settings.IsOn(SkipMissing),
            Round = settings.Whole(Round, "The number of decimal places", -MostPlaces, MostPlaces),
            IsSeries = IsSeries,
            KeepRows = !IsSeries,
        };
        if (!IsSeries)
            return options;

        options = options with { KeepMissing = settings.IsOn(KeepMissing) && !options.SkipMissing };
        if (settings.Text(Each) is { } each)
            return options with { Each = each, Column = null, Row = null };
        return options.Row is null ? options with { By = settings.Text(By) } : options;
    }

    public Setting[] Write(ReadOptions options) =>
    [
        new(Column, options.Column ?? ""),
        new(Row, options.Row ?? ""),
        new(Each, options.Each ?? ""),
        new(By, options.By ?? ""),
        new(Sheet, options.Sheet ?? ""),
        new(Table, Invariant($"{options.Table}")),
        new(FirstLine, Invariant($"{options.Lines?.From}")),
        new(LastLine, Invariant($"{options.Lines?.To}")),
        new(Mark, Keyword(options.DecimalMark)),
        new(Separator, Keyword(options.Separator)),
        new(Header, options.Header switch { true => Settings.On, false => Off, null => "" }),
        new(Missing, string.Join('\n', options.Missing)),
        new(SkipMissing, options.SkipMissing ? Settings.On : ""),
        new(KeepMissing, options.KeepMissing ? Settings.On : ""),
        new(Round, Invariant($"{options.Round}")),
    ];

    private static string Keyword<T>(T? choice) where T : struct, Enum =>
        choice is { } value ? Wording.Keyword(value) : "";

    private LineRange? ReadLines(Settings settings)
    {
        int? first = settings.Whole(FirstLine, "The first line", 1, Source.MostBytes);
        int? last = settings.Whole(LastLine, "The last line", first ?? 1, Source.MostBytes);
        return first is null && last is null ? null : new(first ?? 1, last);
    }
}
