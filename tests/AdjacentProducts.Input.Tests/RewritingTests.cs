namespace AdjacentProducts.Input.Tests;

public class RewritingTests
{
    [Theory]
    [InlineData(
        "sep=;\r\nwho; x ;note\r\n@bob ; 1 ;+44 20 7946 0958\r\n\r\n\"Lee\";2;-5%",
        "sep=;\r\nwho; x ;note\r\n\"Lee\";2;-5%\r\n\r\n@bob ; 1 ;+44 20 7946 0958")]
    [InlineData("\uFEFFn,x\n\"a\nb\",1.50\n=\"007\",+2\n", "\uFEFFn,x\n=\"007\",+2\n\"a\nb\",1.50\n")]
    [InlineData("name    x\nAnn   1.5\nBo   12.0\n", "name    x\nBo   12.0\nAnn   1.5\n")]
    public void Only_the_order_of_the_rows_changes(string text, string reversed)
    {
        var (bytes, notices) = Reverse(Encoding.UTF8.GetBytes(text));
        Assert.Equal(reversed, Encoding.UTF8.GetString(bytes));
        Assert.Empty(notices);
    }

    [Theory]
    [InlineData(1200)]
    [InlineData(1252)]
    public void The_encoding_stays(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(Saved("n;x\nZoë;2 €\nŠa;1 €\n"), Reverse(Saved("n;x\nŠa;1 €\nZoë;2 €\n")).Bytes);

        byte[] Saved(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("＝1+1", "'＝1+1")]
    [InlineData("\"=A1,B1\"", "\"'=A1,B1\"")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3*A1", "'-2+3*A1")]
    public void A_formula_is_made_harmless_and_named(string cell, string harmless)
    {
        var (bytes, notices) = Reverse(Encoding.UTF8.GetBytes($"n,x\n{cell},1\nb,2\n"));
        Assert.Equal($"n,x\nb,2\n{harmless},1\n", Encoding.UTF8.GetString(bytes));
        Assert.Contains("(line 3, column 1)", Assert.Single(notices));
    }

    [Theory]
    [InlineData("n,x\na,1\nb,2\n", "", true)]
    [InlineData("n,x\na,1\nb,2\nTotal,3\n", "", false)]
    [InlineData("n,x\na,1\nb,2\nc,3\n", "--lines 1..3", false)]
    [InlineData("n,x\na,1.25\nb,2\n", "--round 1", false)]
    [InlineData("> d\n  x\n1 5\n2 7\n", "", false)]
    [InlineData("[1, 2]", "", false)]
    public void A_reading_knows_whether_it_holds_the_whole_file(string text, string flags, bool isWhole) =>
        Assert.Equal(isWhole, Read(text, Flags(flags)).IsWholeFile);

    private static (byte[] Bytes, IReadOnlyList<string> Notices) Reverse(byte[] file)
    {
        var output = new MemoryStream();
        var notices = Read(file, new() { Column = "x", KeepRows = true }).Rows.Rewrite(output, [1, 0]);
        return (output.ToArray(), notices);
    }
}
