using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>How a file is read, for programs.</summary>
internal static class InspectionJson
{
    public static void WriteFields(Utf8JsonWriter json, Inspection inspection)
    {
        json.WriteString("format", inspection.Format);
        if (inspection.Sheet is not null)
        {
            json.WriteArray("sheets", inspection.Sheets, json.WriteStringValue);
            json.WriteString("sheet", inspection.Sheet);
        }
        json.WriteObjects("tables", inspection.Tables, table => WriteFields(json, table));
        json.WriteObjects("skipped", inspection.Skipped, run =>
        {
            json.WriteNumber("firstLine", run.First);
            json.WriteNumber("lastLine", run.Last);
            json.WriteString("reason", run.Reason);
            json.WriteString("text", run.Text);
        });
        if (inspection.Refusal is { } refusal)
            json.WriteString("question", refusal.Brief);
        else
            json.WriteNumber("table", inspection.Table!.Value);
        if (inspection.Reading is { } reading)
            WriteFields(json, reading);
        if (inspection.Many is { } many)
            json.WriteObjects("series", many.Series, series => WriteFields(json, series));
        json.WriteArray("notices", inspection.Doubts, doubt => json.WriteStringValue(doubt.Message));
    }

    private static void WriteFields(Utf8JsonWriter json, TableSummary table)
    {
        json.WriteNumber("number", table.Number);
        json.WriteString("title", table.Title);
        json.WriteNumber("firstLine", table.FirstLine);
        json.WriteNumber("lastLine", table.LastLine);
        json.WriteNumber("rows", table.Rows);
        json.WriteObjects("columns", table.Columns, column =>
        {
            json.WriteNumber("number", column.Number);
            json.WriteString("name", column.Name);
            json.WriteString("kind", Wording.Keyword(column.Kind));
            json.WriteNumber("count", column.Count);
            json.WriteNumber("missing", column.Missing);
            json.WriteNumber("bad", column.Bad);
            json.WriteString("first", column.First);
            json.WriteString("last", column.Last);
            json.WriteBoolean("chosen", column.IsChosen);
        });
    }

    private static void WriteFields(Utf8JsonWriter json, NamedSeries series)
    {
        json.WriteString("name", series.Name);
        if (series.Reading is { } reading)
            WriteFields(json, reading);
        else
            json.WriteString("error", series.Error);
    }

    private static void WriteFields(Utf8JsonWriter json, Reading reading)
    {
        json.WriteString("from", reading.Origin);
        json.WriteNumber("n", reading.Values.Count);
        json.WriteNumber("holes", reading.Holes.Count);
        json.WriteNumber("dropped", reading.Dropped);
        json.WriteExact("first", reading.Values[0]);
        json.WriteExact("last", reading.Values[^1]);
    }
}
