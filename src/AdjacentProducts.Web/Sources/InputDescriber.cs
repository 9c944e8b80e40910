namespace AdjacentProducts.Web;

/// <summary>Puts a reading into the page's words: its doubts become questions, and never name a flag.</summary>
internal sealed class InputDescriber(Source source, ReadSettings names)
{
    /// <summary>Many series may each have their own doubt, and the answer to one often settles the others.</summary>
    private const int MostDoubts = 6;

    public InputReport Describe() => new()
    {
        Summary = Summary(),
        Refusal = source.Refusal is { } refusal ? Ask(refusal) : null,
        Doubts = [.. Doubts().Take(MostDoubts).Select(Ask)],
        Choices = [.. ReadSettings.Describe(source.Options)],
        IsFile = source.Inspection is not null,
        IsMany = source.Many is not null,
        Preview = source.Inspection is { Table: not null } inspection ? Previews.Of(inspection) : null,
    };

    private string? Summary()
    {
        if (source.Many is { } many)
            return $"Read {Wording.Count(many.Series.Count)} series from {many.Origin}.";
        if (source.Reading is not { } reading)
            return null;
        string holes = reading.Holes.Count == 0 ? "" : $" and {Wording.Count(reading.Holes.Count, "hole")}";
        string origin = reading.Origin is null ? "" : $" from {reading.Origin}";
        return $"Read {Wording.Count(reading.Values.Count, "value")}{holes}{origin}.";
    }

    private IEnumerable<Doubt> Doubts()
    {
        if (source.Many is not { } many)
            return source.Reading?.Doubts ?? [];
        var refusals = many.Series
            .Select(series => series.Refusal)
            .OfType<Doubt>()
            .Where(refusal => refusal.Answers.Count > 0)
            .DistinctBy(refusal => refusal.Question);
        return refusals.Concat(many.Doubts);
    }

    private Query Ask(Doubt doubt)
    {
        Reply ReplyFor(Answer answer) => new(answer.Label, names.Write(answer.Apply(source.Options)));
        return new(doubt.Finding, doubt.Question, [.. doubt.Answers.Select(ReplyFor)]);
    }
}
