namespace AdjacentProducts.Cli;

/// <summary>The three ways to give values: inline, in a file, or as a family.</summary>
internal static class ValueOptions
{
    private const string Families = "naturals, odd, arithmetic:FIRST,STEP, geometric:RATIO";

    private static readonly Argument<string[]> Inline = new("values")
    {
        Description = "Numbers such as 3 -1 0.5 1/3 2e-3, or 3,1,4, or a range 1..20.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<string> Length = new("-n")
    {
        Description = "How many terms of the family.",
        HelpName = "count",
    };

    public static Option<string> File { get; } = new("--file")
    {
        Description = "A list, CSV, TSV, aligned table, JSON or .xlsx file, also in gzip or zip; - is standard input.",
        HelpName = "path",
    };

    public static Option<string> FamilyName { get; } = new("--family")
    {
        Description = "naturals, odd, arithmetic:FIRST,STEP or geometric:RATIO (from 1).",
        HelpName = "family",
        CompletionSources = { { "naturals", "odd", "arithmetic:", "geometric:" } },
    };

    /// <summary>A file, and how to read it.</summary>
    public static Symbol[] OfFile { get; } =
        [File, .. ReadFlags.OfFiles, .. ReadFlags.OfMissingValues, ReadFlags.Round];

    public static Symbol[] All { get; } = [Inline, .. OfFile, FamilyName, Length];

    /// <summary>For a command that tests the order of the values, and can keep holes in it.</summary>
    public static Symbol[] ForSeries { get; } = [.. All, ReadFlags.KeepMissing];

    /// <summary>What a command adds to take many series at once.</summary>
    public static Symbol[] ForMany { get; } = [ReadFlags.Each, ReadFlags.By];

    public static bool AreGiven(Call call) => Words(call).Length > 0 || call.Has(File) || call.Has(FamilyName);

    public static bool AreMany(Call call) => call.Has(ReadFlags.Each) || call.Has(ReadFlags.By);

    /// <summary>The values written out, with the reader's notices passed on.</summary>
    public static Reading Read(Call call, Destination destination, bool keepRows = false)
    {
        RequireOneWay(call);
        var options = ReadFlags.Read(call) with { KeepRows = keepRows && destination.Format == Format.Csv };
        if (call.Get(File) is not { } path)
            return PassOnNotices(call, ReadWithoutFile(call, options));
        var reading = ReadFile(call, path, stream => ValueReader.Read(stream, options));
        destination.ProtectInput(reading, keepRows);
        destination.Footer = $"Read {Wording.Count(reading.Values.Count, "value")} from {reading.Origin}.";
        return PassOnNotices(call, reading);
    }

    /// <summary>The series of <c>--each</c> or <c>--by</c>, with the reader's notices passed on.</summary>
    public static IReadOnlyList<NamedSeries> ReadMany(Call call, Destination destination)
    {
        RequireOneWay(call);
        var options = ReadFlags.Read(call);
        string path = call.Get(File)!;
        destination.ProtectInput();
        var many = ReadFile(call, path, stream => ValueReader.ReadMany(stream, options));
        foreach (string notice in many.Notices)
            call.Notice(notice);
        destination.Footer = $"Read {Wording.Count(many.Series.Count, "series", "series")} from {many.Origin}.";
        return many.Series;
    }

    /// <summary>The family and the number of its terms, when the values need not be written out.</summary>
    public static (Family Family, BigInteger? Count)? Progression(Call call)
    {
        RequireOneWay(call);
        var options = ReadFlags.Read(call);
        if (ReadFamily(call) is not { } family)
        {
            bool isUnchanged = options is { Round: null or >= 0, Missing: [] };
            return isUnchanged ? InlineValues.OnlyRange(Words(call)) : null;
        }
        var count = call.Integer(Length, 1);
        if (count is null)
            call.Forbid("cannot round an endless family. Say how many terms with -n, or leave it out", ReadFlags.Round);
        return options.Round is null ? (family, count) : null;
    }

    public static Family? ReadFamily(Call call) => call.Get(FamilyName)?.ToLowerInvariant().Split(':', ',') switch
    {
        null => null,
        ["naturals"] => Family.Naturals,
        ["odd"] => Family.Odd,
        ["arithmetic", var first, var step] => Family.Arithmetic(
            InlineValues.Number(first, "The family's first term"), InlineValues.Number(step, "The family's step")),
        ["geometric", var ratio] => Family.Geometric(InlineValues.Number(ratio, "The family's ratio")),
        _ => throw new InputException($"There is no family '{call.Get(FamilyName)}'. Choose one of {Families}."),
    };

    /// <summary>A negative number needs no <c>--</c> before it, so an unknown option arrives as an argument.</summary>
    public static string NoOption(Call call, string word)
    {
        if (word is ['-', '-', ..] or ['-', >= 'a' and <= 'z'])
            throw new InputException($"There is no option {word} here. See adjprod {call.Parsed.CommandResult.Command.Name} --help.");
        return word;
    }

    /// <summary>Opens the file or standard input, and puts the file's name before any complaint about it.</summary>
    public static T ReadFile<T>(Call call, string path, Func<Stream, T> read)
    {
        using var stream = InputFile.Open(call, path);
        try
        {
            return read(stream);
        }
        catch (InputException problem) when (path != InputFile.StandardInput)
        {
            throw new InputException($"{path}: {problem.Message}");
        }
    }

    private static Reading ReadWithoutFile(Call call, ReadOptions options)
    {
        if (ReadFamily(call) is { } family)
        {
            var count = call.Integer(Length, 1) ?? throw new InputException("A family is endless. Say how many terms with -n.");
            var terms = family.Take(count);
            return new(options.Round is { } places ? terms.Round(places) : terms);
        }
        if (Words(call) is [_, ..] words)
            return InlineValues.Read(words, options);
        throw new InputException("There are no values. Give numbers, a range such as 1..20, --file PATH, or --family NAME -n COUNT.");
    }

    private static Reading PassOnNotices(Call call, Reading reading)
    {
        foreach (string notice in reading.Notices)
            call.Notice(notice);
        return reading;
    }

    private static void RequireOneWay(Call call)
    {
        if (Words(call).Length > 0)
            call.Forbid("cannot go with values on the command line. Give the values one way", File, FamilyName);
        if (call.Has(File))
            call.Forbid("cannot go with --file. Give the values one way", FamilyName);
        else
            call.Forbid("describes a file. Add --file PATH, or leave it out", [.. ReadFlags.OfFiles, ReadFlags.Each, ReadFlags.By]);
        if (call.Has(FamilyName))
            call.Forbid("cannot go with a family, which has no missing values. Leave it out", ReadFlags.OfMissingValues);
        else
            call.Forbid("counts the terms of a family. Add --family, or leave it out", Length);
    }

    private static string[] Words(Call call)
    {
        string[] words = call.Parsed.GetValue(Inline) ?? [];
        if (words is [var only] && !Rational.TryParse(only, out _) && (only == "-" || System.IO.File.Exists(only)))
            throw new InputException($"'{only}' is not a number. To read it as a file, write --file {only}.");
        return [.. words.Select(word => NoOption(call, word))];
    }
}
