namespace AdjacentProducts;

/// <summary>
/// Arithmetic modulo a prime at several evaluation points at once, with residues from about −p/2 to p/2.
/// Products are taken two terms at a time, into two sums, which is what multiply-add-adjacent needs.
/// Up to <see cref="LaneKind.MostTerms"/> products may be added before they are reduced.
/// </summary>
internal interface ILanes<TSelf, TVector>
    where TSelf : struct, ILanes<TSelf, TVector>
    where TVector : unmanaged
{
    static abstract int Count { get; }

    static abstract TSelf Modulo(int prime);

    static abstract TVector From(ReadOnlySpan<int> residues);

    static abstract int At(TVector vector, int lane);

    /// <summary>Two terms, laid out for <see cref="Multiply"/>.</summary>
    static abstract Paired<TVector> Pair(TVector a, TVector b);

    /// <summary>One of the two sums, from the like halves of two pairs.</summary>
    static abstract TVector Multiply(TVector a, TVector b);

    static abstract TVector MultiplyAdd(TVector sum, TVector a, TVector b);

    /// <summary>The residues of the two sums.</summary>
    TVector Reduce(TVector first, TVector second);

    /// <summary>The residues of the sums of residues.</summary>
    TVector Add(TVector a, TVector b);
}

/// <summary>Two terms, as <see cref="ILanes{TSelf, TVector}.Pair"/> lays them out.</summary>
internal readonly struct Paired<TVector>(TVector first, TVector second) where TVector : unmanaged
{
    public readonly TVector First = first;
    public readonly TVector Second = second;
}
