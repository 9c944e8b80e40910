using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>A vector or a matrix as R prints it, each line after its index: <c>[7]</c> or <c>[7,]</c>.</summary>
internal static partial class RPrintout
{
    public const string Format = "R printout";

    /// <summary>The values, or null when the text is no such printout.</summary>
    public static Document? Convert(Source source)
    {
        string opening = Printout.Opening(source);
        if (!opening.Contains("[1", StringComparison.Ordinal) || !IsPrintout(Lines(opening)))
            return null;
        string[] lines = Lines(Printout.Whole(source));
        if (Array.Find(lines, line => line.StartsWith("[ reached", StringComparison.Ordinal)) is { } cut)
            throw Printout.Shortened(cut);
        return lines[0].StartsWith("[1]", StringComparison.Ordinal) ? Vector(lines) : Matrix(lines);
    }

    private static bool IsPrintout(string[] lines)
    {
        if (lines is [_, var second, ..] && second.StartsWith("[1,] ", StringComparison.Ordinal))
            return true;
        return lines is [var first, ..]
            && Words(first) is ["[1]", var value, ..]
            && Cell.Classify(value) != CellKind.Word;
    }

    private static Document Vector(string[] lines)
    {
        List<string> values = [];
        foreach (string line in lines)
            values.AddRange(WordsAfter(Invariant($"[{values.Count + 1}]"), line));
        return Printout.ToDocument(Format, null, values.Select(value => new[] { value }));
    }

    private static Document Matrix(string[] lines)
    {
        string[] names = Words(lines[0]);
        string[][] rows = [.. lines.Skip(1).Select((line, index) => WordsAfter(Invariant($"[{index + 1},]"), line))];
        bool isNamed = names[0] != "[,1]" && names.Length == rows[0].Length;
        return Printout.ToDocument(Format, isNamed ? names : null, rows);
    }

    private static string[] WordsAfter(string index, string line)
    {
        string[] words = Words(line);
        if (words[0] != index)
            throw new ReadException($"In this printout of R, {Phrase.Quoted(line)} stands where {index} should. Give one whole vector or matrix, or save it with write.csv.");
        return words[1..];
    }

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static string[] Lines(string text) =>
    [
        .. text.Split('\r', '\n')
            .Select(line => OutputPrefix().Replace(line, "").Trim())
            .Where(line => line != "" && !Surroundings().IsMatch(line)),
    ];

    // knitr and reprex put these before each line of output.
    [GeneratedRegex(@"^\s*(##|#>)")]
    private static partial Regex OutputPrefix();

    [GeneratedRegex(@"^(>|\$\w|Time Series:|(Start|End|Frequency) = )")]
    private static partial Regex Surroundings();
}
