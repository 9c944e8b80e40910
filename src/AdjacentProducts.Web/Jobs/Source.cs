using System.Text;
using System.Text.RegularExpressions;

namespace AdjacentProducts.Web;

/// <summary>The values behind a view, typed or from a file, and the arguments that give <c>adjprod</c> the same.</summary>
internal sealed partial record Source(Reading Reading, string Arguments)
{
    public const int MostBytes = 2_000_000, MostValues = 20_000;
    public static readonly string[] FileOptions = ["column", "sheet", "decimal", "separator", "header"];

    public Values Values => Reading.Values;

    public static string TooLarge(string what) => $"{what} is too large for a browser. The command takes millions of values: adjprod max --file PATH.";

    /// <param name="settings">The user's choices.</param>
    /// <param name="name">The setting with the typed values; the options for reading them are named after it.</param>
    /// <param name="file">A file that takes their place, named by the setting <c>file</c>.</param>
    public static Source Read(Settings settings, string name, byte[]? file)
    {
        string text = settings[name].Trim();
        if (text.Length > MostBytes)
            throw new InputException(TooLarge("That much text"));
        if (file is null && text.AsSpan().IndexOfAny("\n;\t[") < 0)
        {
            RequireFew(InlineValues.Count([text]));
            var typed = InlineValues.Parse([text]);
            return new(new(typed), text.Length <= 300 ? string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) : "--file values.txt");
        }
        string? Option(string option) => settings[$"{name}-{option}"].Trim() is { Length: > 0 } value ? value : null;
        var reading = ValueReader.Read(new MemoryStream(file ?? Encoding.UTF8.GetBytes(text)), new()
        {
            Column = Option("column"),
            Sheet = Option("sheet"),
            DecimalMark = settings.Choice<DecimalMark>($"{name}-decimal"),
            Separator = settings.Choice<Separator>($"{name}-separator"),
            Header = Option("header") is { } header ? header == "yes" : null,
            SkipMissing = Option("skip-missing") is not null,
            KeepRows = true,
        });
        RequireFew(reading.Values.Count);
        string options = string.Concat(FileOptions.Where(option => Option(option) is not null).Select(option => $" --{option} {Quote(Option(option)!)}")) + (Option("skip-missing") is null ? "" : " --skip-missing");
        return new(reading, file is null && reading.Values.Count <= 40 ? reading.Values.ToString() : $"--file {Quote(file is null ? "values.txt" : settings["file"])}{options}");
    }

    private static void RequireFew(BigInteger count)
    {
        if (count > MostValues)
            throw new InputException(TooLarge(Invariant($"A list of more than {MostValues:N0} values")));
    }

    /// <summary>A word that stays one word, and does nothing, when it is pasted into a shell.</summary>
    private static string Quote(string word) => Plain().IsMatch(word) ? word : $"'{word.Replace("'", @"'\''")}'";

    [GeneratedRegex(@"\A[\w./-]+\z")]
    private static partial Regex Plain();
}
