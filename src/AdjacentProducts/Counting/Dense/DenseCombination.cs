namespace AdjacentProducts;

/// <summary>
/// Turns evaluated pieces into counts: interpolates each field, and adds its prime by the Chinese remainder theorem.
/// </summary>
/// <remarks>
/// A count that had overflowed the modulus would lower the total, so a full total proves every count. A long count
/// may stop one prime sooner, with <see cref="SmoothCounts"/>. Those must have the full total too, and agree with the
/// first piece of the next prime, in which they had no part: 32 values, or more than 350 bits.
/// </remarks>
internal sealed class DenseCombination(DensePlan plan)
{
    private readonly int[]?[] pieces = new int[plan.Pieces.Length][];
    private BigInteger[] counts = new BigInteger[(int)plan.Matrix.Span];
    private BigInteger modulus = 1;
    private int fieldsAdded;

    public void Add(int piece, int[] values) => pieces[piece] = values;

    /// <summary>The pieces to evaluate next, or none once the counts are known.</summary>
    public int[] Missing(WorkOptions options)
    {
        while (!HasFullTotal(counts))
        {
            if (fieldsAdded == plan.Fields.Length)
                throw new InvalidOperationException("The counts disagree with the formula for their total.");
            if (Absent(plan.PiecesOf(fieldsAdded + 1)).Length == 0)
                AddNextField(options);
            else if (Unwrapped() is { } unwrapped)
                counts = unwrapped;
            else
                return Absent(NextGoal());
        }
        return [];
    }

    /// <summary>The counts, once nothing is <see cref="Missing"/>.</summary>
    public Tally<BigInteger, BigInteger> ToTally() => Tally.Of(plan.Matrix.Objective.LeastScore, counts);

    private bool HasFullTotal(BigInteger[] candidate) => candidate.Aggregate(BigInteger.Add) == plan.Matrix.Paths;

    private int[] Absent(int[] wanted) => Array.FindAll(wanted, piece => pieces[piece] is null);

    private int FirstPieceOf(int field) => plan.PiecesOf(field).Length;

    /// <summary>The fewest pieces that may well suffice, after those that did not.</summary>
    private int[] NextGoal()
    {
        int fields = Math.Max(fieldsAdded + 1, plan.LikelyFields);
        int[] hopeful = plan.HopefulPieces(fields);
        return Absent(hopeful).Length > 0 ? hopeful : plan.PiecesOf(fields);
    }

    private BigInteger[]? Unwrapped()
    {
        if (!plan.MayUnwrap || fieldsAdded == 0 || pieces[FirstPieceOf(fieldsAdded)] is not { } witness)
            return null;
        var candidate = SmoothCounts.Unwrap(counts, modulus);
        if (candidate.Any(count => count.Sign < 0) || !HasFullTotal(candidate))
            return null;
        var field = plan.Fields[fieldsAdded];
        int[] residues = Array.ConvertAll(candidate, count => Modular.Residue(count, field.Prime));
        var expected = Enumerable.Range(0, DensePlan.PointsPerBatch).Select(point => field.Evaluate(residues, point));
        return expected.SequenceEqual(witness.Take(DensePlan.PointsPerBatch)) ? candidate : null;
    }

    private void AddNextField(WorkOptions options)
    {
        var field = plan.Fields[fieldsAdded];
        var ofField = pieces[FirstPieceOf(fieldsAdded)..FirstPieceOf(fieldsAdded + 1)];
        int[] values = [.. ofField.SelectMany(piece => piece!)];
        int[] residues = field.Interpolate(values, options);
        long lift = Modular.Inverse(Modular.Residue(modulus, field.Prime), field.Prime);
        for (int i = 0; i < counts.Length; i++)
        {
            int shortfall = residues[i] + field.Prime - (int)(counts[i] % field.Prime);
            counts[i] += modulus * (shortfall * lift % field.Prime);
        }
        modulus *= field.Prime;
        fieldsAdded++;
    }
}
