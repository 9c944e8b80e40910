using System.Globalization;

namespace AdjacentProducts.Cli;

/// <summary>One of several shares of a count: every Nth piece, starting with the Ith.</summary>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Parse(string text)
    {
        int?[] numbers = [.. text.Split('/').Select(ParseNumber)];
        if (numbers is [int number and >= 1, int count] && number <= count)
            return new(number, count);
        throw new InputException($"--shard cannot be '{text}'. Write it like 3/8: the third of eight, counted from 1.");
    }

    public bool Holds(int piece) => piece % Count == Number - 1;

    public override string ToString() => Invariant($"{Number}/{Count}");

    private static int? ParseNumber(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
