namespace AdjacentProducts.Input;

/// <summary>
/// R and pandas print a table that is wider than the screen in blocks, each with other columns after the same labels.
/// </summary>
internal static class WrappedTable
{
    /// <summary>No screen is so narrow that a shorter line would have to wrap.</summary>
    private const int NarrowestBlock = 50;

    /// <summary>The blocks side by side, or null when the lines are no such blocks.</summary>
    public static string[]? Joined(string[] text)
    {
        string[] lines = Array.FindAll(text, line => line.Trim() != "");
        if (lines is not [[' ', ..] and { Length: >= NarrowestBlock }, _, ..])
            return null;
        // pandas announces the next block with a backslash, and R starts it without a blank line.
        bool isAnnounced = lines[0].EndsWith('\\');
        bool hasGaps = text.SkipWhile(line => line.Trim() == "").Take(lines.Length).Any(line => line.Trim() == "");
        if (hasGaps && !isAnnounced)
            return null;
        var unmarked = lines.Select(line => line.TrimEnd('\\'));
        for (int height = 2; 2 * height <= lines.Length; height++)
        {
            if (lines.Length % height == 0 && SideBySide([.. unmarked.Chunk(height)]) is { } joined)
                return joined;
        }
        return null;
    }

    private static string[]? SideBySide(string[][] blocks)
    {
        if (blocks.DistinctBy(block => block[0].Trim()).Count() < blocks.Length || LabelWidth(blocks) is not { } labels)
            return null;
        int[] widths = [.. blocks.Select(block => block.Max(line => line.Length))];
        return [.. blocks[0].Select((first, row) => first[..labels] + string.Concat(Values(row)))];

        IEnumerable<string> Values(int row) =>
            blocks.Zip(widths, (block, width) => block[row].PadRight(width)[labels..]);
    }

    /// <summary>How far all blocks have the same labels, under a blank corner.</summary>
    private static int? LabelWidth(string[][] blocks)
    {
        int corner = blocks.Min(block => block[0].Length - block[0].TrimStart(' ').Length);
        for (int width = corner - 1; width > 0; width--)
        {
            bool areShared =
                blocks.All(block => block.Zip(blocks[0]).All(pair => StartAlike(pair.First, pair.Second, width)));
            if (areShared && blocks[0][1][..width].Trim() != "")
                return width;
        }
        return null;
    }

    private static bool StartAlike(string line, string other, int width) =>
        line.Length > width && line[width] == ' ' && other.AsSpan().StartsWith(line.AsSpan(0, width + 1));
}
