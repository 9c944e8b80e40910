using System.Collections.Concurrent;

namespace AdjacentProducts.Cli;

/// <summary>The headings of a command's help, in their order.</summary>
internal enum HelpGroup
{
    Input,
    Method,
    Output,
}

internal static class HelpGroups
{
    private static readonly ConcurrentDictionary<Symbol, HelpGroup> Chosen = new();

    /// <summary>Lists the option under this heading.</summary>
    public static T In<T>(this T option, HelpGroup group) where T : Option
    {
        Chosen[option] = group;
        return option;
    }

    /// <summary>Unless an option says otherwise, the ways to give values are input, and the rest is method.</summary>
    public static HelpGroup Of(Symbol symbol)
    {
        if (Chosen.TryGetValue(symbol, out var group))
            return group;
        if (symbol is Argument || ValueOptions.All.Contains(symbol))
            return HelpGroup.Input;
        return symbol.Name is "--explain" or "--plot" or "--format" or "--output" ? HelpGroup.Output : HelpGroup.Method;
    }
}
