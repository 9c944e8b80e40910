namespace AdjacentProducts.Input;

internal enum Verdict
{
    Data,
    Unclear,
    Names,
}

/// <summary>
/// Judges a first row that has numbers where the others have: years, codes and 0, 1, 2 are often names.
/// </summary>
internal sealed class NumbersAsNames
{
    private const int FewestToCompare = 3;
    private const int NearYears = 200;

    /// <summary>So many values seldom rise by one in turn by chance.</summary>
    private const int FewestInUnlikelyRun = 4;

    /// <summary>A whole number so many times all the others, which have decimals, is more likely a code.</summary>
    private const double CodeRatio = 1000;
    private const double ScaleRatio = 10;

    private readonly Shape shape;
    private readonly Row row;
    private readonly Row[] rest;
    private readonly int[] columns;

    /// <param name="shape">That of the table.</param>
    /// <param name="row">The first row.</param>
    public NumbersAsNames(Shape shape, Row row)
    {
        this.shape = shape;
        this.row = row;
        rest = Array.FindAll(shape.Typical, other => other.Start > row.Start && IsData(other));
        columns = [.. shape.NumericColumns.Where(row.IsNumeric)];
    }

    /// <summary>
    /// Three years or more in step, above values that are no such run. No row of data looks like that.
    /// </summary>
    public bool IsPlainlyYears =>
        rest.Length > 0 && Years(row).Length >= FewestToCompare && IsRunOfYears(row) && !IsRunOfYears(rest[0]);

    private IEnumerable<string> CellsBelow =>
        rest.SelectMany(other => columns.Where(other.IsNumeric).Select(other.Text));

    private bool HasBlankCorner =>
        shape.Labels.Column == 0 && row[0] == CellKind.Empty && rest.All(other => other[0] != CellKind.Empty);

    private bool HasHeadingLabel => Vocabulary.Heading.IsMatch(row.Text(shape.Labels.Column));

    /// <param name="wanted">The names that the user asks for.</param>
    public Verdict Judge(IEnumerable<string> wanted)
    {
        if (rest.Length == 0 || columns.Length == 0)
            return Verdict.Data;
        if (shape.Labels.IsForeign(row))
            return HasHeadingLabel || LooksLikeNames(wanted) ? Verdict.Names : Verdict.Unclear;
        bool isDated = shape.Labels.Kind == LabelKind.Dates && row[shape.Labels.Column] != CellKind.Empty;
        if (isDated && !HasWordAmongNumbers())
            return Verdict.Data;
        bool areLabelledYears = row[0] != CellKind.Number && IsRunOfYears(row) && !HasYearsBelow();
        if (IsPlainlyYears || IsDefaultOfPandas() || areLabelledYears)
            return Verdict.Names;
        bool isUnclear = IsLoneRun() || StandsOut() || HasWordAmongNumbers() || IsScale();
        if (IsAskedFor(wanted) && (isUnclear || row[0] != CellKind.Number))
            return Verdict.Names;
        return isUnclear ? Verdict.Unclear : Verdict.Data;
    }

    /// <summary>
    /// Under a foreign label: whole numbers above decimals, numbers with units or in a run, or the name asked for.
    /// </summary>
    private bool LooksLikeNames(IEnumerable<string> wanted)
    {
        bool areWhole = columns.All(column => NumberText.Whole(row.Text(column)) is not null);
        return (areWhole && CellsBelow.Any(HasDecimals))
            || columns.All(column => row[column] == CellKind.Odd)
            || (columns.Length > 1 && RowLabels.RiseByOne(Cells(row)))
            || row.Kinds.Count(kind => kind == CellKind.Word) > rest[0].Kinds.Count(kind => kind == CellKind.Word) + 1
            || IsAskedFor(wanted);
    }

    private bool IsAskedFor(IEnumerable<string> wanted) =>
        wanted.Any(name => !IsColumnNumber(name) && Cells(row).Contains(name));

    private bool IsData(Row other) => !shape.Labels.IsForeign(other) && !shape.IsDetail(other);

    private bool IsColumnNumber(string word) => NumberText.Whole(word) is > 0 and var number && number <= shape.Width;

    /// <summary>pandas names its columns 0, 1, 2 and leaves the corner above its index blank.</summary>
    private bool IsDefaultOfPandas() => HasBlankCorner && Cells(row) is ["0", ..] names && RowLabels.RiseByOne(names);

    /// <summary>A few further columns, as for a change between two years, may follow them.</summary>
    private string[] Years(Row of) => [.. Cells(of).TakeWhile(DateText.IsNumericDate)];

    private bool IsRunOfYears(Row candidate)
    {
        string[] years = Years(candidate);
        double[] steps = RowLabels.Steps(years);
        bool areEnough = years.Length == columns.Length
            || (years.Length >= FewestToCompare && 3 * years.Length >= 2 * columns.Length);
        if (years.Length < 2 || !areEnough || years[0].Contains('.') || !RowLabels.MoveOneWay(steps))
            return false;
        bool isInStep = steps.All(step => step == steps[0]) && Math.Abs(steps[0]) is 1 or 2 or 5 or 10;
        bool isMostlyYearly = 2 * steps.Count(step => Math.Abs(step) == 1) > steps.Length;
        return isInStep || isMostlyYearly || (HasHeadingLabel && !HasYearsBelow());
    }

    /// <summary>Numbers in order, all well beyond those below, as wavelengths or depths are.</summary>
    private bool IsScale() =>
        columns.Length >= FewestToCompare
            && RowLabels.MoveOneWay(RowLabels.Steps(Cells(row)))
            && IsAboveTheRestBy(ScaleRatio);

    /// <summary>Numbers that could count the columns, where the next row has no such run.</summary>
    private bool IsLoneRun()
    {
        string[] cells = Cells(row);
        if (cells.Length < 2 || !RowLabels.RiseByOne(cells) || RowLabels.RiseByOne(Cells(rest[0])))
            return false;
        if (cells[0] == "0" || DateText.IsYear(cells[0]))
            return true;
        if (row[0] != CellKind.Number && cells.Length >= FewestInUnlikelyRun)
            return true;
        return cells[0] == "1" && (HasBlankCorner || HasHeadingLabel || IsBelowTheRest(cells.Length));
    }

    private bool IsBelowTheRest(int greatest) =>
        rest.Length >= FewestToCompare && Totals.Numbers(CellsBelow).All(value => value > 2 * greatest);

    private bool StandsOut()
    {
        string[] cells = Cells(row);
        if (!cells.All(cell => NumberText.Whole(cell) is not null))
            return false;
        bool isLabelled = row[0] == CellKind.Word || HasBlankCorner;
        bool areYears = cells.All(cell => DateText.IsYear(cell) && NumberText.Whole(cell) is >= 1900 and <= 2100);
        if (!isLabelled)
            return shape.UsedColumns == 1 && rest.Length >= FewestToCompare && (areYears ? IsLoneYear() : IsBareZero());
        if (areYears)
            return !HasYearsBelow() || HasHeadingLabel;
        if (cells is ["0"] && CellsBelow.All(cell => cell.Contains('.')))
            return true;
        if (CellsBelow.Any(HasDecimals))
            return HasHeadingLabel || HasBlankCorner || IsAboveTheRestBy(CodeRatio);
        return HasHeadingLabel && IsAboveTheRestBy(ScaleRatio);
    }

    private bool IsLoneYear() => !row.Lead.EndsWith("00", StringComparison.Ordinal)
        && 2 * CellsBelow.Count(HasDecimals) > rest.Length
        && CellsBelow.All(cell => Math.Abs(NumberText.Approximate(cell) ?? 0) < NearYears);

    /// <summary>A program that writes 4.0 would have written 0.0.</summary>
    private bool IsBareZero() => row.Lead == "0"
        && CellsBelow.All(cell => cell.Contains('.'))
        && CellsBelow.Any(cell => cell.EndsWith(".0", StringComparison.Ordinal));

    private bool IsAboveTheRestBy(double ratio)
    {
        double greatest = Totals.Numbers(CellsBelow).Select(Math.Abs).DefaultIfEmpty().Max();
        return rest.Length >= FewestToCompare
            && Cells(row).All(cell => NumberText.Approximate(cell) > ratio * greatest);
    }

    /// <summary>A word where the others have numbers, or a short first line that could be placed among them.</summary>
    private bool HasWordAmongNumbers() =>
        row.Width == shape.Width ? shape.Has(row, CellKind.Word) : shape.Layout is not null && row.HasWords;

    /// <summary>Among many columns of values, one may be near a year by chance.</summary>
    private bool HasYearsBelow() =>
        CellsBelow.Count(cell => NumberText.Approximate(cell) is >= 1900 - NearYears and <= 2100 + NearYears)
            > (columns.Length - 1) * rest.Length / 2;

    private static bool HasDecimals(string cell) =>
        NumberText.Approximate(cell) is { } value && !double.IsInteger(value);

    private string[] Cells(Row of) => [.. columns.Select(of.Text)];
}
