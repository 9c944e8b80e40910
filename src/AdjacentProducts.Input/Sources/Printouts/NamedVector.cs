namespace AdjacentProducts.Input;

/// <summary>
/// A vector with names as R prints it: lines of names and of values take turns, in fields of one width.
/// </summary>
internal static class NamedVector
{
    private const int MostBytes = 1 << 22;
    private const int FewestFields = 3;

    /// <summary>The names and values, or null when the text is no such printout.</summary>
    public static Document? Convert(Source source)
    {
        if (source.End - source.Start > MostBytes || Lines(Printout.Opening(source)) is not [_, var second, ..])
            return null;
        int width = second.IndexOf(' ', second.Length - second.TrimStart().Length) + 1;
        if (width == 0 || Fields(second, width) is not { Length: >= FewestFields } first || !first.All(IsValue))
            return null;
        string[]?[] lines = [.. Lines(Printout.Whole(source)).Select(line => Fields(line, width))];
        if (!lines.Chunk(2).All(pair => pair is [{ } upper, { } lower] && upper.Length == lower.Length))
            return null;
        string[] names = [.. lines.Chunk(2).SelectMany(pair => pair[0]!)];
        string[] values = [.. lines.Chunk(2).SelectMany(pair => pair[1]!)];
        bool isWrapped = names.Distinct().Count() > first.Length;
        bool areNames = !names.Any(IsValue) && (isWrapped || (lines.Length == 2 && second.EndsWith(' ')));
        // Only the space that R leaves after each line tells numbers that are names from a table's first row.
        bool areNumbered = CountUp(names) && values.Any(value => value.Contains('.')) && second.EndsWith(' ');
        if (!values.All(IsValue) || !(areNames || areNumbered))
            return null;
        var document = Printout.ToDocument(
            RPrintout.Format, ["name", "value"], names.Zip(values, (name, value) => new[] { name, value }));
        return document with { Parts = [document.Parts[0] with { IndexName = "name" }] };
    }

    private static bool IsValue(string field) => Cell.Classify(field) is CellKind.Number or CellKind.Missing;

    /// <summary>Years, or the numbers of the rows that residuals carry.</summary>
    private static bool CountUp(string[] names) =>
        NumberText.Whole(names[0]) is { } first
            && names.Index().All(name => NumberText.Whole(name.Item) == first + name.Index);

    private static string[] Lines(string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The fields, if each is flush right and a space follows it.</summary>
    private static string[]? Fields(string line, int width)
    {
        string[] fields = [.. $"{line.TrimEnd()} ".Chunk(width).Select(field => new string(field))];
        bool areFlush = fields.All(field => field.Length == width && field is [.., not ' ', ' ']);
        return areFlush ? Array.ConvertAll(fields, field => field.Trim()) : null;
    }
}
