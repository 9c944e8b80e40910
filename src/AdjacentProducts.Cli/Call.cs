namespace AdjacentProducts.Cli;

/// <summary>One run of a command: its parsed arguments and its streams.</summary>
internal sealed record Call(ParseResult Parsed, Terminal Terminal)
{
    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public bool Has(Option option) => Parsed.GetResult(option) is { Implicit: false };

    public Rational? Number(Option<string> option) =>
        Get(option) is { } text ? InlineValues.Number(text, $"The value of {option.Name}") : null;

    public BigInteger? Integer(Option<string> option, BigInteger least, BigInteger? greatest = null)
    {
        if (Number(option) is not { } value)
            return null;
        bool isTooGreat = greatest is not null && value.Numerator > greatest;
        if (Rational.IsInteger(value) && value >= least && !isTooGreat)
            return value.Numerator;
        if (greatest is null)
            throw new InputException(Invariant($"{option.Name} needs a whole number of at least {least}."));
        throw new InputException(Invariant($"{option.Name} needs a whole number from {least} to {greatest:N0}."));
    }

    /// <summary>A path to create. When it is left out, the parser takes the next option for it.</summary>
    public string? PathToWrite(Option<string> option)
    {
        if (Get(option) is not { } path)
            return null;
        if (path is ['-', '-', ..] or ['-', >= 'a' and <= 'z' or '?'])
            throw new InputException($"{option.Name} needs a path, but {path} looks like an option. Add the path, or write ./{path} if that is its name.");
        return path;
    }

    /// <summary>Refuses the first of these options that was given; <paramref name="why"/> follows its name.</summary>
    public void Forbid(string why, params IEnumerable<Option> options)
    {
        if (options.FirstOrDefault(Has) is { } given)
            throw new InputException($"{given.Name} {why}.");
    }

    public void Notice(string message) => Terminal.Say($"note: {message}");
}
