using System.Globalization;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>Dates, periods and times of day as labels of rows and columns.</summary>
internal static partial class DateText
{
    public const int FirstYear = 1500;
    public const int LastYear = 2200;

    private const int LongestDate = 48;
    private const double Minute = 60;
    private const double Hour = 60 * Minute;
    private const double Day = 24 * Hour;

    /// <summary>Years of two digits from this one on are in the 1900s.</summary>
    private const int CenturyPivot = 50;

    public static bool IsDate(string text)
    {
        if (text.Length > LongestDate || Date().Match(text) is not { Success: true } date)
            return false;
        var month = date.Groups["month"];
        return !month.Success || MonthNames.Number(month.ValueSpan) is not null;
    }

    public static bool IsTime(string text) => Time().IsMatch(text);

    public static bool IsYear(string text) =>
        text.Length == 4 && NumberText.Whole(text) is >= FirstYear and <= LastYear;

    /// <summary>A year, also with a fraction or followed by month, day and time, as in <c>202001</c>.</summary>
    public static bool IsNumericDate(string text) => NumericDate().IsMatch(text) && IsYear(text[..4]);

    /// <summary>A name such as <c>2020</c>, <c>2020 [YR2020]</c>, <c>X2020</c> or <c>2020-Q1</c>.</summary>
    public static bool NamesPeriod(string text) => IsDate(text) || YearName().IsMatch(text);

    /// <summary>Seconds or milliseconds since 1970, in the years 2001 to 2033.</summary>
    public static bool IsUnixTime(string text) =>
        text is ['1', ..] and { Length: 10 or 13 } && NumberText.Whole(text) is not null;

    /// <summary>A number that rises with time, for a date or a time of day. Null when it is neither.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="dayFirst">How to take 01/02/2024.</param>
    public static double? Moment(ReadOnlySpan<char> text, bool dayFirst)
    {
        int colon = text.IndexOf(':');
        if (colon < 0)
            return Days(text, dayFirst) * Day;
        int timeStart = text[..colon].LastIndexOfAnyExceptInRange('0', '9') + 1;
        return (timeStart == 0 ? 0 : Days(text[..timeStart], dayFirst) * Day) + Seconds(text[timeStart..]);
    }

    private static double? Days(ReadOnlySpan<char> text, bool dayFirst)
    {
        Span<int> numbers = stackalloc int[3];
        int count = 0;
        int? namedMonth = null;
        foreach (var match in Part().EnumerateMatches(text))
        {
            var part = text.Slice(match.Index, match.Length);
            if (!char.IsAsciiDigit(part[0]))
                namedMonth ??= MonthNames.Number(part);
            else if (count < numbers.Length)
                numbers[count++] = int.Parse(part, CultureInfo.InvariantCulture);
        }
        const int LeastYear = 100;
        return (namedMonth, count) switch
        {
            ({ } month, 1) => Days(numbers[0], month, 0),
            ({ } month, 2) when numbers[0] >= LeastYear => Days(numbers[0], month, numbers[1]),
            ({ } month, 2) => Days(numbers[1], month, numbers[0]),
            (null, 2) when numbers[0] >= LeastYear => Days(numbers[0], 0, numbers[1] % LeastYear),
            (null, 2) => Days(numbers[1], 0, numbers[0]),
            (null, 3) when numbers[0] >= LeastYear => Days(numbers[0], numbers[1], numbers[2]),
            (null, 3) when dayFirst => Days(numbers[2], numbers[1], numbers[0]),
            (null, 3) => Days(numbers[2], numbers[0], numbers[1]),
            _ => null,
        };
    }

    // Only the order matters, so every month is given 32 days. Counting from 2000 leaves digits for parts of seconds.
    private static double? Days(int year, int month, int day)
    {
        if (month > 12)
            return null;
        if (year < 100)
            year += year < CenturyPivot ? 2000 : 1900;
        return ((year - 2000) * 13 + month) * 32.0 + day;
    }

    private static double Seconds(ReadOnlySpan<char> time)
    {
        int zone = time.IndexOfAny('+', '-');
        var clock = zone < 0 ? time : time[..zone];
        double seconds = ClockSeconds(clock);
        bool isAfternoon = clock.Contains("PM", StringComparison.OrdinalIgnoreCase);
        if (isAfternoon || clock.Contains("AM", StringComparison.OrdinalIgnoreCase))
            seconds = seconds % (12 * Hour) + (isAfternoon ? 12 * Hour : 0);
        if (zone < 0)
            return seconds;
        double offset = ClockSeconds(time[(zone + 1)..]);
        return time[zone] == '+' ? seconds - offset : seconds + offset;
    }

    private static double ClockSeconds(ReadOnlySpan<char> clock)
    {
        double seconds = 0;
        double unit = Hour;
        foreach (var match in ClockPart().EnumerateMatches(clock))
        {
            var part = clock.Slice(match.Index, match.Length);
            seconds += unit * double.Parse(
                part.Contains(',') ? part.ToString().Replace(',', '.') : part, CultureInfo.InvariantCulture);
            unit /= Minute;
        }
        return seconds;
    }

    [GeneratedRegex(
        """
        ^((mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\ )?
        ( [12][0-9]{3} [-/.年] [0-9]{1,2} ([-/.月] [0-9]{1,2} 日? | 月)?
        | [0-9]{1,2} [-/.] \ ? [0-9]{1,2} [-/.] \ ? ([0-9]{2}|[12][0-9]{3})
        | [0-9]{1,2} [-/] [12][0-9]{3}
        | [12][0-9]{3} [-/] [12][0-9]{3}
        | [12][0-9]{3} [-\ :]? [QMWHS] [0-9]{1,2}
        | Q[1-4] [-\ /]? [12][0-9]{3}
        | (?=.*[0-9]) ([0-9]{1,4} [-\ ./]* (de\ )?)? (?<month> \p{L}{3,10} ) ([-\ .,/]* (de\ )? [0-9]{1,4}){0,2}
        )
        ([T\ ,_]+ [0-9]{1,2}:[0-9]{2} [-+:.,0-9\ A-Z]*)?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
            | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Date();

    [GeneratedRegex(@"^[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?( ?[AaPp][Mm])?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Time();

    [GeneratedRegex(@"^[0-9]{4}(\.[0-9]+|(0[1-9]|1[0-2])([0-3][0-9]([0-9]{2}){0,3})?)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex NumericDate();

    [GeneratedRegex(@"^([XYF]|YR|FY ?)?(1[5-9]|2[01])[0-9]{2}(\.0| ?[^0-9.,].*)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex YearName();

    [GeneratedRegex(@"[0-9]{1,4}|\p{L}+")]
    private static partial Regex Part();

    [GeneratedRegex("[0-9]{1,2}([.,][0-9]+)?", RegexOptions.ExplicitCapture)]
    private static partial Regex ClockPart();
}
