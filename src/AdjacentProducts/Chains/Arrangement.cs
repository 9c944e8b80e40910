using System.Runtime.InteropServices;

namespace AdjacentProducts;

/// <summary>An order of some values, with its cost.</summary>
public sealed class Arrangement
{
    internal Arrangement(Values order, int[] indices, Rational cost)
    {
        Order = order;
        Indices = ImmutableCollectionsMarshal.AsImmutableArray(indices);
        Cost = cost;
    }

    /// <summary>The values in this order.</summary>
    public Values Order { get; }

    /// <summary>For each place in the order, the position of its value in the input, counted from 0.</summary>
    public ImmutableArray<int> Indices { get; }

    /// <summary>The exact cost.</summary>
    public Rational Cost { get; }
}
