using System.Globalization;
using System.IO.Compression;
using System.Xml;
using ExcelNumberFormat;

namespace AdjacentProducts.Input;

/// <summary>A cell that holds something: a <see cref="double"/>, or text.</summary>
internal readonly record struct SheetCell(int Row, int Column, object Value);

/// <summary>
/// The cells of an .xlsx file. ExcelDataReader 3.6 gives an error cell, an uncalculated formula and an empty cell alike
/// as null, which would drop bad values without a word, so the few parts needed are read here.
/// </summary>
internal sealed class Workbook
{
    private const long MostUnpackedBytes = 500_000_000;
    private const int MostRows = 1 << 20;
    private readonly ZipArchive archive;
    private readonly List<string> strings = [];
    private readonly List<bool> styleIsDate = [];
    private readonly bool from1904;

    public Workbook(ZipArchive archive)
    {
        // Unpacking stops at the size that an entry declares, so the declared sizes can be trusted.
        if (archive.Entries.Sum(entry => (double)entry.Length) > MostUnpackedBytes)
            throw new InputException(Invariant($"The workbook unpacks to more than {MostUnpackedBytes:N0} bytes, which is the limit. Save the sheet as CSV."));
        this.archive = archive;
        var parts = Elements("xl/_rels/workbook.xml.rels").Where(xml => xml.LocalName == "Relationship")
            .Select(xml => (Id: xml["Id"], Type: Path.GetFileName(xml["Type"]), Part: xml["Target"] is ['/', .. var absolute] ? absolute : "xl/" + xml["Target"])).ToList();
        foreach (var xml in Elements("xl/workbook.xml"))
        {
            from1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            if (xml.LocalName == "sheet" && parts.Find(part => part.Id == xml.GetAttribute("id", xml.LookupNamespace("r") ?? "http://schemas.openxmlformats.org/officeDocument/2006/relationships")) is { Type: "worksheet" } sheet)
                Sheets.Add((xml["name"] ?? "", sheet.Part, xml["state"] is null or "visible"));
        }
        if (parts.Find(part => part.Type == "sharedStrings").Part is { } shared)
            strings.AddRange(Elements(shared).Where(xml => xml.LocalName == "si").Select(xml => ReadContent(xml).Text ?? ""));
        if (parts.Find(part => part.Type == "styles").Part is { } styles)
            ReadStyles(styles);
    }

    public List<(string Name, string Part, bool IsVisible)> Sheets { get; } = [];

    /// <summary>The cells of a sheet, row by row. Rows and columns count from 0.</summary>
    public IEnumerable<SheetCell> Cells(string part)
    {
        int row = -1, column = -1;
        foreach (var xml in Elements(part))
        {
            if (xml.LocalName == "row")
                (row, column) = (Following(row, xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : null, MostRows), -1);
            if (xml.LocalName != "c" || row < 0)
                continue;
            column = Following(column, xml["r"]?.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1), Splitter.MostColumns);
            if (ReadValue(xml) is { } value and not "")
                yield return new(row, column, value);
        }
    }

    private static int Following(int previous, int? stated, int most) =>
        (stated - 1 ?? previous + 1) is var index && index > previous && index < most ? index : throw new InvalidDataException();

    /// <summary>The text of an element's value or runs, without phonetic guides, and whether it has a formula.</summary>
    private static (string? Text, bool HasFormula) ReadContent(XmlReader xml)
    {
        var (text, hasFormula, wanted, inGuide) = ((string?)null, false, false, false);
        for (int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth; depth < int.MaxValue && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                inGuide = xml.LocalName == "rPh" ? opens : inGuide;
                (wanted, hasFormula) = (opens && !inGuide && xml.LocalName is "v" or "t", hasFormula || xml.LocalName == "f");
            }
            else if (wanted)
            {
                text += xml.Value;
            }
        }
        return (text, hasFormula);
    }

    private IEnumerable<XmlReader> Elements(string part)
    {
        using var xml = XmlReader.Create(archive.Entries.First(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase)).Open(), new() { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    private void ReadStyles(string part)
    {
        Dictionary<int, bool> custom = [];
        string section = "";
        foreach (var xml in Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            int id = int.Parse(xml["numFmtId"] ?? "0", CultureInfo.InvariantCulture);
            if (section == "numFmts" && xml["formatCode"] is { } code)
                custom[id] = new NumberFormat(code) is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true };
            else if (section == "cellXfs" && xml.LocalName == "xf")
                styleIsDate.Add(custom.GetValueOrDefault(id, id is >= 14 and <= 22 or >= 27 and <= 36 or >= 45 and <= 47 or >= 50 and <= 58));
        }
    }

    private object? ReadValue(XmlReader xml)
    {
        var (type, style) = (xml["t"], int.Parse(xml["s"] ?? "0", CultureInfo.InvariantCulture));
        return (ReadContent(xml), type) switch
        {
            ((null, true), not "str") => "#UNCALCULATED!",
            ((null, _), _) => null,
            var ((text, _), _) when type == "s" => strings[int.Parse(text, CultureInfo.InvariantCulture)],
            var ((text, _), _) when type == "b" => text == "0" ? "FALSE" : "TRUE",
            var ((text, _), _) when type is null or "n" => double.Parse(text, CultureInfo.InvariantCulture) is var number && styleIsDate.ElementAtOrDefault(style) ? DateText(number) : number,
            var ((text, _), _) => text,
        };
    }

    private string DateText(double serial) => serial is < 0 or > 2_900_000
        ? "#DATE!"
        : DateTime.FromOADate(serial + (serial < 1 ? 0 : from1904 ? 1462 : serial < 60 ? 1 : 0)).ToString(serial < 1 ? "HH:mm:ss" : double.IsInteger(serial) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
}
