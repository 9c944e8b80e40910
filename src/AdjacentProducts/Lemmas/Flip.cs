namespace AdjacentProducts;

/// <summary>The reversal of a stretch of an order.</summary>
/// <param name="Start">The first place of the stretch, counted from 0.</param>
/// <param name="End">The place after its last.</param>
/// <param name="Change">The cost after the flip less the cost before.</param>
public readonly record struct Flip(int Start, int End, Rational Change);
