namespace AdjacentProducts.Input;

/// <summary>
/// The stages of one reading, each made when it is first needed: bytes, grids of cells, tables, the chosen table, the
/// chosen cells, series. Any of them may throw a <see cref="ReadException"/>.
/// </summary>
internal sealed class Stages(Document document, ReadOptions options)
{
    private readonly List<Doubt> doubts = [.. document.Doubts];

    public Document Document => document;

    public IReadOnlyList<Grid> Grids =>
        field ??= [.. document.Parts.Select(part => SeparatorFinder.Find(Narrowed(part), options, doubts))];

    public TableSet Found => field ??= TableFinder.Find(Grids, options);

    public Table Table => field ??= Found.Tables[TableChooser.Choose(Found.Tables, options, doubts)];

    public Selection Selection => field ??= new Selector(Table, options).Select();

    private SeriesReader Reader => new(Table, Found.Skipped, options);

    public Reading Read()
    {
        if (options.AsksForMany)
            throw new ArgumentException("These options ask for many series.");
        var reading = Reader.Read(Selection);
        bool isWholeDocument = document is { Container: null, Format: null }
            && Found.Tables.Count == 1
            && Grids[0].Source == document.Parts[0];
        return reading with
        {
            Doubts = [.. doubts, .. reading.Doubts],
            IsWholeFile = reading.IsWholeFile && isWholeDocument,
        };
    }

    public ManySeries ReadMany()
    {
        if (!options.AsksForMany)
            throw new ArgumentException("These options ask for one series.");
        var many = Reader.ReadMany(Selection);
        return many with { Doubts = [.. doubts, .. many.Doubts] };
    }

    private Source Narrowed(Source source)
    {
        if (options.Lines is not { } lines)
            return source;
        if (source.KnownHeader is not null)
        {
            string format = document.Format == "JSON" ? "JSON" : "a printed list";
            throw LinesDoNotFit($"This is {format}, which has no lines of a table.", "Leave out --lines.");
        }
        int start = Math.Max(source.Start, source.Lines.StartOf(lines.From));
        int end = lines.To is { } last ? Math.Min(source.End, source.Lines.StartOf(last + 1L)) : source.End;
        if (start < end)
            return source.Between(start, end);
        int count = source.Lines.LineAt(LineEnds.Before(source.Text, source.End));
        throw LinesDoNotFit($"There is nothing in {source.LineNoun}s {lines}: the file has {Phrase.Counted(count, source.LineNoun)}.", "Correct --lines.");
    }

    private static ReadException LinesDoNotFit(string finding, string mend) => new(new Doubt(finding)
    {
        Question = "Read the whole file?",
        Answers = [new("Yes", given => given with { Lines = null })],
        Mend = mend,
    });
}
