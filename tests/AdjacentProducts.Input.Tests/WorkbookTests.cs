namespace AdjacentProducts.Input.Tests;

public class WorkbookTests
{
    private const string Prices = "<row r='2'><c r='B2' t='inlineStr'><is><t>day</t></is></c><c t='s'><v>0</v></c></row>"
        + "<row><c r='B3' s='1'><v>45000</v></c><c><v>0.10000000000000001</v></c></row>"
        + "<row><c r='B4' s='2'><v>45001</v></c><c s='3'><f>A1</f><v>1.234</v></c></row>"
        + "<row><c r='B5' s='1'><v>45002</v></c><c t='str'><v>2,5</v></c></row>";

    private const string Notes = "<row><c t='str'><v>Nothing to see</v></c></row>", Other = "<row><c><v>7</v></c></row><row><c><v>8</v></c></row>";

    [Theory]
    [InlineData("")]
    [InlineData("--column PRICE")]
    [InlineData("--column 3 --sheet 2")]
    public void A_tenth_is_a_tenth_and_dates_are_no_numbers(string options) =>
        Assert.Equal("0.1 1.234 2.5", Read(Workbook(("Notes", Notes), ("Data", Prices)), Flags(options)).Values.ToString());

    [Fact]
    public void Several_sheets_with_numbers_need_a_choice()
    {
        var book = Workbook(("Data", Prices), ("More", Other));
        Assert.Contains("'Data', 'More'. Choose one with --sheet", Assert.ThrowsAny<InputException>(() => Read(book)).Message);
        Assert.Equal("7 8", Read(book, Flags("--sheet more")).Values.ToString());
        Assert.ThrowsAny<InputException>(() => Read(book, Flags("--sheet 3")));
    }

    [Theory]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "row 3, '#DIV/0!' is not a number")]
    [InlineData("<c t='e'><v>#N/A</v></c>", "row 3, the value is missing")]
    [InlineData("<c><f>A1+A2</f></c>", "row 3, the formula has never been calculated")]
    [InlineData("<c s='1'><v>45000</v></c>", "row 3, '2023-03-15'")]
    [InlineData("<c t='b'><v>1</v></c>", "row 3, 'TRUE'")]
    [InlineData("<c><v>", "damaged")]
    public void A_bad_cell_is_never_taken_for_an_empty_one(string cell, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<InputException>(() => Read(Workbook(("Data", $"{Other}<row>{cell}</row>")))).Message);

    [Fact]
    public void Oversized_workbooks_are_refused()
    {
        Assert.Contains("limit", Assert.ThrowsAny<InputException>(() => Read(Workbook(("Data", Other + "<row r='1000000'><c r='XFD1000000'><v>1</v></c></row>")))).Message);
        var book = Workbook(("Data", Other));
        // The unpacked size in the last entry of the archive's directory.
        BitConverter.GetBytes(2_000_000_000).CopyTo(book, book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("unpacks to more", Assert.ThrowsAny<InputException>(() => Read(book)).Message);
    }
}
