namespace AdjacentProducts.Cli;

/// <summary>An option that takes one of a few words.</summary>
internal sealed class Choice<T> : Option<string> where T : struct
{
    private readonly Dictionary<string, T> meanings;

    public Choice(string name, string description, Dictionary<string, T> meanings) : base(name)
    {
        (Description, this.meanings) = (description, meanings);
        HelpName = string.Join('|', meanings.Keys);
        CompletionSources.Add([.. meanings.Keys]);
    }

    public T? Read(Call call) => call.Get(this) is { } word ? Choice.Meaning(Name, word, meanings) : null;
}

internal static class Choice
{
    public static Choice<T> Of<T>(string name, string description) where T : struct, Enum => new(name, description, Enum.GetValues<T>().ToDictionary(Wording.Keyword));

    public static T Meaning<T>(string subject, string word, Dictionary<string, T> meanings) => meanings.TryGetValue(word.ToLowerInvariant(), out var meaning)
        ? meaning
        : throw new InputException($"{subject} cannot be '{word}' here. Choose one of {string.Join(", ", meanings.Keys)}.");
}
