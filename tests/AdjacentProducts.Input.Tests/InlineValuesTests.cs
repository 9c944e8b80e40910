namespace AdjacentProducts.Input.Tests;

public class InlineValuesTests
{
    [Theory]
    [InlineData("3 -1 0.5 1/3 2e-3", "3 -1 0.5 1/3 0.002")]
    [InlineData("3,1, 4 ,1,234", "3 1 4 1 234")]
    [InlineData("-2..2", "-2 -1 0 1 2")]
    [InlineData("3..1,7 8..9", "3 2 1 7 8 9")]
    public void Numbers_and_ranges_mix(string typed, string values) => Assert.Equal(values, InlineValues.Parse(typed.Split(' ')).ToString());

    [Theory]
    [InlineData("1 two", "Value 2, 'two'")]
    [InlineData("1,,2", "Two commas")]
    [InlineData("1..2.5", "not a range")]
    [InlineData("1...5", "not a range")]
    [InlineData("1..99999999999999", "limit")]
    [InlineData("1..90000000 1..90000000", "limit")]
    public void Bad_words_are_named(string typed, string message) => Assert.Contains(message, Assert.ThrowsAny<InputException>(() => InlineValues.Parse(typed.Split(' '))).Message);
}
