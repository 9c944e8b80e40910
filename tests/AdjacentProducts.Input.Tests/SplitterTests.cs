using nietras.SeparatedValues;

namespace AdjacentProducts.Input.Tests;

/// <summary>Files that the Sep library writes must have the cells that it reads.</summary>
public class SplitterTests
{
    private const int Tables = 300;
    private static readonly string[] Pieces =
        ["a", "Zoë", "7", "2.5", " ", ",", ";", "\t", "|", "\"", "\"\"", "\n", "\r\n", "#", "日本"];

    [Fact]
    public void Every_cell_is_the_one_that_Sep_reads()
    {
        var random = new Random(1);
        for (int table = 0; table < Tables; table++)
        {
            var separator = (Separator)random.Next(4);
            var (text, _) = Generate(random, separator, rows: random.Next(2, 12));
            var options =
                new ReadOptions { Separator = separator, Header = true, Lines = new(1, null), Column = "value" };
            var rows = Inspect(Encoding.UTF8.GetBytes(text), options).Preview.Where(line => line.Role == LineRole.Data);
            Assert.Equal(ReadBySep(text, separator), rows.Select(row => row.Cells.ToArray()));
        }
    }

    [Theory]
    [InlineData(Separator.Comma)]
    [InlineData(Separator.Tab)]
    public void Threads_find_the_values_that_Sep_reads(Separator separator)
    {
        var (text, column) = Generate(new(2), separator, rows: 40_000);
        var expected = ReadBySep(text, separator).Select(row => Rational.Parse(row[column]));
        Assert.Equal(expected, Read(text, new() { Separator = separator, Column = "value" }).Values);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(4)]
    public void A_quoted_cell_of_megabytes_is_one_cell(int row)
    {
        string note = $"\"{string.Concat(Enumerable.Repeat("more,7\n", 300_000))}\"";
        var rows = Enumerable.Range(0, 5).Select(index => $"{(index == row ? note : "short")},{index * index + 1}\n");
        Assert.Equal("1 2 5 10 17", Read($"note,x\n{string.Concat(rows)}").Values.ToString());
    }

    private static Sep Dialect(Separator separator) => Sep.New(",;\t|"[(int)separator]);

    private static (string Text, int Column) Generate(Random random, Separator separator, int rows)
    {
        int width = random.Next(2, 6);
        int numeric = random.Next(width);
        using var writer = Dialect(separator).Writer(options => options with { Escape = true }).ToText();
        for (int index = 0; index < rows; index++)
        {
            using var row = writer.NewRow();
            for (int column = 0; column < width; column++)
            {
                if (column == numeric)
                    row["value"].Format(random.Next(-9999, 9999) / 100m);
                else
                    row[$"text{column}"].Set($"x{string.Concat(random.GetItems(Pieces, random.Next(5)))}");
            }
        }
        return (writer.ToString(), numeric);
    }

    private static List<string[]> ReadBySep(string text, Separator separator)
    {
        using var reader = Dialect(separator).Reader(options => options with { Unescape = true }).FromText(text);
        List<string[]> rows = [];
        foreach (var row in reader)
            rows.Add([.. row[..].ToStringsArray().Select(cell => cell.Trim())]);
        return rows;
    }
}
