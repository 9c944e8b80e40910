using System.Globalization;

namespace AdjacentProducts.Cli;

/// <summary>The options that say how values are read.</summary>
internal static class ReadFlags
{
    private const string NameOrNumber = "name|number";

    private static readonly Option<string> Column = Word(
        "--column", NameOrNumber, "The file's column, by name or by number from 1. Jan..Dec takes those cells row by row; all takes every cell.");

    private static readonly Option<string> Row = Word(
        "--row", NameOrNumber, "A series along a row, by its label or by its number among the rows of data.");

    private static readonly Option<string> Sheet = Word(
        "--sheet", NameOrNumber, "The workbook's sheet, by name or by number from 1.");

    private static readonly Option<string> Table = Word("--table", "number", "Which of the file's tables, from 1.");

    private static readonly Option<string> Lines = Word(
        "--lines", "from..to", "Exactly these lines are the table, and none is left out. 5.. runs to the end.");

    private static readonly Choice<DecimalMark> Mark =
        Choice.Of<DecimalMark>("--decimal", "The file's decimal mark, when its cells cannot settle it.");

    private static readonly Choice<Separator> Parting =
        Choice.Of<Separator>("--separator", "What parts the file's cells, when that is unclear.");

    private static readonly Choice<bool> Header = new(
        "--header",
        "Whether the table's first row holds names, when that is unclear.",
        new() { ["yes"] = true, ["no"] = false });

    private static readonly Option<string[]> Missing = new("--missing")
    {
        Description = "A code that means a missing value, such as -9999. May be repeated.",
        HelpName = "value",
    };

    private static readonly Option<bool> SkipMissing = new("--skip-missing")
    {
        Description = "Drop missing values (empty, NA, NaN, ***, #N/A) and say how many.",
    };

    public static Option<bool> KeepMissing { get; } = new Option<bool>("--keep-missing")
    {
        Description = "Keep the place of each missing value; pairs that touch it drop out.",
    }.In(HelpGroup.Input);

    public static Option<string> Round { get; } = Word(
        "--round", "digits", "Round the values to so many decimal places first.");

    public static Option<string> Each { get; } = Word(
        "--each", "all|names|first..last", "Many series: each of these columns. all leaves out dates and row numbers.");

    public static Option<string> By { get; } = Word(
        "--by", NameOrNumber, "Many series: one for each label in this column.");

    /// <summary>Those that every command takes, and that mean something only for a file.</summary>
    public static Option[] OfFiles { get; } = [Column, Row, Sheet, Table, Lines, Mark, Parting, Header];

    /// <summary>Those that every command takes, for a file or a list.</summary>
    public static Option[] OfMissingValues { get; } = [Missing, SkipMissing];

    public static ReadOptions Read(Call call)
    {
        RefuseClashes(call);
        return new()
        {
            Column = call.Get(Column),
            Row = call.Get(Row),
            Each = call.Get(Each),
            By = call.Get(By),
            Sheet = call.Get(Sheet),
            Table = (int?)call.Integer(Table, 1, int.MaxValue),
            Lines = call.Get(Lines) is { } lines ? ParseLines(lines) : null,
            DecimalMark = Mark.Read(call),
            Separator = Parting.Read(call),
            Header = Header.Read(call),
            Missing = call.Get(Missing) ?? [],
            SkipMissing = call.Get(SkipMissing),
            KeepMissing = call.Get(KeepMissing),
            Round = ReadRound(call),
            IsSeries = call.Parsed.CommandResult.Command.Options.Contains(KeepMissing),
        };
    }

    public static int? ReadRound(Call call) => (int?)call.Integer(Round, -Limits.Digits, Limits.Digits);

    private static void RefuseClashes(Call call)
    {
        if (call.Has(KeepMissing))
            call.Forbid("cannot go with --keep-missing. Choose one of them", SkipMissing);
        if (call.Has(Each))
            call.Forbid("cannot go with --each, which chooses the series. Leave one of them out", Column, Row, By);
        if (call.Has(By))
            call.Forbid("cannot go with --by, which parts a column. Leave one of them out", Row);
        if (call.Get(Missing)?.FirstOrDefault(code => code is ['-', '-', >= 'a' and <= 'z', ..]) is { } option)
            throw new InputException($"--missing needs a value before {option}, such as --missing -9999.");
    }

    private static LineRange ParseLines(string text)
    {
        string[] ends = text.Split("..");
        if (ends.Length <= 2 && LineNumber(ends[0]) is { } from)
        {
            if (ends[^1] == "")
                return new(from, null);
            if (LineNumber(ends[^1]) is { } to && to >= from)
                return new(from, to);
        }
        throw new InputException("--lines needs the first and the last line, counted from 1, such as 5..120, or 5.. for all from line 5.");
    }

    private static int? LineNumber(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int line) && line > 0 ? line : null;

    private static Option<string> Word(string name, string helpName, string description) =>
        new Option<string>(name) { Description = description, HelpName = helpName }.In(HelpGroup.Input);
}
