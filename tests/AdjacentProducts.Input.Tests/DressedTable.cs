using System.Globalization;

namespace AdjacentProducts.Input.Tests;

/// <summary>
/// A random table among titles, units, summaries and footers, in a random dialect, and one of its columns.
/// </summary>
public sealed class DressedTable
{
    private static readonly string[] Titles =
    [
        "Results", "River flows, by year", "Table 3. Means for 2001-2010", "Station 4711", "Units: mm",
        "Location 52.1 N 1.2 W, 63 metres", "Missing: -99", "# made on 2024-03-14", "# 12 rows",
        "Stand: 14.03.2024", "Version 2.1", "",
    ];

    private static readonly string[] Footers =
    [
        "Source: the office, 2024", "* provisional", "Copyright 2024 The Office", "# end", "(12 rows)",
        "Figures for 2010 are estimates, and may change.", "Quelle: Amt für Statistik",
    ];

    private static readonly string[] Names =
        ["flow", "level", "Rain", "Max temp", "pm10", "Höhe", "x", "net_total_2", "wind (m/s)"];
    private static readonly string[] Units = ["mm", "°C", "m/s", "kg", "%", "hPa"];
    private static readonly string[] Places =
        ["Oslo", "Lima", "New York", "Cairo", "São Paulo", "Perth", "Quito", "Hanoi", "Bern", "Accra"];

    /// <summary>With two that the reader does not know, so that only their fit can tell.</summary>
    private static readonly string[] Means = ["Mean", "Mittelwert", "Moyenne", "Среднее", "Meðaltal", "Wastani"];

    private static readonly (string Name, Func<int, string> Label, bool AreRegular)[] Labels =
    [
        ("year", row => Invariant(1990 + row), true),
        ("Päivä", row => Day(row, "yyyy-MM-dd"), true),
        ("Datum", row => Day(row, "dd.MM.yyyy"), true),
        ("period", row => Invariant(2001 + row / 4) + "Q" + Invariant(1 + row % 4), true),
        ("no", row => Invariant(1 + row), true),
        ("city", row => Places[row % Places.Length], false),
        ("tube", row => "T" + Invariant(101 + row), false),
    ];

    private readonly Random random;
    private readonly string delimiter;
    private readonly bool hasDecimalComma;
    private readonly bool quotesAll;

    public DressedTable(int seed)
    {
        random = new(seed);
        delimiter = OneOf([",", ",", ";", "\t", "|", " ", "  "]);
        hasDecimalComma = delimiter != "," && Chance(delimiter == ";" ? 0.8 : 0.1);
        quotesAll = delimiter.Trim(' ') != "" && Chance(0.2);
        var labels = OneOf(Labels);
        string[] names = [.. Names.OrderBy(_ => random.Next()).Take(random.Next(1, 5))];
        int count = Chance(0.03) ? 250 : random.Next(4, 11);
        decimal[][] columns = [.. names.Select(_ => Column(count))];

        List<string[]> rows = [[labels.Name, .. names]];
        if (Chance(0.3))
            rows.Add(UnitsRow(names.Length));
        rows.AddRange(
            Enumerable.Range(0, count).Select(row => Row(labels.Label(row), columns.Select(column => column[row]))));
        var means = columns.Select(column => Math.Round(column.Average(), 2));
        if (Chance(0.3))
            rows.Add(Row(OneOf(labels.AreRegular ? Means : Means[..^2]), means));
        List<string> lines = [.. Some(Titles), .. Lines(rows)];
        if (Chance(0.15))
            lines.AddRange(["", "Earlier figures", .. Lines([rows[0], rows[^2], rows[^3]])]);
        lines.AddRange([.. Chance(0.5) ? [""] : Array.Empty<string>(), .. Some(Footers)]);
        Text = string.Join(OneOf(["\n", "\r\n"]), [.. lines, ""]);

        int chosen = random.Next(names.Length);
        Options = new() { Column = Chance(0.7) ? names[chosen] : Invariant(chosen + 2) };
        Values = columns[chosen];
    }

    public string Text { get; }

    public ReadOptions Options { get; }

    public decimal[] Values { get; }

    private static string Invariant(decimal number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Day(int row, string format) =>
        new DateTime(2020, 1, 25).AddDays(row).ToString(format, CultureInfo.InvariantCulture);

    private T OneOf<T>(T[] items) => items[random.Next(items.Length)];

    private bool Chance(double chance) => random.NextDouble() < chance;

    private IEnumerable<string> Some(string[] lines) =>
        lines.OrderBy(_ => random.Next()).Take(Math.Max(0, random.Next(-1, 4)));

    private decimal[] Column(int count)
    {
        int greatest = OneOf([9, 99, 2500, 99_999]);
        int least = OneOf([0, -greatest]);
        decimal unit = OneOf([1, 1, 0.1m, 0.01m]);
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(least, greatest) * unit)];
    }

    private string[] UnitsRow(int count)
    {
        string format = OneOf(["{0}", "[{0}]", "({0})"]);
        string corner = delimiter == " " ? "-" : "";
        return [corner, .. Enumerable.Range(0, count).Select(_ => format.Replace("{0}", OneOf(Units)))];
    }

    private string[] Row(string label, IEnumerable<decimal> values) =>
        [label, .. values.Select(value => Invariant(value).Replace('.', hasDecimalComma ? ',' : '.'))];

    private IEnumerable<string> Lines(List<string[]> rows)
    {
        if (delimiter != "  ")
            return rows.Select(row => string.Join(delimiter, row.Select(Quoted)));
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row => string.Join(delimiter, row.Select(LinedUp)));

        string LinedUp(string cell, int column) =>
            column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
    }

    private string Quoted(string cell) => quotesAll || cell.Contains(delimiter) ? $"\"{cell}\"" : cell;
}
