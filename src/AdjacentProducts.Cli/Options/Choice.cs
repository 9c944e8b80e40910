namespace AdjacentProducts.Cli;

/// <summary>An option that takes one of a few words.</summary>
internal sealed class Choice<T> : Option<string> where T : struct
{
    private readonly Dictionary<string, T> meanings;

    public Choice(string name, string description, Dictionary<string, T> meanings) : base(name)
    {
        this.meanings = meanings;
        Description = description;
        HelpName = string.Join('|', meanings.Keys);
        CompletionSources.Add([.. meanings.Keys]);
    }

    public T? Read(Call call) => call.Get(this) is { } word ? Choice.Meaning(Name, word, meanings) : null;
}

internal static class Choice
{
    /// <summary>An option with a word for each value of an enum.</summary>
    public static Choice<T> Of<T>(string name, string description) where T : struct, Enum =>
        new(name, description, Enum.GetValues<T>().ToDictionary(Wording.Keyword));

    public static T Meaning<T>(string subject, string word, Dictionary<string, T> meanings)
    {
        if (meanings.TryGetValue(word.ToLowerInvariant(), out var meaning))
            return meaning;
        throw new InputException($"{subject} cannot be '{word}' here. Choose one of {string.Join(", ", meanings.Keys)}.");
    }
}
