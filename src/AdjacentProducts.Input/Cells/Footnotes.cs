using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Flags after a number that leave its value alone, as in <c>17.0*</c> and <c>4.25 b</c>.</summary>
internal static partial class Footnotes
{
    private const int LongestFlagged = 64;

    /// <summary>Where the flag starts, with the space before it. Bounds, units and multipliers are no flags.</summary>
    public static int? FlagStart(ReadOnlySpan<byte> content)
    {
        if (content.Length > LongestFlagged || !content.ContainsAnyInRange((byte)'0', (byte)'9'))
            return null;
        Span<char> text = stackalloc char[LongestFlagged];
        text = text[..Encoding.UTF8.GetChars(content, text)];
        foreach (var match in Flag().EnumerateMatches(text))
            return content.Length - Encoding.UTF8.GetByteCount(text[match.Index..]);
        return null;
    }

    /// <summary>Whether the flag could as well be a unit, as in <c>5 s</c>, if every value had it.</summary>
    public static bool MayBeUnit(string flag) =>
        flag.All(char.IsAsciiLetter) && flag is not ("e" or "p" or "r" or "ep");

    [GeneratedRegex(
        """
        (?<=[0-9%)])
        ( \s? [*\#†‡§]{1,3}
        | \s? [ᵃᵇᶜᵈᵉᶠᵖʳᴱᴾᴿ]{1,3}
        | \s? [(\[] [a-fnprsuEPR] [)\]]
        | \s? \[ ([a-z] | (note\ )? [0-9]{1,2}) \]
        | (?<=[.,][0-9]+|[0-9]{3}) [¹²³⁴⁵⁶⁷⁸⁹]  # but 10² is a power
        | \s [aix] | \s [a-z]{0,3} @C
        | \s (?!(bn|bps|cfs|cps|fps|ns|ps)$) (?=[a-z]{1,3}$) b?c?d?e?f?n?p?r?s?u?z?    # Eurostat's, in their order
        | \s [EPR]
        | (?<=[.,][0-9]+) [eprEPR]              # estimated, provisional, revised; but 50p is money
        )$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Flag();
}
