using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Text from a box on a page, which may be a short list or a whole file.</summary>
public static partial class TypedText
{
    /// <summary>
    /// Whether the text is for <see cref="InlineValues"/>: a line of plain numbers, or any list with a range in it.
    /// All else, such as <c>20,1 20,4</c>, is to be read as a file.
    /// </summary>
    public static bool IsList(string text)
    {
        string[] words = text.Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (!words.All(word => NumberOrRange().IsMatch(word) || MissingMarks.Match(word)))
            return false;
        if (words.Any(word => word.Contains("..", StringComparison.Ordinal) && !MissingMarks.Match(word)))
            return true;
        return !text.AsSpan().Trim().ContainsAny('\r', '\n', '\t') && CommasInNumbers.FirstIn(text) is null;
    }

    [GeneratedRegex(@"^[-+]?\.?[0-9][-+./0-9eE]*$")]
    private static partial Regex NumberOrRange();
}
