using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>
/// Finds where the data ends. Only rows after the last good one can be a footer, and only if they sum the table up or
/// look like no attempt at data.
/// </summary>
/// <param name="shape">That of the table.</param>
/// <param name="tail">Its last rows.</param>
/// <param name="rowsBefore">Gives all rows of data before a row, or none if they are too many to add up.</param>
internal sealed partial class FooterFinder(Shape shape, List<Row> tail, Func<Row, IReadOnlyList<Row>> rowsBefore)
{
    private const int LongestSummary = 30;
    private const int FewestAboveSum = 3;
    private readonly bool isDoubleSpaced = IsDoubleSpaced(tail, shape);

    public static bool IsDoubleSpaced(IReadOnlyList<Row> rows, Shape shape)
    {
        int spaced = rows.Zip(rows.Skip(1)).Count(pair => pair.First.IsBlank && shape.Fits(pair.Second));
        return spaced > 0 && 3 * spaced >= 2 * (rows.Count(shape.Fits) - 1);
    }

    /// <summary>How many of the rows belong to the table.</summary>
    public int CountKept()
    {
        int end = SummaryStart() ?? tail.Count;
        int good = tail[..end].FindLastIndex(IsGood);
        if (good < 0)
            return tail.Count;
        int kept = good + 1;
        bool pastGap = false;
        bool inNotes = false;
        for (int at = kept; at < end; at++)
        {
            var row = tail[at];
            // Three dashes right after the values are one that is missing.
            bool isMissingValue = row.Line == "---" && !pastGap && at == tail.Count - 1;
            pastGap |= IsGap(row);
            bool isFooter = row.HasContent && ((inNotes && (row.Numbers == 0 || (row.Words > row.Numbers && !shape.Fits(row)))) || IsFooter(row, pastGap));
            inNotes |= isFooter && pastGap;
            if (isMissingValue || (row.HasContent && !isFooter))
                kept = at + 1;
        }
        return kept;
    }

    private static bool IsGap(Row row) => row.IsBlank || (row.IsRule && row.Line != "---");

    private bool IsGood(Row row) => shape.IsData(row) && !Vocabulary.Summary.IsMatch(row.Lead);

    /// <summary>The first of the closing rows that sum up the table.</summary>
    private int? SummaryStart()
    {
        int firstData = tail.FindIndex(IsGood);
        for (int at = Math.Max(firstData + 1, tail.Count - LongestSummary); firstData >= 0 && at < tail.Count; at++)
        {
            if (!shape.Fits(tail[at]))
                continue;
            bool afterGap = IsGap(tail[at - 1]) && !isDoubleSpaced;
            if (tail.Skip(at + 1).All(row => ContinuesSummary(row, afterGap)) && OpensSummary(tail[at], afterGap))
                return at;
        }
        return null;
    }

    private bool OpensSummary(Row row, bool afterGap)
    {
        if (!IsGood(row) || FollowsDecember(row))
            return true;
        if (Vocabulary.Statistic.IsMatch(row.Lead) && row[0] == CellKind.Word)
            return !shape.StartsWithWords || IsStatisticAmongNames(row, afterGap);
        bool isUnlike = IsLabelledUnlike(row);
        if (isUnlike && afterGap)
            return true;
        bool isWordLabelled = shape.Labels.Kind == LabelKind.Words;
        bool standsApart = isUnlike || Vocabulary.HasSummaryWord.IsMatch(row.Lead) || (isWordLabelled && afterGap);
        if (standsApart)
            return AddsUp(row, Totals.IsSumOrMean);
        // Sums in several columns at once are no coincidence.
        return isWordLabelled && Totals.ValueColumns(row, shape).Length > 1
            && rowsBefore(row).Count >= FewestAboveSum
            && AddsUp(row, (cell, values) => Totals.IsSumOrMean(cell, values) && NumberText.Approximate(cell) > values.Max());
    }

    private bool FollowsDecember(Row row) => row[0] == CellKind.Word && DateText.Month(row.Lead) is null
        && tail.FindAll(other => other.Start < row.Start && other.HasContent) is [.., var november, var december]
        && DateText.Month(november.Lead) == 11 && DateText.Month(december.Lead) == 12;

    /// <summary>Max may be a person, and SD a state. It takes two signs: a gap, further statistics, or the arithmetic.</summary>
    private bool IsStatisticAmongNames(Row row, bool afterGap)
    {
        var further = tail.FindAll(other => other.Start > row.Start && shape.Fits(other));
        if (!further.All(other => Vocabulary.NamesStatistic(other.Lead)))
            return false;
        bool isOneOfSeveral = further.Any(other => other.Lead != row.Lead);
        if (afterGap && isOneOfSeveral)
            return true;
        if (AddsUp(row, Totals.IsSumOrMean))
            return afterGap || isOneOfSeveral || IsLabelledUnlike(row);
        return (afterGap || isOneOfSeveral) && AddsUp(row, (cell, values) => Totals.IsAsLabelled(row.Lead, cell, values));
    }

    private bool ContinuesSummary(Row row, bool afterGap)
    {
        if (!row.HasContent || (Vocabulary.Statistic.IsMatch(row.Lead) && !shape.NumericColumns.Contains(0)))
            return true;
        if (!shape.Fits(row))
            return IsFooter(row, pastGap: true);
        return !IsGood(row) || IsLabelledUnlike(row) || (afterGap && shape.Labels.Kind == LabelKind.Words);
    }

    private bool AddsUp(Row row, Func<string, IReadOnlyList<double>, bool> test) => Totals.Sums(row, rowsBefore(row), shape, test);

    /// <summary>No label where the rows above all have one, or a word where they all have digits or are months.</summary>
    private bool IsLabelledUnlike(Row row)
    {
        if (shape.UsedColumns == 1)
            return false;
        int column = shape.Labels.Column;
        string[] above = [.. shape.Typical.Where(other => other.Start < row.Start).Take(FewestAboveSum).Select(other => other.Text(column))];
        if (above.Length < 2)
            return false;
        if (row[column] == CellKind.Empty)
            return shape.Labels.Kind != LabelKind.None && shape.Typical.Count(other => other[column] == CellKind.Empty) <= 2 && !above.Contains("");
        if (row[column] != CellKind.Word || row.Text(column).Any(char.IsDigit) || DateText.Month(row.Text(column)) is not null)
            return false;
        return above.All(label => label.Any(char.IsDigit) || DateText.Month(label) is not null);
    }

    private bool IsFooter(Row row, bool pastGap)
    {
        if (Vocabulary.Summary.IsMatch(row.Lead) || Vocabulary.Tally.IsMatch(row.Line.Trim('"')) || shape.Labels.IsForeign(row))
            return true;
        if (IsCodeBelowYears(row) || (Footnote().IsMatch(row.Line) && !shape.Fits(row)))
            return true;
        if (row.Width == shape.Width && (shape.Has(row, CellKind.Odd) || shape.Has(row, CellKind.Missing) || FillsTextColumns(row)))
            return false;
        // A value with a remark after it is a bad cell.
        if (!pastGap && shape.Width == 1 && StartsWithNumber().IsMatch(row.Line))
            return false;
        if (shape.IsProse(row))
            return !IsLongLabel(row) && (row.Numbers == 0 || row[0] == CellKind.Word || shape.IsSpaced);
        if (row.Numbers > 0)
            return false;
        if (row.Filled == 1 && row.HasWords)
            return pastGap || (row.Width < shape.Width && row.Words > 1);
        return row.Width != shape.Width && row.Words > 1 && (pastGap || shape.IsSpaced) || (pastGap && row.UsedWidth < shape.UsedWidth - 1 && row[0] != CellKind.Odd);
    }

    private bool IsLongLabel(Row row) =>
        row.Width == shape.Width && shape.StartsWithWords && shape.Has(row, CellKind.Number) && !shape.IsDetail(row);

    /// <summary>A row with all its labels and no value, as for a country without figures.</summary>
    private bool FillsTextColumns(Row row) =>
        shape.NumericColumns[0] > 1 && !shape.IsSpaced && row.Kinds.Take(shape.NumericColumns[0]).All(kind => kind != CellKind.Empty) && !shape.Has(row, CellKind.Word);

    /// <summary>NOAA's tables of years by months end with their code for a missing value, alone on a line.</summary>
    private bool IsCodeBelowYears(Row row) => shape is { Labels.Kind: LabelKind.Dates, Labels.AreNumbers: true, Width: > 2 }
        && row.Kinds is [CellKind.Number]
        && !DateText.IsNumericDate(row.Lead);

    [GeneratedRegex(@"^""?[*†‡]+ ?[=:]? ?\p{L}")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"^[-+−]?\p{Sc}?\.?\d")]
    private static partial Regex StartsWithNumber();
}
