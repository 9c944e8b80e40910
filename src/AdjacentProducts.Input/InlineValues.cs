namespace AdjacentProducts.Input;

/// <summary>Values as people type them: numbers and ranges, parted by spaces or commas.</summary>
public static class InlineValues
{
    /// <exception cref="InputException">A word is no number, or there are too many values.</exception>
    public static Values Parse(IEnumerable<string> arguments)
    {
        string[] words = Words(arguments);
        var (ranges, count) = (Ranges(words), Count(words));
        Limits.RequireCount(count);
        if (ranges is [var (family, length)])
            return family.Take(length);
        var builder = new StoreBuilder((int)count);
        int next = 0;
        foreach (var (i, range) in ranges.Index())
        {
            foreach (var value in range is var (terms, many) ? terms.Take(many) : (IEnumerable<Rational>)[Number(words[i], Invariant($"Value {i + 1}"))])
                builder.Set(next++, value);
        }
        return builder.Build(next);
    }

    /// <summary>How many values there are, without writing out the ranges.</summary>
    public static BigInteger Count(IEnumerable<string> arguments) => Ranges(Words(arguments)).Aggregate(BigInteger.Zero, (sum, range) => sum + (range?.Count ?? 1));

    /// <summary>The family behind arguments that are just one range, so that a closed form can stand in for its terms.</summary>
    public static (Family Family, BigInteger Count)? OnlyRange(IEnumerable<string> arguments) => Words(arguments) is [var word] ? AsRange(word, "Value 1") : null;

    /// <summary>One number; <paramref name="subject"/> says where it stood.</summary>
    public static Rational Number(string text, string subject) => Rational.Read(text, out var value) is { } problem
        ? throw new InputException($"{subject}, '{Rational.Quote(text)}', {problem}. Write numbers like 3, -0.5, 2e-3 or 1/3.")
        : value;

    private static string[] Words(IEnumerable<string> arguments)
    {
        string[] items = string.Join(' ', arguments).Split(',', StringSplitOptions.TrimEntries);
        return items.Skip(1).SkipLast(1).Contains("")
            ? throw new InputException("Two commas have no value between them. Remove one, or put the value in.")
            : [.. items.SelectMany(item => item.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))];
    }

    private static (Family Family, BigInteger Count)?[] Ranges(string[] words) => [.. words.Select((word, i) => AsRange(word, Invariant($"Value {i + 1}")))];

    private static (Family Family, BigInteger Count)? AsRange(string word, string subject)
    {
        if (word.Split("..") is not [var from, var to])
            return null;
        if (to.StartsWith('.') || !Rational.TryParse(from, out var first) || !Rational.TryParse(to, out var last) || !Rational.IsInteger(first) || !Rational.IsInteger(last))
            throw new InputException($"{subject}, '{Rational.Quote(word)}', is not a range of integers. Write one like 1..20.");
        return (Family.Arithmetic(first, last < first ? -1 : 1), BigInteger.Abs((last - first).Numerator) + 1);
    }
}
