namespace AdjacentProducts.Input;

/// <summary>Tells the closing rows that sum up a table from its last rows of data, in any language.</summary>
/// <param name="shape">That of the table.</param>
/// <param name="tail">Its last rows.</param>
/// <param name="rowsBefore">Gives all rows of data before a row, or none if they are too many to add up.</param>
internal sealed class SummaryFinder(Shape shape, List<Row> tail, Func<Row, IReadOnlyList<Row>> rowsBefore)
{
    private const int LongestSummary = 30;
    private const int FewestAboveSum = 3;
    private readonly bool isDoubleSpaced = shape.IsDoubleSpaced(tail);

    /// <summary>The index of the first of them, if there are any.</summary>
    /// <param name="isFooter">Whether a row of another shape may stand among them.</param>
    public int? Start(Predicate<Row> isFooter)
    {
        int firstData = tail.FindIndex(shape.IsPlainData);
        if (firstData < 0 || shape.ListsStatistics)
            return null;
        for (int at = Math.Max(firstData + 1, tail.Count - LongestSummary); at < tail.Count; at++)
        {
            if (!shape.Fits(tail[at]))
                continue;
            bool afterGap = tail[at - 1].IsGap && !isDoubleSpaced;
            if (tail.Skip(at + 1).All(row => Continues(row, afterGap, isFooter)) && Opens(tail[at], afterGap))
                return at;
        }
        return null;
    }

    private bool Opens(Row row, bool afterGap)
    {
        if (!shape.IsPlainData(row) || FollowsDecember(row))
            return true;
        if (Vocabulary.Statistic.IsMatch(row.Lead) && row[0] == CellKind.Word)
            return !shape.StartsWithWords || IsStatisticAmongNames(row, afterGap);
        if (shape.IsLabelledUnlike(row))
            return afterGap || AddsUp(row, Totals.IsSumOrMean) || AddsUp(row, Totals.IsMedian);
        bool isWordLabelled = shape.Labels.Kind == LabelKind.Words;
        if (Vocabulary.HasSummaryWord.IsMatch(row.Lead))
            return AddsUp(row, Totals.IsSumOrMean);
        return isWordLabelled && IsNoCoincidence(row, afterGap);
    }

    private bool Continues(Row row, bool afterGap, Predicate<Row> isFooter)
    {
        if (!row.HasContent || (Vocabulary.Statistic.IsMatch(row.Lead) && !shape.NumericColumns.Contains(0)))
            return true;
        if (!shape.Fits(row))
            return isFooter(row);
        bool isAnyWord = afterGap && shape.Labels.Kind == LabelKind.Words && !row.Lead.Any(char.IsDigit);
        return !shape.IsPlainData(row) || shape.IsLabelledUnlike(row) || isAnyWord;
    }

    /// <summary>Sums in several columns or in a row set apart, or a mean with more decimals than those above.</summary>
    private bool IsNoCoincidence(Row row, bool standsApart)
    {
        var above = rowsBefore(row);
        if (above.Count < FewestAboveSum || !AddsUp(row, Totals.IsSumOrMean))
            return false;
        int[] columns = Totals.ValueColumns(row, shape);
        bool areSums = AddsUp(row, (cell, values) => NumberText.Approximate(cell) > values.Max());
        if (areSums && (standsApart || columns.Length > 1))
            return true;
        return columns.Any(column => HasMostDecimals(column) || (standsApart && Totals.Decimals(row.Text(column)) > 0));

        bool HasMostDecimals(int column) =>
            above.All(other => Totals.Decimals(other.Text(column)) < Totals.Decimals(row.Text(column)));
    }

    private bool FollowsDecember(Row row) => row[0] == CellKind.Word
        && MonthNames.Number(row.Lead) is null
        && tail.FindAll(other => other.Start < row.Start && other.HasContent) is [.., var november, var december]
        && MonthNames.Number(november.Lead) == 11
        && MonthNames.Number(december.Lead) == 12;

    /// <summary>
    /// Max may be a person, and SD a state. It takes two signs: a gap, further statistics, or the arithmetic.
    /// </summary>
    private bool IsStatisticAmongNames(Row row, bool afterGap)
    {
        var further = tail.FindAll(other => other.Start > row.Start && shape.Fits(other));
        if (!further.All(other => Vocabulary.NamesStatistic(other.Lead)))
            return false;
        bool isOneOfSeveral = further.Any(other => other.Lead != row.Lead);
        if (afterGap && isOneOfSeveral)
            return true;
        if (Vocabulary.Whole.IsMatch(row.Lead) && IsNoCoincidence(row, standsApart: true))
            return true;
        if (AddsUp(row, Totals.IsSumOrMean))
            return afterGap || isOneOfSeveral || shape.IsLabelledUnlike(row);
        return (afterGap || isOneOfSeveral)
            && AddsUp(row, (cell, values) => Totals.IsAsLabelled(row.Lead, cell, values));
    }

    private bool AddsUp(Row row, Func<string, IReadOnlyList<double>, bool> test) =>
        Totals.Sums(row, rowsBefore(row), shape, test);
}
