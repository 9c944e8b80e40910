namespace AdjacentProducts;

/// <summary>
/// One instruction of a <see cref="SweepPlan"/>. It works on <i>bundles</i>: runs of entries that share their outer
/// subset, their inner layer and the node that they step to.
/// </summary>
internal abstract record Operation(int Reads, int Writes);

/// <summary>
/// Steps all subsets of an inner layer on: reads a bundle for each source, and writes one for each target.
/// </summary>
internal sealed record Extension(int Layer, int Table, ulong Sources, ulong Targets)
    : Operation(BitOperations.PopCount(Sources), BitOperations.PopCount(Targets));

/// <summary>Copies a bundle in the order of its mirror image.</summary>
internal sealed record Reflection(int[] Order) : Operation(Reads: 1, Writes: 1);

/// <summary>Multiplies a bundle by another in reverse, and adds so many copies of the sum to the result.</summary>
internal sealed record Junction(int Length, int Copies) : Operation(Reads: 2, Writes: 0);
