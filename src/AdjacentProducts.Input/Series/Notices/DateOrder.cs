using System.Globalization;

namespace AdjacentProducts.Input;

/// <summary>
/// Says when the dates of a series repeat or go back and forth, since its order is the very thing tested.
/// </summary>
internal sealed class DateOrder
{
    /// <summary>
    /// A series of up to so many rows is checked whole; a longer one at its start and at evenly spread rows.
    /// </summary>
    private const int MostCheckedWhole = 200_000;
    private const int CheckedAtStart = 10_000;
    private const int Probes = 1000;
    private const int MostParts = 5;
    private const int LongestDate = 64;
    private const int HourFineness = 3;

    private readonly Table table;

    /// <summary>The column of dates, and those that refine it, such as a month, a day or a time.</summary>
    private readonly Column[] parts;

    /// <summary>Whether a column parts each year in a way that has no known order.</summary>
    private readonly bool hasSeasons;

    private DateOrder(Table table, Column[] parts)
    {
        this.table = table;
        this.parts = parts;
        hasSeasons = table.Columns.Any(column => column.Name.StartsWith("seas", StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Null when the rows carry no dates.</summary>
    public static DateOrder? Of(Table table, IEnumerable<Column> values)
    {
        var others = table.Columns.Except(values).Where(column => column.Role == ColumnRole.Dates).ToList();
        var dates = others.Find(column => Holds(column, cell => !column.IsNumeric && DateText.IsDate(cell)))
            ?? others.Find(column => Holds(column, DateText.IsNumericDate));
        if (dates is null)
            return null;
        var finer = dates.IsNumeric
            ? table.Columns.Except(values).Where(column => column != dates && IsPart(column)).OrderBy(Fineness)
            : others.Where(
                column => column != dates && (Holds(column, DateText.IsTime) || Fineness(column) >= HourFineness));
        return new(table, [dates, .. finer.Take(MostParts - 1)]);

        bool Holds(Column column, Func<string, bool> test) =>
            2 * table.Seen.Count(row => test(row.Text(column.Index))) > table.Seen.Length;

        bool IsPart(Column column)
        {
            if (column.Role == ColumnRole.Dates || Holds(column, cell => MonthNames.Number(cell) is not null))
                return true;
            if (column.Name == "")
            {
                bool isShortNumber = Holds(column, cell => cell.Length <= 2 && NumberText.Whole(cell) is not null);
                return column.Index > dates.Index && isShortNumber;
            }
            return !column.IsNumeric
                && (Vocabulary.TimePart.IsMatch(column.Name) || Vocabulary.Time.IsMatch(column.Name));
        }
    }

    public IEnumerable<Doubt> Check()
    {
        bool isShort = table.Survey.Slices.Sum(slice => (long)slice.MostRows) <= MostCheckedWhole;
        var rows = new RowWalker(table, Raggedness.Forgiven).Rows();
        return Check(isShort ? [.. rows] : WithProbes([.. rows.Take(CheckedAtStart)]));
    }

    /// <summary>For one of so many groups.</summary>
    public IEnumerable<Doubt> Check(IEnumerable<int> rowStarts, int groups) =>
        Check([.. rowStarts.Take(MostCheckedWhole / groups + 2)]);

    /// <summary>Columns named day or hour go after the month, wherever they stand.</summary>
    private static int Fineness(Column column) => column.Name.ToUpperInvariant() switch
    {
        ['D', 'A' or 'D' or 'Y', ..] and not "DATE" or "TAG" or "JOUR" => 2,
        ['H', ..] => HourFineness,
        ['M', 'I' or 'N', ..] => HourFineness + 1,
        "MM" when column.Name == "mm" && column.Index > HourFineness => HourFineness + 1,
        _ => 1,
    };

    private List<int> WithProbes(List<int> starts)
    {
        int from = starts[^1];
        for (int probe = 1; probe < Probes; probe++)
        {
            int start =
                LineEnds.StartOfLine(table.Source.Text, from + (int)((long)(table.End - from) * probe / Probes));
            if (start > starts[^1])
                starts.Add(start);
        }
        return starts;
    }

    /// <summary>01/02/2024 is in order if it is so either way round.</summary>
    private IEnumerable<Doubt> Check(List<int> starts)
    {
        var dayFirst = Walk(starts, dayFirst: true);
        bool isDecided = dayFirst is { Fault: null, Undated: 0 };
        var monthFirst = isDecided ? dayFirst : Walk(starts, dayFirst: false);
        var outcome = new[] { dayFirst, monthFirst }.MinBy(each => (each.Undated, each.Fault is not null))!;
        return outcome.Fault is { } fault ? [fault] : [];
    }

    private Outcome Walk(List<int> starts, bool dayFirst)
    {
        List<Range> cells = [];
        var previous = new double[parts.Length];
        var moment = new double[parts.Length];
        int? previousStart = null;
        int direction = 0;
        int undated = 0;
        Doubt? fault = null;
        foreach (int start in starts)
        {
            if (!ReadMoment(start, cells, dayFirst, moment))
            {
                undated++;
                continue;
            }
            int step = Math.Sign(moment.AsSpan().SequenceCompareTo(previous));
            if (previousStart is { } before)
            {
                if (step == 0 ? !hasSeasons : step == -direction)
                    fault ??= Fault(before, start, repeats: step == 0);
                direction = step == 0 ? direction : step;
            }
            moment.CopyTo(previous, 0);
            previousStart = start;
        }
        return new(fault, undated);
    }

    private bool ReadMoment(int start, List<Range> cells, bool dayFirst, double[] moment)
    {
        table.Split(start, cells, out _);
        Span<char> buffer = stackalloc char[LongestDate];
        for (int part = 0; part < parts.Length; part++)
        {
            int column = parts[part].Index;
            var content = column < cells.Count
                ? Cell.Content(table.Source.Text[cells[column]]).TrimStart(Cell.TypedNumber)
                : [];
            if (!Encoding.UTF8.TryGetChars(content, buffer, out int length))
                return false;
            if (ValueOf(buffer[..length], dayFirst, part) is not { } value)
                return false;
            moment[part] = value;
        }
        return true;
    }

    private static double? ValueOf(ReadOnlySpan<char> text, bool dayFirst, int part)
    {
        if (double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number))
            return number;
        if (DateText.Moment(text, dayFirst) is { } moment)
            return moment;
        // A period such as Q1 or M01 goes by its digits.
        int digits = text.IndexOfAnyInRange('0', '9');
        return part == 0
            ? null
            : MonthNames.Number(text) ?? (digits < 0 ? null : NumberText.Whole(text[digits..].ToString()));
    }

    private Doubt Fault(int before, int start, bool repeats)
    {
        string what = repeats
            ? $"repeat: {Shown(start)} is at {table.Source.Where(before)} and {table.Source.Where(start)}"
            : $"go back and forth: {Shown(before)} is followed by {Shown(start)} at {table.Source.Where(start)}";
        return new($"The dates in {parts[0]} {what}. The rows are taken in the order of the file, so sort them first, or part them if they are several series.");
    }

    private string Shown(int start)
    {
        var row = table.Shape.LinedUp(table.Grid.RowAt(start));
        return Phrase.Quoted(string.Join(' ', parts.Select(part => row.Text(part.Index))));
    }

    private sealed record Outcome(Doubt? Fault, int Undated);
}
