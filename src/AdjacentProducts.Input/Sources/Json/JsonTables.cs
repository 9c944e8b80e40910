using System.Text.Json;

namespace AdjacentProducts.Input;

/// <summary>Finds the tables in a JSON value, at any depth.</summary>
/// <param name="wanted">The name of the column that the user asks for, if any.</param>
internal sealed class JsonTables(string? wanted)
{
    private const int MostTables = 100;

    /// <summary>Up to so many objects in an array may each wrap a table, as the answers of web services do.</summary>
    private const int MostWrappers = 20;

    private const int ItemsJudged = 100;
    private static readonly string[] KeysOfNames = ["columns", "column_names", "fields", "header", "headers"];
    private readonly List<Source> tables = [];

    public static List<Source> In(JsonElement root, string? wanted)
    {
        var finder = new JsonTables(wanted);
        finder.Visit(root, new("", IsAside: false));
        if (finder.tables.Count == 0)
            throw new ReadException("The JSON holds no values. Give an array like [3, 1.5, -2].");
        return finder.tables;
    }

    private void Add(Source table, Place place) =>
        tables.Add(table with { Title = place.Path == "" ? null : place.Path, IsAside = place.IsAside });

    private void Visit(JsonElement element, Place place)
    {
        if (tables.Count >= MostTables)
            return;
        if (element.IsArray() && element.GetArrayLength() > 0)
            VisitArray(element, place);
        else if (element.IsObject())
            VisitObject(element, place);
    }

    private void VisitArray(JsonElement array, Place place)
    {
        var items = array.EnumerateArray();
        bool isShort = array.GetArrayLength() <= MostWrappers;
        if (array.GetArrayLength() > 1 && AsNames(array[0]) is { Length: > 1 } names)
            Add(JsonRows.OfArrays(names, items.Skip(1)), place);
        else if (items.Any(JsonRows.IsObject) && items.All(IsRecordOrNull))
            VisitRecords(array, place);
        else if (isShort && items.Any(item => item.IsArray() && item.EnumerateArray().Any(inner => !inner.IsScalar())))
            VisitItems(array, place);
        else
            Add(JsonRows.OfArrays(null, items), place);
    }

    /// <summary>Tables inside several records with numbers of their own are only details of those records.</summary>
    private void VisitRecords(JsonElement array, Place place)
    {
        bool holdsNumbers = false;
        foreach (var record in array.EnumerateArray().Take(ItemsJudged))
            JsonRows.VisitFields(record, "", (_, value) => holdsNumbers |= value.IsNumber());
        Add(JsonRows.OfRecords(array.EnumerateArray()), place);
        if (array.GetArrayLength() > MostWrappers)
            return;
        bool areDetails = place.IsAside || (holdsNumbers && array.GetArrayLength() > 1);
        foreach (var (index, record) in array.EnumerateArray().Index().Where(item => item.Item.IsObject()))
            VisitInside(record, place.Item(index) with { IsAside = areDetails });
    }

    private void VisitItems(JsonElement array, Place place)
    {
        foreach (var (index, item) in array.EnumerateArray().Index())
            Visit(item, place.Item(index));
    }

    private void VisitObject(JsonElement element, Place place)
    {
        JsonProperty[] fields = [.. element.EnumerateObject()];
        if (IsSeries(fields, place))
            Add(JsonRows.OfSeries(fields, place.Path == "" ? "value" : place.Key), place);
        else if (IsFrame(fields, place))
            Add(Frame(fields), place);
        else
            VisitInside(element, place);
    }

    /// <summary>Arrays of plain values are the columns of one table; anything deeper may hold its own.</summary>
    private void VisitInside(JsonElement element, Place place)
    {
        JsonProperty[] fields = [.. element.EnumerateObject()];
        if (WithNamesApart(fields) is { } named)
        {
            Add(named, place);
            return;
        }
        if (PrimaryKey(element) is { } key && element.TryGetProperty("data", out var data) && data.IsArray())
        {
            Add(JsonRows.OfRecords(data.EnumerateArray()) with { IndexName = key }, place);
            return;
        }
        if (JsonRows.OfSparseCube(element) is { } cube)
        {
            Add(cube, place);
            return;
        }
        // pandas splits a Series into these, and its index may be of any depth.
        if (fields is [{ Name: "name" }, { Name: JsonRows.Index } deep, { Name: "data" }] && !IsPlainArray(deep.Value))
            fields = [fields[0], fields[2]];
        var columns = Array.FindAll(fields, field => IsPlainArray(field.Value));
        string? index = columns is [{ Name: JsonRows.Index }, { Name: "data" }] ? JsonRows.Index : null;
        if (columns is [var only] && place.Path == "" && fields.Count(field => !field.Value.IsScalar()) == 1)
        {
            Visit(only.Value, place.Field(only.Name));
        }
        else if (columns.Length > 0)
        {
            var where = columns is [var single] ? place.Field(single.Name) : place;
            Add(JsonRows.OfColumns(columns) with { IndexName = index }, where);
        }
        foreach (var field in fields.Where(field => !IsPlainArray(field.Value)))
            Visit(field.Value, place.Field(field.Name));
    }

    private static bool IsRecordOrNull(JsonElement item) => item.IsObject() || item.ValueKind == JsonValueKind.Null;

    private static bool IsPlainArray(JsonElement element) =>
        element.IsArray() && element.EnumerateArray().Take(ItemsJudged).All(JsonRows.IsScalar);

    /// <summary>Rows as arrays, with their names in an array beside them, as in pandas' split frames.</summary>
    private static Source? WithNamesApart(JsonProperty[] fields)
    {
        var names = fields.Where(field => KeysOfNames.Contains(field.Name))
            .Select(field => field.Value)
            .FirstOrDefault(JsonRows.IsArray);
        if (!names.IsArray())
            return null;
        var candidates = Array.FindAll(fields, field => IsRowsOf(field.Value, names.GetArrayLength()));
        if (candidates.Length == 0)
            return null;
        var rows = candidates.FirstOrDefault(field => field.Name == "data", candidates[0]).Value;
        return JsonRows.OfArrays([.. names.EnumerateArray().Select(NameIn)], rows.EnumerateArray());
    }

    private static string NameIn(JsonElement column) =>
        (column.IsObject() && column.TryGetProperty("name", out var name) ? name : column).ToString();

    private static bool IsRowsOf(JsonElement rows, int width) => rows.IsArray()
        && rows.GetArrayLength() > 0
        && rows.EnumerateArray().All(JsonRows.IsArray)
        && rows[0].GetArrayLength() == width;

    /// <summary>A Table Schema, which pandas can write, names the column that labels the rows.</summary>
    private static string? PrimaryKey(JsonElement element)
    {
        if (!element.TryGetProperty("schema", out var schema) || !schema.IsObject())
            return null;
        if (!schema.TryGetProperty("primaryKey", out var key))
            return "";
        return key.IsArray() && key.GetArrayLength() > 0 ? key[0].ToString() : key.ToString();
    }

    /// <summary>Labels and their values. Below the root, only dates or row numbers tell them from settings.</summary>
    private static bool IsSeries(JsonProperty[] fields, Place place)
    {
        bool isFlat = fields.Length > 1 && fields.All(field => field.Value.IsScalar());
        if (!isFlat || !fields.Any(field => field.Value.IsNumber()))
            return false;
        bool areAllValues = fields.All(field => field.Value.IsNumber() || field.Value.ValueKind == JsonValueKind.Null);
        return AreRowLabels(fields) || (place.Path == "" && areAllValues);
    }

    /// <summary>Objects under labels, which have the same keys or are labelled as rows are.</summary>
    private static bool IsFrame(JsonProperty[] fields, Place place)
    {
        if (fields.Length == 0 || !fields.All(field => field.Value.IsObject()))
            return false;
        if (fields.Length > 1 && AreRowLabels(fields) && !AreRowLabels(Entries(fields[0])))
            return true;
        var first = Entries(fields[0]);
        bool isFlat = first.Length > 0 && first.All(entry => entry.Value.IsScalar());
        return isFlat && HaveSameKeys(fields) && (place.Path == "" || fields.Length > 1 || AreRowLabels(first));
    }

    /// <summary>
    /// pandas writes a frame by columns or by rows. Dates and row numbers show which; so do words and numbers within
    /// one object, since a column has one type; and so does the name asked for.
    /// </summary>
    private Source Frame(JsonProperty[] fields)
    {
        var first = Entries(fields[0]);
        bool mixesTypes = first.Any(entry => entry.Value.IsNumber()) && first.Any(entry => IsWord(entry.Value));
        bool byRows = !AreRowLabels(first)
            && (AreRowLabels(fields) || mixesTypes || (first.Length == 1 && !HasWanted(fields)));
        bool isWantedInside = HasWanted(first) && !HasWanted(fields) && !AreRowLabels(first);
        if (byRows || (AreDates(fields) && !AreDates(first)) || isWantedInside)
            return JsonRows.OfRecords(fields.Select(field => field.Value), [.. fields.Select(field => field.Name)]);
        return JsonRows.OfColumns(fields);
    }

    private bool HasWanted(JsonProperty[] fields) =>
        fields.Any(field => field.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));

    private static JsonProperty[] Entries(JsonProperty field) => [.. field.Value.EnumerateObject()];

    private static bool HaveSameKeys(JsonProperty[] fields)
    {
        string[] keys = [.. Entries(fields[0]).Select(entry => entry.Name)];
        return fields.All(field => field.Value.EnumerateObject().Select(entry => entry.Name).SequenceEqual(keys));
    }

    private static bool AreRowLabels(JsonProperty[] fields) =>
        fields.Take(ItemsJudged)
            .All(field => NumberText.Whole(field.Name.TrimStart('-')) is not null || DateText.IsDate(field.Name));

    /// <summary>Dates as text, or as pandas' milliseconds since 1970.</summary>
    private static bool AreDates(JsonProperty[] fields) => fields.Length > 1 && fields.Take(ItemsJudged).All(
        field => DateText.IsDate(field.Name) || NumberText.Whole(field.Name) > uint.MaxValue);

    private static bool IsWord(JsonElement cell) =>
        cell.ValueKind == JsonValueKind.String && Cell.Classify(cell.GetString()!) == CellKind.Word;

    private static string[]? AsNames(JsonElement row) =>
        row.IsArray() && row.EnumerateArray().All(IsWord)
            ? [.. row.EnumerateArray().Select(cell => cell.GetString()!)]
            : null;

    /// <summary>The way to a value, as in <c>chart.result[0]</c>.</summary>
    private sealed record Place(string Path, bool IsAside)
    {
        public string Key => Path[(Path.LastIndexOf('.') + 1)..];

        public Place Field(string name) => this with { Path = Path == "" ? name : $"{Path}.{name}" };

        public Place Item(int index) => this with { Path = Invariant($"{Path}[{index}]") };
    }
}
