using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// x to the power of each weight, for a vector of points x, in a row of targets for each two sources.
/// </summary>
internal readonly unsafe struct Monomials<TLanes, TVector>(Paired<TVector>* rows, int sources, int targets)
    where TLanes : struct, ILanes<TLanes, TVector>
    where TVector : unmanaged
{
    /// <summary>How many pairs a table takes.</summary>
    public static int Length(SweepShape shape) => shape.Sources * (shape.Sources + 1) / 2 * shape.Targets;

    /// <summary>The row of two sources. A source without a partner is paired with itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Paired<TVector>* Row(nint high, nint low) => unchecked(rows + ((high * (high + 1) >> 1) + low) * targets);

    /// <param name="field">The prime and its roots.</param>
    /// <param name="weights">By source and target, modulo the number of roots.</param>
    /// <param name="firstPoint">The exponent of the root in the first lane.</param>
    public void Fill(Field field, int[][] weights, int firstPoint)
    {
        Span<TVector> column = stackalloc TVector[sources];
        for (int target = 0; target < targets; target++)
        {
            for (int high = 0; high < sources; high++)
            {
                column[high] = Power(field, weights[high][target], firstPoint);
                for (int low = 0; low <= high; low++)
                    Row(high, low)[target] = TLanes.Pair(column[high], column[low]);
            }
        }
    }

    private static TVector Power(Field field, int weight, int firstPoint)
    {
        Span<int> residues = stackalloc int[TLanes.Count];
        int[] roots = field.CentredRoots;
        int exponent = (int)((long)weight * firstPoint % roots.Length);
        foreach (ref int residue in residues)
        {
            residue = roots[exponent];
            exponent += weight - roots.Length;
            // Without a branch, since it would be taken at random.
            exponent += roots.Length & (exponent >> 31);
        }
        return TLanes.From(residues);
    }
}
