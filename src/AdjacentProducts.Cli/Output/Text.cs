namespace AdjacentProducts.Cli;

/// <summary>The layout of text for people.</summary>
internal static class Text
{
    private const int LongestList = 40;

    /// <summary>Lines of a label and a value, with the values lined up. A null value leaves its line out.</summary>
    public static IEnumerable<string> Fields(params (string Label, string? Value)[] fields)
    {
        var present = fields.Where(field => field.Value is not null).ToList();
        int width = present.Max(field => field.Label.Length) + 2;
        return present.Select(field => field.Label.PadRight(width) + field.Value);
    }

    /// <summary>Rows with every column but the last aligned to the right.</summary>
    public static IEnumerable<string> Columns(IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return rows.Select(row => string.Join("  ", row.Select((cell, column) => column == row.Length - 1 ? cell : cell.PadLeft(widths[column]))).TrimEnd());
    }

    /// <summary>The values, or those at both ends and a remark that it is shortened.</summary>
    public static string Order(Values order) => order.Count <= LongestList ? order.ToString() : Invariant(
        $"{string.Join(' ', order.Take(8))} … {string.Join(' ', Enumerable.Range(order.Count - 8, 8).Select(i => order[i]))}  (shortened; --format lines gives all {order.Count:N0})");

    public static string List(IEnumerable<BigInteger> numbers, BigInteger count) =>
        string.Join(' ', numbers.Take(LongestList).Select(number => (Rational)number)) + (count > LongestList ? $" …  (shortened; --format json gives all {Wording.Count(count)})" : "");

    /// <summary>A sentence broken into lines that fit a terminal.</summary>
    public static IEnumerable<string> Wrap(string sentence)
    {
        for (int cut; sentence.Length > 90 && (cut = sentence.LastIndexOf(' ', 90)) > 0; sentence = sentence[(cut + 1)..])
            yield return sentence[..cut];
        yield return sentence;
    }
}
