namespace AdjacentProducts.Cli;

/// <summary>One run of a command: its parsed arguments and its streams.</summary>
internal sealed record Call(ParseResult Parsed, Terminal Terminal)
{
    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public bool Has(Option option) => Parsed.GetResult(option) is { Implicit: false };

    public Rational? Number(Option<string> option) => Get(option) is { } text ? InlineValues.Number(text, $"The value of {option.Name}") : null;

    public BigInteger? Integer(Option<string> option, BigInteger least, BigInteger? greatest = null) => Number(option) switch
    {
        null => null,
        { } value when Rational.IsInteger(value) && value >= least && !(value.Numerator > greatest) => value.Numerator,
        _ => throw new InputException(Invariant($"{option.Name} needs a whole number {(greatest is null ? Invariant($"of at least {least}") : Invariant($"from {least} to {greatest:N0}"))}.")),
    };

    /// <summary>Refuses the first of these options that was given; <paramref name="why"/> follows its name.</summary>
    public void Forbid(string why, params IEnumerable<Option> options)
    {
        if (options.FirstOrDefault(Has) is { } given)
            throw new InputException($"{given.Name} {why}.");
    }

    public void Notice(string message) => Terminal.Say($"note: {message}");
}
