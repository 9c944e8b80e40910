using System.Globalization;

namespace AdjacentProducts.Web;

/// <summary>
/// What the user has chosen, by name. It is both the address's fragment and a job's request, and never reaches a
/// server. People keep links, so a name keeps its meaning, and its default, for good.
/// </summary>
public sealed class Settings
{
    /// <summary>The value of a setting that is switched on.</summary>
    public const string On = "yes";

    private const int LongestShared = 1500;

    private static readonly Dictionary<string, string> Defaults = new()
    {
        ["view"] = "play",
        ["goal"] = "budget",
        ["budget"] = "26",
        ["price"] = "50",
        ["values"] = "3 1 4 8 5 9 2 6",
        ["cost"] = "voucher",
        ["series"] = "12 14 13 17 19 18 22 21 17 16 13 15",
        ["statistic"] = "autocorrelation",
        ["alternative"] = "two-sided",
        ["adjust"] = "holm",
    };

    private readonly Dictionary<string, string> chosen = [];

    public string this[string name]
    {
        get => chosen.GetValueOrDefault(name) ?? DefaultOf(name);
        set => chosen[name] = value;
    }

    public static Settings Parse(string text)
    {
        var settings = new Settings();
        foreach (string entry in text.TrimStart('#').Split('&'))
        {
            if (entry.Split('=', 2) is [var name, var value])
                settings[name] = Uri.UnescapeDataString(value.Replace('+', ' '));
        }
        return settings;
    }

    public bool IsOn(string name) => this[name] != "";

    /// <summary>A setting's text, or null when it is blank.</summary>
    public string? Text(string name) => string.IsNullOrWhiteSpace(this[name]) ? null : this[name];

    /// <summary>The enum value that a setting names, if it names one.</summary>
    public T? Choice<T>(string name) where T : struct, Enum
    {
        foreach (var value in Enum.GetValues<T>())
        {
            if (Wording.Keyword(value) == this[name])
                return value;
        }
        return null;
    }

    /// <summary>A whole number, or null when the setting holds anything else.</summary>
    public int? Whole(string name) =>
        int.TryParse(this[name], CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>A whole number that the user typed, or null when the setting is blank.</summary>
    /// <exception cref="InputException">It is no whole number from the least to the most.</exception>
    public int? Whole(string name, string subject, int least, int most)
    {
        if (Text(name) is null)
            return null;
        if (Whole(name) is { } number && number >= least && number <= most)
            return number;
        throw new InputException(Invariant($"{subject} must be a whole number from {least:N0} to {most:N0}."));
    }

    /// <summary>A number that the user typed, or null when the setting is blank.</summary>
    /// <exception cref="InputException">It is no number.</exception>
    public Rational? Number(string name, string subject) =>
        Text(name) is { } text ? InlineValues.Number(text.Trim(), subject) : null;

    /// <summary>All that differs from the defaults.</summary>
    public override string ToString() => Format(int.MaxValue);

    /// <summary>The same for a link, which leaves out long input.</summary>
    public string ToFragment() => Format(LongestShared);

    public bool IsShared(string name) => this[name].Length <= LongestShared;

    private static string DefaultOf(string name) => Defaults.GetValueOrDefault(name, "");

    private static string Escape(string value) => Uri.EscapeDataString(value).Replace("%20", "+");

    private string Format(int longest)
    {
        var kept = chosen.Where(entry => entry.Value != DefaultOf(entry.Key) && entry.Value.Length <= longest);
        return string.Join('&', kept.Select(entry => $"{entry.Key}={Escape(entry.Value)}"));
    }
}

/// <summary>A new value for one setting.</summary>
public sealed record Setting(string Name, string Value);
