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

    /// <summary>The cost and the start of the order, such as <c>cost 7: 2 1 3</c>.</summary>
    public override string ToString() => $"cost {ShortText.Of(Cost)}: {ShortText.Of(Order, Order.Count)}";
}
