using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input.Tests;

/// <summary>Small files, made in memory.</summary>
public static class Files
{
    public static Reading Read(byte[] bytes, ReadOptions options = null) => ValueReader.Read(new MemoryStream(bytes), options ?? new());

    public static Reading Read(string text, ReadOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Inspection Inspect(byte[] bytes, ReadOptions options) => ValueReader.Inspect(new MemoryStream(bytes), options);

    public static Inspection Inspect(string text, string flags = "") => Inspect(Encoding.UTF8.GetBytes(text), Flags(flags));

    public static ManySeries ReadMany(string text, string flags) => ValueReader.ReadMany(new MemoryStream(Encoding.UTF8.GetBytes(text)), Flags(flags));

    public static string Refusal(byte[] bytes, string flags = "") => Assert.ThrowsAny<InputException>(() => Read(bytes, Flags(flags))).Message;

    public static string Refusal(string text, string flags = "") => Refusal(Encoding.UTF8.GetBytes(text), flags);

    public static IEnumerable<Rational> Numbers(string words) => words.Split(' ').Select(word => Rational.Parse(word));

    /// <summary>Options in the words of the command line, such as <c>--column 'Max temp' --decimal comma</c>.</summary>
    public static ReadOptions Flags(string words) => Regex.Matches(words, "--([a-z-]+)(?: (?!--[a-z])(?:'([^']*)'|([^ ]+)))?")
        .Aggregate(new ReadOptions(), (options, flag) => With(options, flag.Groups[1].Value, flag.Groups[2].Value + flag.Groups[3].Value));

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

    private static ReadOptions With(ReadOptions options, string flag, string value) => flag switch
    {
        "column" => options with { Column = value },
        "row" => options with { Row = value },
        "each" => options with { Each = value, IsSeries = true },
        "by" => options with { By = value, IsSeries = true },
        "sheet" => options with { Sheet = value },
        "table" => options with { Table = Integer(value) },
        "lines" when value.Split("..") is [var from, var to] => options with { Lines = new(Integer(from), to == "" ? null : Integer(to)) },
        "decimal" => options with { DecimalMark = Enum.Parse<DecimalMark>(value, ignoreCase: true) },
        "separator" => options with { Separator = Enum.Parse<Separator>(value, ignoreCase: true) },
        "header" => options with { Header = value == "yes" },
        "missing" => options with { Missing = [.. options.Missing, value] },
        "round" => options with { Round = Integer(value) },
        "skip-missing" => options with { SkipMissing = true },
        "keep-missing" => options with { KeepMissing = true, IsSeries = true },
        _ => throw new ArgumentException(flag),
    };

    private static int Integer(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
