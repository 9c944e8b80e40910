using System.CommandLine.Completions;

namespace AdjacentProducts.Cli;

/// <summary>What follows an option.</summary>
internal enum Follower
{
    Nothing,
    Word,
    File,
    Folder,
    FreeText,
}

/// <summary>What a shell can offer for an option.</summary>
internal sealed record OptionOffer(
    string Name, string Summary, Follower Follower, string[] Words, bool Repeats = false);

/// <summary>What a shell can offer for a command: its options, and the words that its argument may be.</summary>
internal sealed record CommandOffer(string Name, string Summary, OptionOffer[] Options, string[] Words)
{
    private static readonly OptionOffer Help = new("--help", "Show the help", Follower.Nothing, []);

    public static CommandOffer Of(Command command)
    {
        var options = command.Options.Where(option => !option.Hidden).Select(Offer);
        return new(command.Name, SummaryOf(command), [.. options, Help], [.. command.Arguments.SelectMany(WordsOf)]);
    }

    private static OptionOffer Offer(Option option)
    {
        if (option is Option<bool>)
            return new(option.Name, SummaryOf(option), Follower.Nothing, []);
        string[] words = WordsOf(option);
        var follower = option.HelpName switch
        {
            "path" or "file.svg" => Follower.File,
            "folder" => Follower.Folder,
            _ when words.Length > 0 => Follower.Word,
            _ => Follower.FreeText,
        };
        return new(option.Name, SummaryOf(option), follower, words, Repeats: option.Arity.MaximumNumberOfValues > 1);
    }

    private static string[] WordsOf(Symbol symbol) =>
        [.. symbol.GetCompletions(CompletionContext.Empty).Select(item => item.Label)];

    /// <summary>The first sentence of the description.</summary>
    private static string SummaryOf(Symbol symbol) => (symbol.Description ?? "").Split(". ")[0].TrimEnd('.');
}
