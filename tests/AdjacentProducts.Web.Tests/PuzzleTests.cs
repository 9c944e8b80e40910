using System.Globalization;

namespace AdjacentProducts.Web.Tests;

public sealed class PuzzleTests
{
    [Fact]
    public void Every_price_but_seven_has_an_answer_that_is_on_the_shelf_and_wins()
    {
        List<int> impossible = [];
        foreach (int price in Enumerable.Range(1, 400).Append(PricePuzzle.MostPrice))
        {
            var puzzle = new PricePuzzle(price);
            if (puzzle.Solution.StartsWith("No order", StringComparison.Ordinal))
            {
                impossible.Add(price);
                continue;
            }
            int[] cart = [.. puzzle.Solution.Split(' ')[..^2].Select(tag => int.Parse(tag, CultureInfo.InvariantCulture))];
            Assert.Equal(Enumerable.Range(1, cart.Length), cart.Order());
            Assert.Equal(price, cart.Prepend(1).Zip(cart, (before, tag) => before * tag).Sum());
            Assert.InRange(puzzle.ShelfSize, cart.Length, Puzzle.DearestTag);
            Assert.Equal(Standing.Won, puzzle.StandingOf(cart));
        }
        Assert.Equal([2, 5, 6, 12, 13, 14, 22], impossible);
    }

    [Fact]
    public void A_price_is_not_hit_by_skipping_a_tag()
    {
        var puzzle = new PricePuzzle(4);
        Assert.Equal(Standing.Open, puzzle.StandingOf([4]));
        Assert.Contains("You have skipped $1, $2, $3.", puzzle.Judge([4]));
    }

    [Fact]
    public void A_hint_names_the_flip_that_hits_the_price()
    {
        var puzzle = new PricePuzzle(24);
        int[] cart = [1, 2, 3, 4];
        cart.AsSpan(puzzle.HintFor(cart).Stretch.Value).Reverse();
        Assert.Equal(Standing.Won, puzzle.StandingOf(cart));
    }
}
