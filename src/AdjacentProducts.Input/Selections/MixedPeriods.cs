using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>
/// Refuses a series whose places are years, quarters and months at once, as some offices of statistics publish.
/// </summary>
internal static partial class MixedPeriods
{
    private enum Period
    {
        Year,
        Quarter,
        Shorter,
    }

    public static void Refuse(Table table)
    {
        if (!table.ChecksLabels)
            return;
        int column = table.Shape.Labels.Column;
        var dated = Array.FindAll(table.Seen, row => PeriodOf(row.Text(column)) is not null);
        if (Array.Find(dated, row => PeriodOf(row.Text(column)) != PeriodOf(dated[0].Text(column))) is not { } other)
            return;
        var firstRun = table.LinesBefore(other);
        var all = table.LinesThrough(other.Start);
        throw ReadException.About(new($"The rows cover periods of different lengths: {Labelled(dated[0])} and {Labelled(other)}.")
        {
            Question = "Which rows are the series?",
            Answers = [Only(firstRun, "The first kind"), Only(all, "All of them")],
            Mend = $"Give the lines of one kind, as in --lines {firstRun}.",
        });

        string Labelled(Row row) => $"{Phrase.Quoted(row.Text(column))} at {table.Source.Where(row.Start)}";
    }

    /// <summary>For a series along a row.</summary>
    public static void Refuse(Column[] columns, ColumnMatcher matcher)
    {
        var dated = Array.FindAll(columns, column => PeriodOf(column.Name) is not null);
        int change = Array.FindIndex(dated, column => PeriodOf(column.Name) != PeriodOf(dated[0].Name));
        if (change < 0)
            return;
        string firstRun = matcher.KeyOf(dated[0], dated[change - 1]);
        throw ReadException.About(new($"The columns cover periods of different lengths: {dated[0].Tag} and {dated[change].Tag}.")
        {
            Question = "Which columns are the series?",
            Answers = [new("The first kind", options => options with { Column = firstRun })],
            Mend = $"Give the columns of one kind, as in --column {Phrase.Argument(firstRun)}.",
        });
    }

    private static Answer Only(LineRange lines, string label) =>
        new(label, options => options with { Lines = lines, Table = null });

    private static Period? PeriodOf(string label)
    {
        if (DateText.IsYear(label))
            return Period.Year;
        if (!DateText.IsDate(label) || Cell.Classify(label) == CellKind.Number)
            return null;
        return Quarter().IsMatch(label) ? Period.Quarter : Period.Shorter;
    }

    [GeneratedRegex("[Qq][1-4]")]
    private static partial Regex Quarter();
}
