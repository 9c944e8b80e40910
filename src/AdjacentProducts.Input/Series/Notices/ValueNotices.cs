namespace AdjacentProducts.Input;

/// <summary>Notices about how the cells of one series were written.</summary>
internal static class ValueNotices
{
    /// <summary>A code is compared with so many of the other values, evenly spread.</summary>
    private const int MostCompared = 2000;

    /// <summary>
    /// It is far when its distance from them is this share of their range, and that of the nearest's size.
    /// </summary>
    private const double ShareOfRange = 0.75;
    private const double ShareOfSize = 0.5;

    private const int MostCodesNamed = 3;

    public static IEnumerable<Doubt> About(Table table, Collector[] collectors, Values values, ReadOptions options) =>
    [
        .. Percents(collectors, values.Count),
        .. Flags(table, collectors, values.Count),
        .. options.LeavesNoGuess ? [] : Codes(collectors, values, options),
    ];

    private static IEnumerable<Doubt> Percents(Collector[] collectors, int count)
    {
        if (collectors.Select(collector => collector.FirstPercent).OfType<Sighting>().FirstOrDefault() is not { } cell)
            yield break;
        int bare = count - collectors.Sum(collector => collector.Percents);
        string others = bare == 0
            ? ""
            : $" The {Phrase.Counted(bare, "value")} without a % sign {(bare == 1 ? "was" : "were")} not divided.";
        yield return new($"Divided percentages such as {Phrase.Quoted(cell.Text)} by 100, as a spreadsheet does: 5% is 0.05.{others}");
    }

    private static IEnumerable<Doubt> Flags(Table table, Collector[] collectors, int count)
    {
        if (collectors.Select(collector => collector.FirstFlagged).OfType<Sighting>().FirstOrDefault() is not { } cell)
            yield break;
        string[] flags = [.. collectors.SelectMany(collector => collector.Flags.Keys).Distinct()];
        int flagged = collectors.Sum(collector => collector.Flags.Values.Sum());
        // In a table of places by years, a whole row or column may well carry one flag.
        if (flagged == count && flags.All(Footnotes.MayBeUnit) && SeriesColumns.Periods(table).Length < 2)
            throw new ReadException($"{table.Where(cell.RowStart, cell.Column)}, {Phrase.Quoted(cell.Text)} is not a number, and every value has such letters. Remove them if they are only a unit.");
        string noun = flags.Length == 1 ? "flag" : "flags";
        yield return new($"Dropped the footnote {noun} {Phrase.List(flags.Select(Phrase.Quoted))} from {Phrase.Counted(flagged, "value")}, such as {Phrase.Quoted(cell.Text)} at {table.Source.Where(cell.RowStart)}.");
    }

    private static IEnumerable<Doubt> Codes(Collector[] collectors, Values values, ReadOptions options)
    {
        if (collectors.All(collector => collector.Suspects.Count == 0))
            return [];
        var counts = collectors.SelectMany(collector => collector.Suspects)
            .AggregateBy(suspect => suspect.Key.Value, 0, (sum, suspect) => sum + suspect.Value)
            .ToDictionary();
        int step = Math.Max(1, values.Count / MostCompared);
        var sample = Enumerable.Range(0, values.Count / step).Select(index => values[index * step]);
        Rational[] others = [.. sample.Where(value => !counts.ContainsKey(value))];
        if (others.Length == 0)
            return [];
        var least = others.Min();
        var greatest = others.Max();
        return counts.Where(code => IsFar(code.Key, least, greatest))
            .OrderByDescending(code => code.Value)
            .Take(MostCodesNamed)
            .Select(code => MayBeMissing(CodeWatch.Written(code.Key), code.Value, options));
    }

    private static bool IsFar(Rational code, Rational least, Rational greatest)
    {
        if (code >= least && code <= greatest)
            return false;
        if (code.Sign < 0 && least.Sign >= 0)
            return true;
        var nearest = code < least ? least : greatest;
        var distance = Rational.Abs(code - nearest);
        return distance > ShareOfRange * (greatest - least) && distance > ShareOfSize * Rational.Abs(nearest);
    }

    private static Doubt MayBeMissing(string code, int count, ReadOptions options)
    {
        string times = count == 1 ? "once" : Phrase.Counted(count, "time");
        string handling = options.IsSeries ? "--keep-missing or --skip-missing" : "--skip-missing";
        bool isHandled = options.SkipMissing || options.KeepMissing;
        return new($"{code} occurs {times}, far from the other values, and was read as a value. It may be a code for a missing one.")
        {
            Question = $"Is {code} missing?",
            Answers = [BadCells.AsMissing(code)],
            Mend = $"If so, add --missing {code}{(isHandled ? "" : $" with {handling}")}.",
        };
    }
}
