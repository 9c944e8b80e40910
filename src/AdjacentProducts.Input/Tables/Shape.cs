namespace AdjacentProducts.Input;

/// <summary>What the rows of data look like, against which the rows around them are judged.</summary>
internal sealed class Shape
{
    private readonly Row[] typical;

    public Shape(List<Row> sample, Separator separator)
    {
        Separator = separator;
        typical = [.. sample.Where(row => row.Numbers > 0).GroupBy(row => row.Width).MaxBy(rows => (rows.Sum(row => Math.Min(1, 2.0 * row.Numbers / row.Width)), rows.Last().Start))!];
        Width = typical[0].Width;
        NumericColumns = [.. Enumerable.Range(0, Width).Where(IsNumeric)];
        if (NumericColumns.Length == 0)
            NumericColumns = [Enumerable.Range(0, Width).MaxBy(column => typical.Count(row => row.IsNumeric(column)))];
        UsedWidth = typical.Max(row => row.Filled);
        UsedColumns = Enumerable.Range(0, UsedWidth).Count(column => typical.Any(row => row[column] != CellKind.Empty));
        IsPadded = 2 * typical.Count(row => row.IsPadded) > typical.Length;
        Words = typical.Select(row => row.Words).Order().ElementAt((typical.Length - 1) * 3 / 4);
        StartsWithLabels = Width > 1 && NumericColumns[0] > 0 && 2 * typical.Count(row => row.Cells[0].Any(c => c == '#' || char.IsLetter(c))) > typical.Length;
        StartsWithWords = 2 * typical.Count(row => row[0] == CellKind.Word) > typical.Length;
    }

    public Separator Separator { get; }

    public bool IsSpaced => Separator is Separator.Space or Separator.Aligned;

    public int Width { get; }

    /// <summary>The width without columns at the end that are always empty.</summary>
    public int UsedWidth { get; }

    public int UsedColumns { get; }

    public int[] NumericColumns { get; }

    public bool IsPadded { get; }

    /// <summary>About the most words that a row of data has.</summary>
    public int Words { get; }

    public bool StartsWithWords { get; }

    /// <summary>Whether the first column holds words or codes, such as R7 or #12.</summary>
    public bool StartsWithLabels { get; }

    /// <summary>Whether any numeric column of the row holds a cell of this kind.</summary>
    public bool Has(Row row, CellKind kind) => NumericColumns.Any(column => row[column] == kind);

    /// <summary>A row of data beyond doubt. A label with a colon, as in <c>Year:,2024</c>, is a detail about the file.</summary>
    public bool Fits(Row row) => row.HasContent && row.Width == Width && NumericColumns.Any(row.IsNumeric)
        && NumericColumns.All(column => row.IsNumeric(column) || row[column] is CellKind.Empty or CellKind.Missing) && !IsDetail(row);

    public bool IsDetail(Row row) => HasColon(row) && 2 * typical.Count(HasColon) <= typical.Length;

    /// <summary>Whether the row reads as a sentence, whatever separators and numbers it has.</summary>
    public bool IsProse(Row row) => row.Words >= Words + (Width == 1 ? 2 : 4) || IsDetail(row) || (row.IsPadded && !IsPadded && row.Words >= Words + 2);

    private bool HasColon(Row row) => row[0] == CellKind.Word && (row.Cells[0].EndsWith(':') || (row.Cells[0].Contains(": ", StringComparison.Ordinal) && (row.Numbers == 0 || (row.IsPadded && !IsPadded))));

    // A few bad cells do not make a column text. Numbers with one and the same unit count, so that they are not passed over in silence.
    private bool IsNumeric(int column)
    {
        int numbers = typical.Count(row => row[column] == CellKind.Number), others = typical.Count(row => row[column] is CellKind.Odd or CellKind.Word);
        int measured = typical.Where(row => row[column] == CellKind.Odd).Select(row => Cell.UnitOf(row.Cells[column])).OfType<string>().CountBy(unit => unit).Select(unit => unit.Value).DefaultIfEmpty().Max();
        return (numbers > 0 && 3 * numbers >= 2 * others) || (measured > 1 && measured >= 0.9 * others);
    }
}
