using System.Globalization;
using CsCheck;
using nietras.SeparatedValues;

namespace AdjacentProducts.Input.Tests;

public class DialectTests
{
    private static readonly Encoding[] Encodings =
        [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false), CodePagesEncodingProvider.Instance.GetEncoding(1252)];

    private static readonly string[] Labels = ["Anna", "Zoë Müller", "Lee, B.", "a;b", "say \"hi\"", "two\nlines", "=1+1", "@home", "-dash", "2024-01-05", "x|y"];

    private static readonly Gen<Dialect> Dialects = Gen.Select(
        Gen.OneOf(',', ';', '\t', '|'), Gen.OneOf("\n", "\r\n", "\r"), Gen.OneOf(Encodings), Gen.OneOf("0.00", "#,##0.00", "$0.00", "0.00 €", "0.0000000E+00", "#,##0.00;(#,##0.00)"), Gen.Int[0, 127],
        (separator, end, encoding, format, flags) => new Dialect(separator, end, encoding, format, flags));

    private static readonly Gen<(string Label, decimal Value)[]> Tables = Gen.Select(Gen.OneOf(Labels), Gen.Int[-9_999_999, 9_999_999].Select(cents => cents / 100m)).Array[2, 12];

    [Fact]
    public void Any_table_in_any_dialect_reads_back_the_same() => Assert.All(Draw(Gen.Select(Dialects, Tables), 1500), pair =>
        Assert.Equal(pair.Item2.Select(row => row.Value), Read(pair.Item1.Write(pair.Item2)).Values.ToArray<decimal>()));

    [Fact]
    public void Rows_are_written_whole_and_text_stays_text() => Assert.All(Draw(Gen.Select(Dialects, Tables), 300), pair =>
    {
        var (dialect, table) = pair;
        var output = new MemoryStream();
        Read(dialect.Write(table), new() { KeepRows = true }).Rows.Write(output, Enumerable.Range(0, table.Length).Reverse());
        using var independent = Sep.New(dialect.Separator).Reader(options => options with { Unescape = true }).From(output.ToArray());
        Assert.Equal(table.Reverse().Select(row => row.Label[0] is '=' or '@' or '-' ? $"'{row.Label}" : row.Label), independent.Enumerate(row => row["name"].ToString()).ToList());
        Assert.Equal(table.Reverse().Select(row => row.Value), Read(output.ToArray()).Values.ToArray<decimal>());
    });

    [Fact]
    [Trait("Speed", "Slow")]
    public void Any_bytes_give_values_or_one_clean_line()
    {
        var pieces = Gen.OneOf("1", "23", "0", "456", ".", ",", ";", "\t", "|", " ", "  ", "\n", "\n", "\n", "\r", "\"", "#", "# ", "-", "e", "x", "ab cd", "NA", "/", "€", "[", "]", "{", "}", ":", "(", ")", "---", "Total", "sep=", "```", "%");
        var book = Workbook(("Data", "<row><c t='s'><v>0</v></c></row><row><c><v>1</v></c></row>"));
        var bytes = Gen.Frequency(
            (12, pieces.Array[0, 30].Select(parts => Encoding.UTF8.GetBytes(string.Concat(parts)))),
            (1, Gen.Byte.Array[0, 40]),
            (1, Gen.Select(Gen.Int[0, book.Length - 1], Gen.Byte, (at, value) => (byte[])[.. book[..at], value, .. book[(at + 1)..]])));
        var options = Gen.OneOf("", "", "--skip-missing", "--column 2", "--column all", "--header yes", "--header no", "--decimal comma", "--separator aligned");
        Assert.All(Draw(Gen.Select(bytes, options), 20_000).Select(pair => (Text: Encoding.UTF8.GetString(pair.Item1), Bytes: pair.Item1, Options: pair.Item2)), input =>
        {
            try
            {
                var reading = Read(input.Bytes, Flags(input.Options) with { KeepRows = true });
                Assert.NotEmpty(reading.Values);
                reading.Rows?.Write(Stream.Null, Enumerable.Range(0, reading.Values.Count));
            }
            catch (InputException problem)
            {
                Assert.DoesNotContain(problem.Message, char.IsControl);
            }
        });
    }

    private static IEnumerable<T> Draw<T>(Gen<T> gen, int count)
    {
        var random = new PCG(1, 20_261_220);
        return Enumerable.Range(0, count).Select(_ => gen.Generate(random, null, out Size _));
    }

    private sealed record Dialect(char Separator, string LineEnd, Encoding Encoding, string Format, int Traits)
    {
        public byte[] Write((string Label, decimal Value)[] table)
        {
            bool comma = Has(0), quoteAll = Has(1), padded = Has(2), titled = Has(3), footed = Has(4), spaced = Has(5), valueFirst = Has(6);
            var culture = new NumberFormatInfo { NumberDecimalSeparator = comma ? "," : ".", NumberGroupSeparator = comma ? "." : "," };
            string Quote(string cell) => quoteAll || cell.IndexOfAny([Separator, '"', '\n']) >= 0 ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
            string Line(string label, string value) => string.Join(Separator + (padded ? " " : ""), valueFirst ? [Quote(value), Quote(label)] : new[] { Quote(label), Quote(value) }) + LineEnd + (spaced ? LineEnd : "");
            string text = (titled ? $"Prices in the spring{LineEnd}# by the shop{LineEnd}" : "") + Line("name", "price")
                + string.Concat(table.Select(row => Line(row.Label, row.Value.ToString(Format, culture)))) + (footed ? $"{LineEnd}Source: the till" : "");
            return [.. Encoding.Preamble, .. Encoding.GetBytes(text)];
        }

        private bool Has(int flag) => (Traits >> flag & 1) == 1;
    }
}
