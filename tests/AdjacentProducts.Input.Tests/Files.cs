using System.IO.Compression;

namespace AdjacentProducts.Input.Tests;

/// <summary>Small files, made in memory.</summary>
public static class Files
{
    public static Reading Read(byte[] bytes, ReadOptions options = null) => ValueReader.Read(new MemoryStream(bytes), options ?? new());

    public static Reading Read(string text, ReadOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    /// <summary>Options in the words of the command line, such as <c>column=2 decimal=comma</c>.</summary>
    public static ReadOptions With(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Aggregate(new ReadOptions(), (options, word) => word.Split('=') switch
    {
        ["column", var name] => options with { Column = name },
        ["sheet", var name] => options with { Sheet = name },
        ["decimal", var mark] => options with { DecimalMark = Enum.Parse<DecimalMark>(mark, ignoreCase: true) },
        ["separator", var name] => options with { Separator = Enum.Parse<Separator>(name, ignoreCase: true) },
        ["header", var answer] => options with { Header = answer == "yes" },
        ["skip-missing"] => options with { SkipMissing = true },
        _ => throw new ArgumentException(word),
    });

    /// <summary>A workbook of sheets, each the XML of its rows. Style 1 is a built-in date, 2 a custom one, 3 a custom number.</summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        const string Types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            void Add(string part, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry($"xl/{part}", CompressionLevel.Fastest).Open());
                writer.Write(xml);
            }
            Add("workbook.xml", $"<workbook xmlns:r='{Types}'><sheets>{string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' r:id='s{i}'/>"))}</sheets></workbook>");
            Add("_rels/workbook.xml.rels", $"<Relationships>{string.Concat(sheets.Select((_, i) => $"<Relationship Id='s{i}' Type='{Types}/worksheet' Target='s{i}.xml'/>"))}"
                + $"<Relationship Id='a' Type='{Types}/styles' Target='/xl/styles.xml'/><Relationship Id='b' Type='{Types}/sharedStrings' Target='strings.xml'/></Relationships>");
            Add("styles.xml", "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy'/><numFmt numFmtId='165' formatCode='0.0 \"days\"'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
            Add("strings.xml", "<sst><si><r><t>pri</t></r><r><t>ce</t></r><rPh><t>x</t></rPh></si></sst>");
            foreach (var (i, sheet) in sheets.Index())
                Add($"s{i}.xml", $"<worksheet><sheetData>{sheet.Rows}</sheetData></worksheet>");
        }
        return stream.ToArray();
    }
}
