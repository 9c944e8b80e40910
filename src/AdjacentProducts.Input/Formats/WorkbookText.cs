using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace AdjacentProducts.Input;

/// <summary>Turns one sheet of a workbook into rows. A number counts as the decimal that it prints as.</summary>
internal static class WorkbookText
{
    private const long MostCells = 100_000_000;

    /// <summary>A zip archive, or the container of old and of locked workbooks.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Source Convert(ArraySegment<byte> bytes, string? wanted)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false));
            return Choose(new(archive), wanted);
        }
        catch (Exception problem) when (problem is InvalidDataException or XmlException or FormatException or OverflowException or InvalidOperationException or IOException or NotSupportedException or ArgumentException and not InputException)
        {
            throw new InputException("This is not a readable .xlsx workbook: it is damaged, locked with a password, or another format such as .xls. Save it as .xlsx or CSV.");
        }
    }

    private static Source Choose(Workbook workbook, string? wanted)
    {
        var sheets = workbook.Sheets;
        var candidates = wanted is null ? sheets.FindAll(sheet => sheet.IsVisible) : [sheets[Find([.. sheets.Select(sheet => sheet.Name)], wanted)]];
        var withNumbers = candidates.Count > 1 ? candidates.FindAll(sheet => workbook.Cells(sheet.Part).Any(IsNumber)) : candidates;
        if (withNumbers.Count > 1)
            throw new InputException($"Several sheets hold numbers: {List(withNumbers.Select(sheet => sheet.Name))}. Choose one with --sheet.");
        var (name, part, _) = withNumbers.Concat(candidates).First();
        return Write([.. workbook.Cells(part)]) with { Notices = sheets.Count > 1 && wanted is null ? [$"Read sheet '{Rational.Quote(name)}'."] : [] };
    }

    private static bool IsNumber(SheetCell cell) => cell.Value is not string text || Cell.Classify(Cell.Content(Encoding.UTF8.GetBytes(text))) == CellKind.Number;

    private static int Find(List<string> names, string wanted) =>
        names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)) is >= 0 and var index ? index
        : int.TryParse(wanted, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= names.Count ? number - 1
        : throw new InputException($"There is no sheet '{Rational.Quote(wanted)}'. Choose one of {List(names)}.");

    private static string List(IEnumerable<string> names) => string.Join(", ", names.Take(20).Select(name => $"'{Rational.Quote(name)}'"));

    private static Source Write(List<SheetCell> cells)
    {
        var (left, right) = cells.Count == 0 ? (0, 0) : (cells.Min(cell => cell.Column), cells.Max(cell => cell.Column));
        if (cells.Count > 0 && (cells[^1].Row + 1L) * (right - left + 1) > MostCells)
            throw new InputException(Invariant($"The sheet spans more than {MostCells:N0} cells, which is the limit. Delete the cells far outside its table."));
        var writer = new SourceWriter();
        for (int row = 0, next = 0; next < cells.Count; row++)
        {
            writer.StartRow();
            for (int column = left; column <= right; column++)
            {
                if (next == cells.Count || (cells[next].Row, cells[next].Column) != (row, column))
                    writer.Raw([]);
                else if (cells[next++].Value is var value && value is string text)
                    writer.Text(text);
                else
                    writer.Number(Encoding.ASCII.GetBytes(Invariant($"{value}")));
            }
        }
        return writer.ToSource() with { Offset = (0, left), NameRow = row => Invariant($"row {row}"), WasMarked = true };
    }
}
