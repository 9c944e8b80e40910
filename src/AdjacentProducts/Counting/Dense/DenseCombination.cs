namespace AdjacentProducts;

/// <summary>
/// Turns evaluated pieces into counts: interpolates each field, and adds its prime by the Chinese remainder theorem.
/// A count that had overflowed the modulus would lower the total, so a full total proves every count.
/// </summary>
internal sealed class DenseCombination(DensePlan plan)
{
    private readonly int[]?[] pieces = new int[plan.Pieces.Length][];
    private readonly BigInteger[] counts = new BigInteger[(int)plan.Matrix.Span];
    private BigInteger modulus = 1;
    private int fieldsAdded;

    private bool IsProved => counts.Aggregate(BigInteger.Add) == plan.Matrix.Paths;

    public void Add(int piece, int[] values) => pieces[piece] = values;

    /// <summary>The pieces to evaluate next: of the likely fields, then of one more. None once the counts are proved.</summary>
    public int[] Missing(WorkOptions options)
    {
        while (!IsProved)
        {
            if (fieldsAdded == plan.Fields.Length)
                throw new InvalidOperationException("The counts disagree with the formula for their total.");
            if (Absent(fields: fieldsAdded + 1).Length > 0)
                return Absent(Math.Max(fieldsAdded + 1, plan.LikelyFields));
            AddNextField(options);
        }
        return [];
    }

    /// <summary>The counts, once nothing is <see cref="Missing"/>.</summary>
    public Tally<BigInteger, BigInteger> ToTally() => Tally.Of(plan.Matrix.Objective.LeastScore, counts);

    private int[] Absent(int fields) => Array.FindAll(plan.PiecesOf(fields), piece => pieces[piece] is null);

    private void AddNextField(WorkOptions options)
    {
        var field = plan.Fields[fieldsAdded];
        int[] values = [.. pieces.Where((_, piece) => plan.Pieces[piece].FieldIndex == fieldsAdded).SelectMany(run => run!)];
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
