using System.Runtime.InteropServices;
using System.Text.Json;

namespace AdjacentProducts.Input;

/// <summary>Writes the shapes in which JSON holds a table as rows.</summary>
internal static class JsonRows
{
    public const string Index = "index";
    private const int MostCubeCells = 10_000_000;

    public static bool IsArray(this JsonElement element) => element.ValueKind == JsonValueKind.Array;

    public static bool IsObject(this JsonElement element) => element.ValueKind == JsonValueKind.Object;

    public static bool IsScalar(this JsonElement element) => !element.IsArray() && !element.IsObject();

    public static bool IsNumber(this JsonElement element) => element.ValueKind == JsonValueKind.Number
        || (element.ValueKind == JsonValueKind.String && Cell.Classify(element.GetString()!) == CellKind.Number);

    /// <summary>Values, or arrays of values that are a row each.</summary>
    public static Source OfArrays(string[]? names, IEnumerable<JsonElement> rows) => Write(names, rows.Select(Cells));

    /// <summary>Objects that are a row each. Their labels, if any, make a first column.</summary>
    public static Source OfRecords(IEnumerable<JsonElement> records, string[]? labels = null)
    {
        OrderedDictionary<string, int> columns = [];
        foreach (var record in records)
            VisitFields(record, "", (name, _) => columns.TryAdd(name, columns.Count));
        Splitter.RequireColumns(columns.Count);
        return Write([.. columns.Keys], records.Select(Row), labels);

        JsonElement[] Row(JsonElement record)
        {
            var row = new JsonElement[columns.Count];
            VisitFields(record, "", (name, value) => row[columns[name]] = value);
            return row;
        }
    }

    /// <summary>Arrays, or objects of labels and values, that are a column each.</summary>
    public static Source OfColumns(JsonProperty[] columns)
    {
        Splitter.RequireColumns(columns.Length);
        JsonElement[][] cells = [.. columns.Select(column => Cells(column.Value, openObject: true).ToArray())];
        var rows = Enumerable.Range(0, cells.Max(column => column.Length))
            .Select(row => cells.Select(column => column.ElementAtOrDefault(row)));
        return Write([.. columns.Select(column => column.Name)], rows);
    }

    /// <summary>One object of labels and values.</summary>
    public static Source OfSeries(JsonProperty[] entries, string name) =>
        Write([name], entries.Select(entry => new[] { entry.Value }), [.. entries.Select(entry => entry.Name)]);

    /// <summary>
    /// JSON-stat may key its values by their places, in any order, and leave out those that are missing.
    /// </summary>
    public static Source? OfSparseCube(JsonElement dataset)
    {
        if (!dataset.TryGetProperty("dimension", out _))
            return null;
        if (!dataset.TryGetProperty("value", out var values) || !values.IsObject())
            return null;
        if (!dataset.TryGetProperty("size", out var sizes) || !sizes.IsArray())
            return null;
        double count = sizes.EnumerateArray()
            .Aggregate(1.0, (product, size) => product * (NumberText.Whole(size.ToString()) ?? 0));
        if (count is 0 or > MostCubeCells)
            return null;
        var cells = new JsonElement[(int)count];
        foreach (var value in values.EnumerateObject())
        {
            if (NumberText.Whole(value.Name) is not { } place || place >= count)
                return null;
            cells[place] = value.Value;
        }
        return Write(["value"], cells.Select(cell => new[] { cell }));
    }

    /// <summary>Visits the fields of an object, those of inner objects under names like <c>outer.inner</c>.</summary>
    public static void VisitFields(JsonElement record, string prefix, Action<string, JsonElement> visit)
    {
        if (!record.IsObject())
            return;
        foreach (var field in record.EnumerateObject())
        {
            if (field.Value.IsObject())
                VisitFields(field.Value, $"{prefix}{field.Name}.", visit);
            else
                visit(prefix + field.Name, field.Value);
        }
    }

    private static IEnumerable<JsonElement> Cells(JsonElement row) => Cells(row, openObject: false);

    private static IEnumerable<JsonElement> Cells(JsonElement element, bool openObject)
    {
        if (element.IsArray())
            return element.EnumerateArray();
        return openObject ? element.EnumerateObject().Select(entry => entry.Value) : [element];
    }

    private static Source Write(string[]? names, IEnumerable<IEnumerable<JsonElement>> rows, string[]? labels = null)
    {
        var writer = new SourceWriter();
        if (names is not null)
            writer.Names(labels is null ? names : [Index, .. names]);
        foreach (var (number, row) in rows.Index())
        {
            writer.StartRow();
            if (labels is not null)
                writer.Text(labels[number]);
            foreach (var cell in row)
                Write(writer, cell);
        }
        return writer.ToSource() with
        {
            KnownHeader = names is not null,
            LineNoun = "item",
            IndexName = labels is null ? null : Index,
        };
    }

    private static void Write(SourceWriter writer, JsonElement cell)
    {
        if (cell.ValueKind == JsonValueKind.Number)
        {
            writer.Number(JsonMarshal.GetRawUtf8Value(cell));
            return;
        }
        writer.Text(cell.ValueKind switch
        {
            JsonValueKind.Null or JsonValueKind.Undefined => "",
            JsonValueKind.String => cell.GetString()!,
            _ => cell.GetRawText(),
        });
    }
}
