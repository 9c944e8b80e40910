using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Turns JSON into rows: an array of values, of arrays or of objects, or an object that holds such arrays.</summary>
internal static partial class JsonText
{
    private const int MostBytes = 500_000_000;

    /// <summary>The rows, or null when the text is not meant as JSON.</summary>
    public static Source? Convert(Source source)
    {
        if (source.Text.TrimStart(" \t\r\n"u8) is not [(byte)'[' or (byte)'{' or (byte)'/', ..] || !Opening().IsMatch(Encoding.UTF8.GetString(source.Text[..Math.Min(source.Text.Length, 4096)])))
            return null;
        if (source.Text.Length > MostBytes)
            throw new InputException(Invariant($"JSON is limited to {MostBytes:N0} bytes. Save the values one a line."));
        // Python writes NaN and Infinity bare, which JSON does not allow.
        ReadOnlyMemory<byte> json = source.Text.IndexOf("NaN"u8) < 0 && source.Text.IndexOf("Infinity"u8) < 0
            ? source.Bytes
            : Encoding.UTF8.GetBytes(StringOrBareWord().Replace(Encoding.UTF8.GetString(source.Text), match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\""));
        try
        {
            using var document = JsonDocument.Parse(json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            return Convert(document.RootElement);
        }
        catch (JsonException problem)
        {
            throw new InputException(Invariant($"The JSON is broken at line {problem.LineNumber + 1}, character {problem.BytePositionInLine + 1}. Give one array, like [3, 1.5, -2]."));
        }
        catch (InvalidOperationException)
        {
            throw new InputException("A string in the JSON is not valid Unicode. Export the file again.");
        }
    }

    private static Source Convert(JsonElement root)
    {
        if (root.ValueKind == JsonValueKind.Object)
        {
            var arrays = root.EnumerateObject().Where(property => property.Value.ValueKind == JsonValueKind.Array).Select(property => (property.Name, Items: property.Value.EnumerateArray().ToArray())).ToArray();
            return arrays switch
            {
                [] => throw new InputException("The JSON holds no array. Give one like [3, 1.5, -2]."),
                [var only] => Convert(root.GetProperty(only.Name)),
                _ => Write([.. arrays.Select(array => array.Name)], Enumerable.Range(0, arrays.Max(array => array.Items.Length)).Select(row => arrays.Select(array => array.Items.ElementAtOrDefault(row)))),
            };
        }
        if (root.ValueKind != JsonValueKind.Array || root.GetArrayLength() == 0)
            throw new InputException("The JSON holds no values. Give an array like [3, 1.5, -2].");
        var items = root.EnumerateArray();
        if (!items.All(item => item.ValueKind == JsonValueKind.Object))
            return Write(null, items.Select(item => item.ValueKind == JsonValueKind.Array ? item.EnumerateArray() : (IEnumerable<JsonElement>)[item]));
        string[] names = [.. items.SelectMany(item => item.EnumerateObject()).Select(property => property.Name).Distinct()];
        Splitter.RequireColumns(names.Length);
        return Write(names, items.Select(item => names.Select(name => item.TryGetProperty(name, out var cell) ? cell : default)));
    }

    private static Source Write(string[]? names, IEnumerable<IEnumerable<JsonElement>> rows)
    {
        var writer = new SourceWriter();
        if (names is not null)
        {
            writer.StartRow();
            Array.ForEach(names, writer.Text);
        }
        foreach (var row in rows)
        {
            writer.StartRow();
            foreach (var cell in row)
            {
                if (cell.ValueKind == JsonValueKind.Number)
                    writer.Number(JsonMarshal.GetRawUtf8Value(cell));
                else
                    writer.Text(cell.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined ? "" : cell.ValueKind == JsonValueKind.String ? cell.GetString()! : cell.GetRawText());
            }
        }
        return writer.ToSource() with { KnownHeader = names is not null, NameRow = row => Invariant($"item {row - (names is null ? 0 : 1)}") };
    }

    [GeneratedRegex("""\A\s*(//.*\s*)*(\[\s*([-\d."\[\]{]|null|NaN|Infinity|//)|\{\s*["}])""")]
    private static partial Regex Opening();

    [GeneratedRegex("""
        "(?>\\.|[^"\\])*"|NaN|-?Infinity
        """)]
    private static partial Regex StringOrBareWord();
}
