using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Turns JSON into rows: an array of values, of arrays or of objects, an object that holds such arrays, or one object a line.</summary>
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
        // JSON Lines has a whole object on each line.
        if (json.Span[..Splitter.LineEnd(json.Span, 0)] is [(byte)'{', .., (byte)'}'] first && json.Span[first.Length..].TrimStart("\r\n"u8) is [(byte)'{', ..])
            json = Encoding.UTF8.GetBytes($"[{Encoding.UTF8.GetString(json.Span).Replace("\n{", ",\n{")}]");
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
            return ConvertObject(root);
        if (root.ValueKind != JsonValueKind.Array || root.GetArrayLength() == 0)
            throw new InputException("The JSON holds no values. Give an array like [3, 1.5, -2].");
        var items = root.EnumerateArray();
        if (root.GetArrayLength() > 1 && Words(root[0]) is { } header)
            return Write(header, items.Skip(1).Select(Cells));
        return items.All(item => item.ValueKind == JsonValueKind.Object) ? ConvertRecords(items) : Write(null, items.Select(Cells));
    }

    private static Source ConvertRecords(JsonElement.ArrayEnumerator items)
    {
        OrderedDictionary<string, int> columns = [];
        foreach (var item in items)
            VisitFields(item, "", (name, _) => columns.TryAdd(name, columns.Count));
        Splitter.RequireColumns(columns.Count);
        return Write([.. columns.Keys], items.Select(item =>
        {
            var row = new JsonElement[columns.Count];
            VisitFields(item, "", (name, value) => row[columns[name]] = value);
            return row;
        }));
    }

    // pandas writes a frame as columns and data, or as one object of row labels and values for each column.
    private static Source ConvertObject(JsonElement root)
    {
        if (root.TryGetProperty("columns", out var columns) && columns.ValueKind == JsonValueKind.Array && root.TryGetProperty("data", out var data) && data.ValueKind == JsonValueKind.Array
            && data.EnumerateArray().All(row => row.ValueKind == JsonValueKind.Array))
        {
            return Write([.. columns.EnumerateArray().Select(name => name.ToString())], data.EnumerateArray().Select(Cells));
        }
        JsonProperty[] all = [.. root.EnumerateObject()], arrays = Array.FindAll(all, property => property.Value.ValueKind == JsonValueKind.Array);
        if (arrays is [var only])
            return Convert(only.Value);
        if (arrays.Length > 0)
            return SideBySide(arrays, array => array.EnumerateArray());
        IEnumerable<string> Labels(JsonProperty column) => column.Value.EnumerateObject().Select(cell => cell.Name);
        return all.Length > 0 && all.All(column => column.Value.ValueKind == JsonValueKind.Object && Labels(column).SequenceEqual(Labels(all[0])))
            ? SideBySide(all, column => column.EnumerateObject().Select(cell => cell.Value))
            : throw new InputException("The JSON holds no array. Give one like [3, 1.5, -2].");
    }

    private static Source SideBySide(JsonProperty[] columns, Func<JsonElement, IEnumerable<JsonElement>> cellsOf)
    {
        JsonElement[][] cells = [.. columns.Select(column => cellsOf(column.Value).ToArray())];
        return Write([.. columns.Select(column => column.Name)], Enumerable.Range(0, cells.Max(column => column.Length)).Select(row => cells.Select(column => column.ElementAtOrDefault(row))));
    }

    private static IEnumerable<JsonElement> Cells(JsonElement row) => row.ValueKind == JsonValueKind.Array ? row.EnumerateArray() : [row];

    /// <summary>Visits the fields of an object, those of inner objects under names like <c>outer.inner</c>.</summary>
    private static void VisitFields(JsonElement item, string prefix, Action<string, JsonElement> visit)
    {
        foreach (var field in item.EnumerateObject())
        {
            if (field.Value.ValueKind == JsonValueKind.Object)
                VisitFields(field.Value, $"{prefix}{field.Name}.", visit);
            else
                visit(prefix + field.Name, field.Value);
        }
    }

    /// <summary>The row as names, if it is two words or more.</summary>
    private static string[]? Words(JsonElement row) => row.ValueKind == JsonValueKind.Array && row.GetArrayLength() > 1
        && row.EnumerateArray().All(cell => cell.ValueKind == JsonValueKind.String && Cell.Classify(Encoding.UTF8.GetBytes(cell.GetString()!)) == CellKind.Word)
        ? [.. row.EnumerateArray().Select(cell => cell.GetString()!)]
        : null;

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
        return writer.ToSource() with { KnownHeader = names is not null, NameRow = row => names is null ? Invariant($"item {row}") : row == 1 ? "the row of names" : Invariant($"item {row - 1}") };
    }

    [GeneratedRegex("""\A\s*(//.*\s*)*(\[\s*([-\d."\[\]{]|null|NaN|Infinity|//)|\{\s*["}])""")]
    private static partial Regex Opening();

    [GeneratedRegex("""
        "(?>\\.|[^"\\])*"|NaN|-?Infinity
        """)]
    private static partial Regex StringOrBareWord();
}
