namespace AdjacentProducts.Web;

/// <summary>What the user has chosen, by name. It is both the address's fragment and a job's request, and never reaches a server.</summary>
public sealed class Settings
{
    private const int LongestShared = 1500;

    private static readonly Dictionary<string, string> Defaults = new()
    {
        ["view"] = "play",
        ["budget"] = "26",
        ["values"] = "3 1 4 8 5 9 2 6",
        ["cost"] = "voucher",
        ["series"] = "12 14 13 17 19 18 22 21 17 16 13 15",
        ["statistic"] = "autocorrelation",
        ["alternative"] = "two-sided",
    };

    private readonly Dictionary<string, string> chosen = [];

    public string this[string name]
    {
        get => chosen.GetValueOrDefault(name) ?? Defaults.GetValueOrDefault(name, "");
        set => chosen[name] = value;
    }

    public static Settings Parse(string text)
    {
        var settings = new Settings();
        foreach (string[] pair in text.TrimStart('#').Split('&').Select(pair => pair.Split('=', 2)).Where(pair => pair.Length == 2))
            settings[pair[0]] = Uri.UnescapeDataString(pair[1].Replace('+', ' '));
        return settings;
    }

    /// <summary>The enum value that a setting names, if it names one.</summary>
    public T? Choice<T>(string name) where T : struct, Enum => Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => Wording.Keyword(value!.Value) == this[name]);

    /// <summary>All that differs from the defaults.</summary>
    public override string ToString() => Format(int.MaxValue);

    /// <summary>The same for a link, which leaves out long input.</summary>
    public string ToFragment() => Format(LongestShared);

    public bool IsShared(string name) => this[name].Length <= LongestShared;

    private string Format(int longest) => string.Join('&', chosen
        .Where(entry => entry.Value != Defaults.GetValueOrDefault(entry.Key, "") && entry.Value.Length <= longest)
        .Select(entry => $"{entry.Key}={Uri.EscapeDataString(entry.Value).Replace("%20", "+")}"));
}
