namespace AdjacentProducts.Input;

/// <summary>Tells by arithmetic whether a row or a column sums up others, whatever it is called.</summary>
internal static class Totals
{
    private const int FewestSummed = 2;
    private const double Noise = 1e-9;

    /// <summary>A figure with fewer decimals than this would too often be the rounded mean by chance.</summary>
    private const int FewestDecimalsRounded = 2;

    /// <summary>Whether the cell is the sum or the mean of the values, and not just one of them again.</summary>
    public static bool IsSumOrMean(string cell, IReadOnlyList<double> values) =>
        values.Count(value => value != 0) >= FewestSummed
        && (Shows(cell, values.Sum()) || (values.Min() < values.Max() && Shows(cell, values.Average())));

    /// <summary>Whether the cell is the median, and not just one of the values again.</summary>
    public static bool IsMedian(string cell, IReadOnlyList<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.Length > FewestSummed
            && !sorted.Any(value => Shows(cell, value))
            && Shows(cell, (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2);
    }

    /// <summary>The digits after the decimal mark, as written.</summary>
    public static int Decimals(string cell)
    {
        string plain = NumberText.ToPlain(cell, DecimalMark.Point) ?? "";
        return plain.Contains('.') ? plain.Length - plain.IndexOf('.') - 1 : 0;
    }

    /// <summary>Whether the cell is the least, the greatest or the count of the values, as its label says.</summary>
    public static bool IsAsLabelled(string label, string cell, IReadOnlyList<double> values) =>
        values.Count >= FewestSummed && label.ToUpperInvariant() switch
        {
            ['M', 'I', 'N', ..] => Shows(cell, values.Min()),
            ['M', 'A', 'X', ..] => Shows(cell, values.Max()),
            _ => Shows(cell, values.Count),
        };

    /// <summary>Whether every number of the row passes the test against its column in the other rows.</summary>
    public static bool Sums(
        Row row, IEnumerable<Row> others, Shape shape, Func<string, IReadOnlyList<double>, bool> test)
    {
        int[] columns = ValueColumns(row, shape);
        return columns.Length > 0
            && columns.All(column => test(row.Cells[column], Numbers(others.Select(other => other.Text(column)))));
    }

    public static int[] ValueColumns(Row row, Shape shape) =>
        Array.FindAll(shape.NumericColumns, column => row[column] == CellKind.Number);

    public static double[] Numbers(IEnumerable<string> cells) =>
        [.. cells.Select(NumberText.Approximate).OfType<double>()];

    private static bool Shows(string cell, double figure)
    {
        if (NumberText.Approximate(cell) is not { } value)
            return false;
        int decimals = Decimals(cell);
        double rounding = decimals >= FewestDecimalsRounded ? Math.Pow(10, -decimals) / 2 : 0;
        return Math.Abs(value - figure) <= rounding + Noise * Math.Abs(figure);
    }
}
