using System.Globalization;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Cli.Tests;

/// <summary>The manual's C# examples, word for word. The comment after a line is what that line prints.</summary>
public class LibraryExampleTests
{
    [Fact]
    public void The_examples_are_the_code_that_runs_here()
    {
        string source = Manual.Read($"tests/AdjacentProducts.Cli.Tests/{nameof(LibraryExampleTests)}.cs");
        Assert.All(Manual.Blocks("csharp"), block => Assert.Contains(block, Regex.Replace(source, "(?m)^ +", "")));
    }

    [Fact]
    public void The_examples_print_what_their_comments_say()
    {
        using var Console = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };

        var best = Cost.Voucher.Max(Values.Of(0.5, 2, 3, 4));
        Console.WriteLine($"{best.Order} costs {best.Cost}"); // 3 4 2 0.5 costs 24

        var prices = Values.Of(24.99m, 18.50m, -12m, 6.25m);
        var cheapest = Cost.Loop.Min(prices);
        Console.WriteLine(cheapest.Order); // -12 18.5 6.25 24.99
        Console.WriteLine(string.Join(' ', cheapest.Indices)); // 2 1 3 0
        Console.WriteLine(cheapest.Cost.To<decimal>()); // -250.0675
        Console.WriteLine(Cost.Autocorrelation.Of(prices)); // 598731/31749428
        Console.WriteLine(Cost.Between(-1, 0).Summarize(prices).Mean); // 59.18875

        Console.WriteLine(Budget.Spend(26, Family.Naturals).Order); // 4 2 3 1 5
        Console.WriteLine(Cost.Voucher.Summarize(Family.Odd, 1_000_000).Max); // 1333333333325000012
        Console.WriteLine(new CostSequence(Quantity.Min, Cost.Loop, Family.Geometric(2)).Term(10)); // 6144

        var values = Family.Naturals.Take(10);
        Console.WriteLine(Distribution.Exact(Cost.Loop, values).CountAtLeast(360)); // 4180
        Console.WriteLine(SerialTest.Run(values, new() { Statistic = Statistic.Bartels }).ExactPValue); // 1/907200
        Console.WriteLine(OrderSearch.Optima(Cost.Loop, values, Extreme.Max).Count()); // 20
        Console.WriteLine(OrderSearch.Find(Cost.Voucher, values, 300).Outcome); // Found
        Console.WriteLine(Gaps.Of(Cost.Voucher, Values.Of(1, 2, 3, 4)).Missing.Single()); // 22

        Assert.Equal(Regex.Matches(string.Concat(Manual.Blocks("csharp")), "// (.*)").Select(comment => comment.Groups[1].Value), Console.ToString().TrimEnd().Split('\n'));
    }
}
