namespace AdjacentProducts.Input.Tests;

public class DressedTableTests
{
    private const int Tables = 1000;

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_dressed_table_is_read_rightly_or_refused_and_seldom_refused()
    {
        List<string> misread = [];
        List<string> refused = [];
        foreach (var table in Enumerable.Range(1, Tables).Select(seed => new DressedTable(seed)))
        {
            string shown = $"--column {table.Options.Column} of\n{table.Text}";
            try
            {
                var values = Read(table.Text, table.Options).Values;
                if (!values.SequenceEqual(table.Values.Select(value => (Rational)value)))
                    misread.Add($"{values} from {shown}");
            }
            catch (ReadException problem)
            {
                // A second table is meant to be asked about.
                if (!table.Text.Contains("Earlier figures", StringComparison.Ordinal))
                    refused.Add($"{problem.Message} {shown}");
            }
        }
        Assert.True(misread.Count == 0, $"{misread.Count} misread, such as {misread.MinBy(text => text.Length)}");
        Assert.True(refused.Count <= Tables / 50, $"{refused.Count} refused, such as {refused.MinBy(text => text.Length)}");
    }
}
