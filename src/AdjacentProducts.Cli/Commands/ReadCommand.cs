using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>Shows how a file is read. Where other commands must ask, this one shows the question and succeeds.</summary>
internal sealed class ReadCommand() : Subcommand(
    "read",
    "What a file holds and how it is read: its tables and columns, and what is skipped.",
    ["read --file flows.csv", "read --file flows.csv --column volume --format json"],
    [.. ValueOptions.OfFile, ReadFlags.KeepMissing, .. ValueOptions.ForMany, Path],
    Format.Text,
    Format.Json)
{
    private const int LongestCell = 24;
    private const int LongestLine = 48;
    private const int MostColumnsListed = 60;
    private const int MostRunsListed = 20;

    private static readonly Argument<string[]> Path = new("path") { Arity = ArgumentArity.ZeroOrMore, Hidden = true };

    protected override ExitCode Run(Call call, Destination destination)
    {
        if (call.Parsed.GetValue(Path) is [var word, ..])
            throw new InputException($"read takes no values. To read a file, write --file {ValueOptions.NoOption(call, word)}.");
        string path = call.Get(ValueOptions.File) ?? throw new InputException("Which file? Add --file PATH, or --file - for standard input.");
        destination.ProtectInput();
        var options = ReadFlags.Read(call);
        var inspection = ValueOptions.ReadFile(call, path, stream =>
        {
            var found = ValueReader.Inspect(stream, options);
            return found.Tables.Count > 0 ? found : throw new InputException(found.Refusal!.Message);
        });
        if (destination.Format == Format.Json)
            destination.WriteJson(json => WriteFields(json, inspection));
        else
            destination.WriteLines(Describe(inspection));
        return ExitCode.Done;
    }

    private static IEnumerable<string> Describe(Inspection inspection)
    {
        string sheets = string.Join(", ", inspection.Sheets.Select(sheet => $"'{Text.Clip(sheet, LongestCell)}'"));
        string? sheet = inspection.Sheets.Count > 1 ? $"'{Text.Clip(inspection.Sheet!, LongestCell)}', of {sheets}" : null;
        return
        [
            .. Text.Fields(("format", inspection.Format), ("sheet", sheet)),
            .. inspection.Tables.SelectMany(table => Describe(table, inspection)),
            .. DescribeSkipped(inspection.Skipped),
            "",
            .. Outcome(inspection).SelectMany(Text.Wrap),
        ];
    }

    private static IEnumerable<string> Describe(TableSummary table, Inspection inspection)
    {
        string title = table.Title is null ? "" : $" ('{Text.Clip(table.Title, LongestLine)}')";
        string noun = inspection.Sheet is null ? "lines" : "rows";
        string place = inspection.HasLines ? $" in {noun} {Span(table.FirstLine, table.LastLine)}" : "";
        var listed = table.Columns.Where((column, index) => index < MostColumnsListed || column.IsChosen || index == table.Columns.Count - 1);
        string[][] rows = [["", "name", "kind", "count", "missing", "first", "last"], .. listed.Take(MostColumnsListed + 2).Select(Describe)];
        int unlisted = table.Columns.Count - (rows.Length - 1);
        return
        [
            "",
            Invariant($"Table {table.Number}{title}: {Wording.Count(table.Rows, "row")} of data{place}"),
            .. Text.Columns(rows, 1, 2, 5),
            .. unlisted > 0 ? [$"({Wording.Count(unlisted, "column")} not listed; --format json gives all)"] : Array.Empty<string>(),
        ];
    }

    private static string[] Describe(ColumnSummary column) =>
    [
        Invariant($"{(column.IsChosen ? "*" : "")}{column.Number}"),
        Text.Clip(column.Name, LongestCell),
        Wording.Keyword(column.Kind) + (column.Bad > 0 ? $", {Wording.Count(column.Bad)} bad" : ""),
        Wording.Count(column.Count),
        Wording.Count(column.Missing),
        Text.Clip(column.First ?? "", LongestCell),
        Text.Clip(column.Last ?? "", LongestCell),
    ];

    private static IEnumerable<string> DescribeSkipped(IReadOnlyList<SkippedLines> runs)
    {
        if (runs.Count == 0)
            return [];
        var rows = runs.Take(MostRunsListed).Select(run => new[] { Span(run.First, run.Last), run.Reason, Text.Clip(run.Text, LongestLine) });
        string[] more = runs.Count > MostRunsListed ? [$"({Wording.Count(runs.Count - MostRunsListed)} more; --format json gives all)"] : [];
        return ["", .. Text.Columns([["skipped", "why", "starts with"], .. rows], 0, 1), .. more];
    }

    private static IEnumerable<string> Outcome(Inspection inspection)
    {
        if (inspection.Refusal is { } refusal)
            yield return $"No values yet. {refusal.Message.Replace($"; {Doubt.SeeRead}", ".").Replace($" {Doubt.SeeRead}", "")}";
        if (inspection.Reading is { } reading)
            yield return $"Reads {Wording.Count(reading.Values.Count, "value")} from {reading.Origin}: {Ends(reading.Values)}";
        if (inspection.Reading is { Holes.Count: > 0 } holed)
            yield return $"Keeps the {Wording.Agree(holed.Holes.Count, "place", "places")} of {Wording.Count(holed.Holes.Count, "missing value")}.";
        if (inspection.Many is { } many)
            yield return $"Reads {Wording.Count(many.Series.Count, "series", "series")} from {many.Origin}.";
        foreach (var series in inspection.Many?.Series.Where(series => series.Error is not null).Take(MostRunsListed) ?? [])
            yield return $"Cannot read '{Text.Clip(series.Name, LongestCell)}'. {series.Error}";
        foreach (var doubt in inspection.Doubts)
            yield return $"Note: {doubt.Message}";
    }

    private static string Ends(Values values)
    {
        const int Shown = 3;
        if (values.Count <= 2 * Shown)
            return values.ToString();
        return $"{string.Join(' ', values.Take(Shown))} … {string.Join(' ', Enumerable.Range(values.Count - Shown, Shown).Select(index => values[index]))}";
    }

    private static string Span(int first, int last) => first == last ? Invariant($"{first}") : Invariant($"{first}-{last}");

    private static void WriteFields(Utf8JsonWriter json, Inspection inspection)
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
            json.WriteString("question", refusal.Message);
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
