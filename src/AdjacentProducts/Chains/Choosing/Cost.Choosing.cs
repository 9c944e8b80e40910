namespace AdjacentProducts;

public sealed partial class Cost
{
    /// <summary>
    /// The <paramref name="count"/> values, and their order, with the least or greatest cost of any choice of so many.
    /// <see cref="Arrangement.Indices"/> are positions among all the values. O(n log n).
    /// </summary>
    /// <exception cref="InputException">
    /// The cost is the autocorrelation, or the count is not from <see cref="FewestValues"/> to the number of values.
    /// </exception>
    public Arrangement Choose(Values values, int count, Extreme extreme)
    {
        if (this == Autocorrelation)
            throw new InputException("The best choice is not known for the autocorrelation: its mean and divisor change with the values chosen, so the best need not be the least and greatest ones. Use another cost.");
        var chain = ChainFor(values);
        if (count < FewestValues)
            throw new InputException(Invariant($"The {Name} cost needs more values than {count:N0}. Choose at least {FewestValues}."));
        if (count > values.Count)
            throw new InputException(Invariant($"{count:N0} values cannot be chosen from {values.Count:N0}. Choose fewer, or give more."));
        if (count == values.Count)
            return Solver.Arrange(chain, values, extreme);
        return new Chooser(chain, values, new(values.Store), count).Arrange(count, extreme);
    }
}
