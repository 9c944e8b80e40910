namespace AdjacentProducts.Input;

/// <summary>One reading of a series' cells: the collectors in order, of which only the last may have stopped.</summary>
internal sealed record Batch(ReaderDoor Store, Collector[] Collectors)
{
    public Collector Last => Collectors[^1];
}

/// <summary>Reads series of one table. It decides the decimal mark of each once, for all its cells.</summary>
internal sealed class SeriesParser(Table table, ReadOptions options)
{
    private readonly Lazy<CellRules> withPoint = new(() => new(table, options, DecimalMark.Point));
    private readonly Lazy<CellRules> withComma = new(() => new(table, options, DecimalMark.Comma));
    private readonly Lazy<MarkEvidence?> evidence = new(() => MarkEvidence.In(table));

    /// <param name="run">Reads the cells under some rules. It is called again if the mark was wrong.</param>
    /// <param name="origin">Where they are, in words.</param>
    public Reading Parse(Func<CellRules, Batch> run, string origin)
    {
        List<Doubt> doubts = [];
        var batch = options.DecimalMark is { } stated ? WithStatedMark(run, stated) : WithFoundMark(run, doubts);
        int count = 0;
        List<int> missing = [];
        foreach (var collector in batch.Collectors)
        {
            foreach (int valuesBefore in collector.Missing)
                missing.Add(count + valuesBefore + missing.Count);
            batch.Store.Move(collector.First, count, collector.Count);
            count += collector.Count;
        }
        if (count == 0)
        {
            string? mend = options.AsksForMany ? null : "Choose another column.";
            throw new ReadException($"There are no values in {origin}.", mend);
        }

        var values = batch.Store.Build(count);
        int dropped = options.KeepMissing ? 0 : missing.Count;
        doubts.AddRange(ValueNotices.About(table, batch.Collectors, values, options));
        return new(values)
        {
            Holes = options.KeepMissing ? missing : [],
            Dropped = dropped,
            Origin = origin,
            Doubts = doubts,
            IsWholeFile = missing.Count == 0
                && (table.HasMoreThanValues || batch.Collectors.All(collector => collector.Flags.Count == 0)),
        };
    }

    private static Batch Finished(Batch batch) => batch.Last.Problem is { } problem ? throw problem : batch;

    private static Answer Choose(DecimalMark mark, string cell) =>
        new($"{NumberText.ToPlain(cell, mark)}", given => given with { DecimalMark = mark });

    private static string Word(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";

    private CellRules Rules(DecimalMark mark) => (mark == DecimalMark.Point ? withPoint : withComma).Value;

    private Batch WithStatedMark(Func<CellRules, Batch> run, DecimalMark mark)
    {
        var batch = run(Rules(mark));
        if (batch.Last.OtherMark is not { } cell)
            return Finished(batch);
        throw new ReadException(new Doubt($"{table.Where(cell.RowStart, cell.Column)}, {Phrase.Quoted(cell.Text)} is no number with a decimal {Word(mark)}.")
        {
            Question = $"Is the decimal mark a {Word(mark.Other())}?",
            Answers = [new("Yes", given => given with { DecimalMark = mark.Other() })],
            Mend = $"Correct the cell, or the option --decimal {Word(mark)}.",
        });
    }

    private Batch WithFoundMark(Func<CellRules, Batch> run, List<Doubt> doubts)
    {
        var batch = run(Rules(DecimalMark.Point));
        if (batch.Last.OtherMark is { } comma)
        {
            batch = run(Rules(DecimalMark.Comma));
            if (batch.Last.OtherMark is { } point)
                throw new ReadException($"The column mixes decimal marks: {Located(comma)} and {Located(point)}. Write them all one way.");
            return Finished(batch);
        }
        var unclear = Finished(batch).Collectors.Select(collector => collector.EitherMark).OfType<Sighting>();
        bool isSettled = batch.Collectors.Any(collector => collector.MarkIsSettled);
        if (isSettled || unclear.MaxBy(cell => cell.Text.Contains(',')) is not { } either)
            return batch;
        return MarkOfTable(either, doubts) == DecimalMark.Point ? batch : Finished(run(Rules(DecimalMark.Comma)));
    }

    private string Located(Sighting cell) => $"{Phrase.Quoted(cell.Text)} at {table.Source.Where(cell.RowStart)}";

    /// <summary>
    /// For a series whose every number is like 1.234 or 1,234. Other columns may settle it. Otherwise 1.234 is a
    /// decimal,
    /// unless the file shows signs of a language where it is not; 1,234 is as often one as the other.
    /// </summary>
    private DecimalMark MarkOfTable(Sighting cell, List<Doubt> doubts)
    {
        string shown = Phrase.Quoted(cell.Text);
        bool isPlainDecimal = !cell.Text.Contains(',')
            && !cell.Text.Contains('€')
            && table.Grid.Separator != Separator.Semicolon;
        if (evidence.Value is { } witness)
        {
            if (!isPlainDecimal || witness.Mark == DecimalMark.Comma)
                doubts.Add(Guessed(cell, witness.Mark, $"Read {shown} as {NumberText.ToPlain(cell.Text, witness.Mark)}, since {Phrase.Quoted(witness.Example)} shows that the table has a decimal {Word(witness.Mark)}."));
            return witness.Mark;
        }
        if (!isPlainDecimal)
        {
            throw new ReadException(new Doubt($"{table.Where(cell.RowStart, cell.Column)}, {shown} could have a decimal mark or grouped thousands, and no other cell settles it.")
            {
                Question = $"Which number is {shown}?",
                Answers = [Choose(DecimalMark.Comma, cell.Text), Choose(DecimalMark.Point, cell.Text)],
                Mend = "Add --decimal comma or --decimal point.",
            });
        }
        if (table.Grid.Separator != Separator.Comma)
        {
            var guess = Guessed(cell, DecimalMark.Point, $"Read the point in {shown} as a decimal mark.");
            doubts.Add(guess with { Mend = "If it groups thousands, add --decimal comma." });
        }
        return DecimalMark.Point;
    }

    private static Doubt Guessed(Sighting cell, DecimalMark mark, string finding) => new(finding)
    {
        Question = $"Which number is {Phrase.Quoted(cell.Text)}?",
        Answers = [Choose(mark, cell.Text), Choose(mark.Other(), cell.Text)],
        Mend = $"If not, add --decimal {Word(mark.Other())}.",
    };
}
