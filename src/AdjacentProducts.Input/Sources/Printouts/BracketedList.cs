using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>
/// A list, or a list of lists, as programs print and people type it: <c>[1. 2.]</c>, <c>array([1, 2])</c>,
/// <c>(1, 2)</c> or <c>c(1, 2)</c>.
/// </summary>
internal static partial class BracketedList
{
    private const string Format = "printed list";
    private const int Deepest = 2;

    /// <summary>The values, or null when the text is no such list.</summary>
    public static Document? Convert(Source source)
    {
        if (!Opening().IsMatch(Printout.Opening(source)))
            return null;
        string text = Unwrapped(Scalar().Replace(Printout.Whole(source), "${value}").Trim());
        return Rows(text) is { } rows ? Printout.ToDocument(Format, null, rows) : null;
    }

    /// <summary>Just the list, in square brackets.</summary>
    private static string Unwrapped(string text)
    {
        text = Assignment().Replace(text, "").TrimEnd(';');
        if (ArrayCall().Match(text) is { Success: true } array)
            return array.Groups["list"].Value;
        if (RoundBrackets().Match(text) is { Success: true } round)
            return $"[{round.Groups["items"].Value}]";
        return text;
    }

    private static List<string[]>? Rows(string text)
    {
        int depth = text.TakeWhile(c => c == '[' || char.IsWhiteSpace(c)).Count(c => c == '[');
        if (depth is 0 or > Deepest || !text.EndsWith(']'))
            return null;
        string lists = depth == 1 ? text : text[1..^1];
        string between = Innermost().Replace(lists, " ");
        if (between.Contains("...", StringComparison.Ordinal))
            throw Printout.Shortened("...");
        if (between.Any(c => c != ',' && !char.IsWhiteSpace(c)))
            return null;

        List<string[]> rows = [];
        foreach (Match list in Innermost().Matches(lists))
        {
            if (Items(list.Value[1..^1].Trim()) is not { } items)
                return null;
            rows.Add(items);
        }
        return depth == 1 && rows is [var only] ? [.. only.Select(item => new[] { item })] : rows;
    }

    /// <summary>Items are parted by commas or by spaces, never by both.</summary>
    private static string[]? Items(string list)
    {
        if (!list.Contains(','))
            return list == "" ? null : list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        string[] items = (list.EndsWith(',') ? list[..^1] : list).Split(',', StringSplitOptions.TrimEntries);
        return items.Any(item => item == "" || item.Any(char.IsWhiteSpace)) ? null : items;
    }

    [GeneratedRegex(@"\A\s*([\w.]+\s*(=|<-)\s*)?(\[|(structure\()?c\(|\([^()]*,\s|(\w+\.)?(array|tensor|matrix|\w*Index)\()", RegexOptions.ExplicitCapture)]
    private static partial Regex Opening();

    [GeneratedRegex(@"\A[\w.]+\s*(=|<-)\s*")]
    private static partial Regex Assignment();

    [GeneratedRegex(
        @"\A(\w+\.)?(array|tensor|matrix|\w*Index)\(\s*(?<list>\[.*\])\s*(,[^\[\]]*)?\)\z",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex ArrayCall();

    // R's dput wraps a time series in its attributes.
    [GeneratedRegex(@"\A(c?\((?<items>[^()]*)\)|structure\(c\((?<items>[^()]*)\),\s*\.?[Tt]sp\s[^d]*\))\z", RegexOptions.ExplicitCapture)]
    private static partial Regex RoundBrackets();

    // NumPy 2 prints the type round each number of a list; R marks integers with L and types its NA.
    [GeneratedRegex(@"np\.(float|u?int)\d+\((?<value>[^()]*)\)|(?<value>\d)L\b|(?<value>NA)_(real|integer)_", RegexOptions.ExplicitCapture)]
    private static partial Regex Scalar();

    [GeneratedRegex(@"\[[^\[\]]*\]")]
    private static partial Regex Innermost();
}
