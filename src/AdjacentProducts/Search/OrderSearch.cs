namespace AdjacentProducts;

/// <summary>Orders between the extremes. Equal values are interchangeable, so each sequence of values is listed once.</summary>
public static class OrderSearch
{
    private const double MostStepsPerOrder = 3e10;

    /// <summary>Every optimal order, lazily and in lexicographic order.</summary>
    /// <param name="cost">The cost.</param>
    /// <param name="values">The values.</param>
    /// <param name="extreme">Least or greatest.</param>
    /// <param name="upToSymmetry">Whether to give only the <see cref="Lemmas.Canonical"/> order of each class.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">There are too many values: about 3,000 distinct ones, or more with repeats.</exception>
    /// <exception cref="TooMuchWorkException">While listing, skipping equivalent orders took too long.</exception>
    public static IEnumerable<Arrangement> Optima(Cost cost, Values values, Extreme extreme, bool upToSymmetry = false, CancellationToken cancellation = default) =>
        List(cost, values, extreme, null, upToSymmetry, cancellation);

    /// <summary>The <paramref name="count"/> best orders, best first, or all there are. Otherwise as <see cref="Optima"/>.</summary>
    public static IEnumerable<Arrangement> Best(Cost cost, Values values, Extreme extreme, int count, bool upToSymmetry = false, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return List(cost, values, extreme, count, upToSymmetry, cancellation);
    }

    /// <summary>An order whose cost is within <paramref name="tolerance"/> of the target. It starts from a random order, which the seed decides.</summary>
    public static FindResult Find(Cost cost, Values values, Rational target, Rational tolerance = default, long seed = 1, WorkOptions? options = null) => tolerance.Sign < 0
        ? throw new InputException("The tolerance is negative. Give zero or more.")
        : new TargetSearch(cost, values, target, tolerance, seed).Run(options ?? new());

    private static IEnumerable<Arrangement> List(Cost cost, Values values, Extreme extreme, int? count, bool upToSymmetry, CancellationToken cancellation)
    {
        // Counting the distinct values takes a sort, which a huge list need not wait for.
        bool Fits(int distinct) => (double)values.Count * values.Count * (distinct + 20) <= MostStepsPerOrder;
        var chain = Fits(1) ? new IntegerChain(cost.ChainFor(values), values) : null;
        if (chain is null || !Fits(chain.Levels.Length))
            throw new InputException(Invariant($"{values.Count:N0} values are too many to list orders of: the limit is about 3,000 distinct ones. Ask for one best order, or use fewer values."));
        var symmetry = upToSymmetry ? new Symmetry(chain) : null;
        return Run();

        // An iterator of its own, so that each enumeration searches afresh.
        IEnumerable<Arrangement> Run()
        {
            var orders = chain.Bits switch
            {
                <= 64 => new BestFirst<long>(chain, extreme, symmetry, cancellation).Run(count),
                <= 128 => new BestFirst<Int128>(chain, extreme, symmetry, cancellation).Run(count),
                _ => new BestFirst<BigInteger>(chain, extreme, symmetry, cancellation).Run(count),
            };
            foreach (var order in orders)
                yield return order;
        }
    }
}
