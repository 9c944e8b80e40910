using System.Text.Json;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Parses JSON, also as Python writes it and with one object a line, and turns its tables into rows.</summary>
internal static partial class JsonText
{
    private const int MostBytes = 500_000_000;

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>The tables, or null when the text is not meant as JSON.</summary>
    public static Document? Convert(Source source, ReadOptions options)
    {
        if (source.Text[source.Start..].TrimStart(" \t\r\n"u8) is not [(byte)'[' or (byte)'{' or (byte)'/', ..])
            return null;
        string opening = Printout.Opening(source);
        if (!Opening().IsMatch(opening) && !Dictionary().IsMatch(opening))
            return null;
        if (source.End - source.Start > MostBytes)
            throw new ReadException(Invariant($"JSON is limited to {MostBytes:N0} bytes. Save the values one a line."));
        try
        {
            var json =
                LinesAsArray(FromPython(source.Lines.Bytes[source.Start..source.End], Dictionary().IsMatch(opening)));
            using var document = JsonDocument.Parse(json, Lenient);
            return new(JsonTables.In(document.RootElement, options.Column), "JSON");
        }
        catch (JsonException problem)
        {
            return BracketedList.Convert(source) ?? throw new ReadException(Invariant(
                $"The JSON is broken at line {problem.LineNumber + 1}, character {problem.BytePositionInLine + 1}. Give one array, like [3, 1.5, -2]."));
        }
        catch (InvalidOperationException)
        {
            throw new ReadException("A string in the JSON is not valid Unicode. Export the file again.");
        }
    }

    /// <summary>
    /// Python writes NaN and Infinity bare, which JSON does not allow, and prints a dictionary in its own way.
    /// </summary>
    private static ReadOnlyMemory<byte> FromPython(ReadOnlyMemory<byte> json, bool isDictionary)
    {
        if (!isDictionary && json.Span.IndexOf("NaN"u8) < 0 && json.Span.IndexOf("Infinity"u8) < 0)
            return json;
        return Encoding.UTF8.GetBytes(StringOrBareWord().Replace(Encoding.UTF8.GetString(json.Span), InQuotes));

        static string InQuotes(Match word) => word.Value[0] == '"' ? word.Value : $"\"{JsonEncodedText.Encode(word.Value.Trim('\''))}\"";
    }

    /// <summary>JSON Lines has a whole object on each line.</summary>
    private static ReadOnlyMemory<byte> LinesAsArray(ReadOnlyMemory<byte> json)
    {
        int end = LineEnds.Next(json.Span, 0);
        bool firstIsWhole = json.Span[..end].TrimEnd(" \t"u8) is [(byte)'{', .., (byte)'}'];
        if (!firstIsWhole || json.Span[end..].TrimStart("\r\n"u8) is not [(byte)'{', ..])
            return json;
        return Encoding.UTF8.GetBytes(
            $"[{Encoding.UTF8.GetString(json.Span).Replace("\n{", ",\n{").Replace("\r{", ",\r{")}]");
    }

    [GeneratedRegex("""\A\s*(//.*\s*)*(\[\s*([-\d."\[\]{]|null|NaN|Infinity|//)|\{\s*["}])""")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\A\s*\[?\{\s*('|[-\d.]+:)")]
    private static partial Regex Dictionary();

    [GeneratedRegex("""
        "(?>\\.|[^"\\])*"|'[^'\n]*'|NaN|-?Infinity|nan|None|True|False|(?<=[{,]\s*)[-\d.]+(?=:)
        """)]
    private static partial Regex StringOrBareWord();
}
