using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>
/// Undoes what a console adds to a printout: prompts, marks before the output, and the wrapping of wide tables.
/// </summary>
internal static partial class ConsoleText
{
    private const int MostBytes = 1 << 22;

    /// <summary>The text as it would be on a wide screen with nothing else, or null when it is so already.</summary>
    public static Source? Cleaned(Source source, bool joinsBlocks)
    {
        if (source.End - source.Start > MostBytes || !Opening().IsMatch(Printout.Opening(source)))
            return null;
        string[] original = Printout.Whole(source).ReplaceLineEndings("\n").Split('\n');
        string[] lines = WithoutOutputMarks(WithoutPrompts(original));
        if (joinsBlocks)
            lines = WrappedTable.Joined(lines) ?? lines;
        if (lines.SequenceEqual(original))
            return null;
        return new(new LineMap(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }

    /// <summary>Emptied, so that the other lines keep their numbers.</summary>
    private static string[] WithoutPrompts(string[] lines) =>
        Prompt().IsMatch(lines.First(line => line.Trim() != ""))
            ? Array.ConvertAll(lines, line => Prompt().Replace(line, ""))
            : lines;

    /// <summary>knitr and reprex put a mark before each line of output.</summary>
    private static string[] WithoutOutputMarks(string[] lines) => lines.All(
        line => line.Trim() == "" || OutputMark().IsMatch(line))
        ? Array.ConvertAll(lines, line => OutputMark().Replace(line, ""))
        : lines;

    [GeneratedRegex(@"\A[\r\n]*(>|In \[|Out\[|##|#>| +\S)", RegexOptions.ExplicitCapture)]
    private static partial Regex Opening();

    // After a lone >, a digit makes a bound, and a delimiter a name.
    [GeneratedRegex(
        @"^(>>>.*|>( *| [\p{L}(][^,;\t]*(\(.*)?)|In \[\d+\]:.*)$|^Out\[\d+\]: ?", RegexOptions.ExplicitCapture)]
    private static partial Regex Prompt();

    [GeneratedRegex("^(##|#>)( |$)", RegexOptions.ExplicitCapture)]
    private static partial Regex OutputMark();
}
