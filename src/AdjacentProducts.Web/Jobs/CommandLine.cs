namespace AdjacentProducts.Web;

/// <summary>Commands to paste into a POSIX shell.</summary>
internal static class CommandLine
{
    public static string Of(params IEnumerable<string> words) => $"adjprod {string.Join(' ', words.Select(Quote))}";

    /// <summary>A word that stays one word, and does nothing, in a shell.</summary>
    private static string Quote(string word)
    {
        bool isPlain = word != "" && word.All(letter => char.IsLetterOrDigit(letter) || "_.,/+-".Contains(letter));
        return isPlain ? word : $"'{word.Replace("'", @"'\''")}'";
    }
}
