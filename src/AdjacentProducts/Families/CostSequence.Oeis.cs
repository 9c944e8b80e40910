namespace AdjacentProducts;

public sealed partial class CostSequence
{
    /// <summary>
    /// The OEIS entries that the paper names. As there, no values cost 0, one value has pairwise cost 0, and a loop of
    /// one value is its square.
    /// </summary>
    public static ImmutableArray<CostSequence> Oeis { get; } =
    [
        new("A026035", "min pairwise cost of 1..n",
            Quantity.Min, Cost.Pairwise, Family.Naturals, offset: 2),
        new("A080675", "max pairwise cost of the first n+1 powers of 2",
            Quantity.Max, Cost.Pairwise, Family.Geometric(2), offset: 1, shift: 1),
        new("A101986", "max pairwise cost of 1..n+1",
            Quantity.Max, Cost.Pairwise, Family.Naturals, offset: 0, shift: 1),
        new("A110610", "max loop cost of 1..n",
            Quantity.Max, Cost.Loop, Family.Naturals, offset: 1),
        new("A110611", "min loop cost of 1..n",
            Quantity.Min, Cost.Loop, Family.Naturals, offset: 1),
        new("A273314", "max loop cost of the first n+1 odd numbers",
            Quantity.Max, Cost.Loop, Family.Odd, offset: 0, shift: 1)
        {
            Caveat = "The OEIS defines A273314 by a cellular automaton. This is the cost sequence that matches its listed terms; that they agree for ever is not proved.",
        },
        new("A306262", "range of the pairwise cost of 1..n",
            Quantity.Range, Cost.Pairwise, Family.Naturals, offset: 0),
        new("A392324", "min voucher cost of the first n odd numbers",
            Quantity.Min, Cost.Voucher, Family.Odd, offset: 1),
        new("A393145", "min voucher cost of 1..n",
            Quantity.Min, Cost.Voucher, Family.Naturals, offset: 1),
        new("A393532", "range of the voucher cost of 1..n",
            Quantity.Range, Cost.Voucher, Family.Naturals, offset: 1),
        new("A394241", "min pairwise cost of the first n odd numbers",
            Quantity.Min, Cost.Pairwise, Family.Odd, offset: 0),
        new("A394572", "min loop cost of the first n powers of 2",
            Quantity.Min, Cost.Loop, Family.Geometric(2), offset: 0),
        new("A395196", "min loop cost of the first n odd numbers",
            Quantity.Min, Cost.Loop, Family.Odd, offset: 1),
        new("A395767", "min voucher cost of the first n powers of 2",
            Quantity.Min, Cost.Voucher, Family.Geometric(2), offset: 1),
        new("A395770", "min pairwise cost of the first n powers of 2",
            Quantity.Min, Cost.Pairwise, Family.Geometric(2), offset: 1),
    ];
}
