namespace AdjacentProducts.Cli;

/// <summary>The three ways to give values: inline, in a file, or as a family.</summary>
internal static class ValueOptions
{
    private const string Families = "naturals|odd|arithmetic:FIRST,STEP|geometric:RATIO";
    private static readonly Argument<string[]> Inline = new("values") { Description = "Numbers such as 3 -1 0.5 1/3 2e-3, or 3,1,4, or a range 1..20.", Arity = ArgumentArity.ZeroOrMore };
    private static readonly Option<string> Column = new("--column") { Description = "The file's column, by name or by number from 1; all takes every cell.", HelpName = "name|number" };
    private static readonly Option<string> Sheet = new("--sheet") { Description = "The workbook's sheet, by name or by number from 1.", HelpName = "name|number" };
    private static readonly Choice<DecimalMark> Mark = Choice.Of<DecimalMark>("--decimal", "The file's decimal mark, when its cells cannot settle it.");
    private static readonly Choice<Separator> Parting = Choice.Of<Separator>("--separator", "What parts the file's cells, when that is unclear.");
    private static readonly Choice<bool> Header = new("--header", "Whether the table's first row holds names, when that is unclear.", new() { ["yes"] = true, ["no"] = false });
    private static readonly Option<bool> SkipMissing = new("--skip-missing") { Description = "Drop missing cells (empty, NA, NaN, ***, #N/A) and say how many." };
    private static readonly Option<string> Length = new("-n") { Description = "How many terms of the family.", HelpName = "count" };
    private static readonly Option[] FileDetails = [Column, Sheet, Mark, Parting, Header, SkipMissing];

    public static Option<string> File { get; } = new("--file") { Description = "A list, CSV, TSV, aligned table, JSON or .xlsx file; - is standard input.", HelpName = "path" };

    public static Option<string> FamilyName { get; } = new("--family") { Description = "naturals, odd, arithmetic:FIRST,STEP or geometric:RATIO (from 1).", HelpName = "family" };

    public static Symbol[] All { get; } = [Inline, File, .. FileDetails, FamilyName, Length];

    /// <summary>The values written out, with the file's notices passed on.</summary>
    public static Reading Read(Call call, Destination destination, bool keepRows = false)
    {
        if (Progression(call) is var (family, count))
            return new(family.Take(count ?? throw new InputException("A family is endless. Say how many terms with -n.")));
        if (Words(call).FirstOrDefault(word => word.Split(',').Skip(1).Any(item => item is ['0', >= '0' and <= '9', ..])) is { } grouped)
            call.Notice($"Read '{grouped}' as several values: here a comma always separates.");
        if (call.Get(File) is not { } path)
            return new(Words(call) is [_, ..] words ? InlineValues.Parse(words) : throw new InputException("There are no values. Give numbers, a range such as 1..20, --file PATH, or --family NAME -n COUNT."));
        var reading = ReadFile(call, path, new()
        {
            Column = call.Get(Column),
            Sheet = call.Get(Sheet),
            DecimalMark = Mark.Read(call),
            Separator = Parting.Read(call),
            Header = Header.Read(call),
            SkipMissing = call.Get(SkipMissing),
            KeepRows = keepRows && destination.Format == Format.Csv,
        });
        destination.ProtectInput(path, reading, keepRows);
        foreach (string notice in reading.Notices)
            call.Notice(notice);
        return reading;
    }

    /// <summary>The family and the number of its terms, when the values are a family or one range and need not be written out.</summary>
    public static (Family Family, BigInteger? Count)? Progression(Call call)
    {
        string[] words = Words(call);
        if (words.Length > 0)
            call.Forbid("cannot go with values on the command line. Give the values one way", File, FamilyName);
        if (call.Has(File))
            call.Forbid("cannot go with --file. Give the values one way", FamilyName);
        else
            call.Forbid("describes a file. Add --file PATH, or leave it out", FileDetails);
        if (ReadFamily(call) is { } family)
            return (family, call.Integer(Length, 1));
        call.Forbid("counts the terms of a family. Add --family, or leave it out", Length);
        return InlineValues.OnlyRange(words);
    }

    public static bool AreGiven(Call call) => Words(call).Length > 0 || call.Has(File) || call.Has(FamilyName);

    public static Family? ReadFamily(Call call) => call.Get(FamilyName)?.ToLowerInvariant().Split(':', ',') switch
    {
        null => null,
        ["naturals"] => Family.Naturals,
        ["odd"] => Family.Odd,
        ["arithmetic", var first, var step] => Family.Arithmetic(InlineValues.Number(first, "The family's first term"), InlineValues.Number(step, "The family's step")),
        ["geometric", var ratio] => Family.Geometric(InlineValues.Number(ratio, "The family's ratio")),
        _ => throw new InputException($"There is no family '{call.Get(FamilyName)}'. Choose one of {Families.Replace("|", ", ")}."),
    };

    /// <summary>A negative number needs no <c>--</c> before it, so an unknown option arrives as an argument.</summary>
    public static string NoOption(Call call, string word) => word is ['-', '-', ..] or ['-', >= 'a' and <= 'z']
        ? throw new InputException($"There is no option {word} here. See adjprod {call.Parsed.CommandResult.Command.Name} --help.")
        : word;

    private static string[] Words(Call call) => call.Parsed.GetValue(Inline) is [var only] && !Rational.TryParse(only, out _) && (only == "-" || System.IO.File.Exists(only))
        ? throw new InputException($"'{only}' is not a number. To read it as a file, write --file {only}.")
        : [.. (call.Parsed.GetValue(Inline) ?? []).Select(word => NoOption(call, word))];

    private static Reading ReadFile(Call call, string path, ReadOptions options)
    {
        if (path != "-" && !System.IO.File.Exists(path))
            throw new InputException(Directory.Exists(path) ? $"'{path}' is a folder. Name a file in it." : $"There is no file '{path}'. Check its name and folder.");
        using var stream = path == "-" ? call.Terminal.OpenInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        try
        {
            return ValueReader.Read(stream, options);
        }
        catch (InputException problem) when (path != "-")
        {
            throw new InputException($"{path}: {problem.Message}");
        }
    }
}
