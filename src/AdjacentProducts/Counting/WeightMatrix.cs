namespace AdjacentProducts;

/// <summary>
/// What every counting method works on: paths that visit each node as often as its size, scored by integer weights for
/// the first node, each step and the last node. Edge weights are symmetric. A ring is a path from one of its least values and back.
/// </summary>
internal sealed class WeightMatrix
{
    /// <summary>Sets of nodes are 32-bit masks.</summary>
    public const int MaxNodes = 32;

    /// <summary>Past this, the counts themselves are too long to be of use.</summary>
    public const int MaxLength = 5_000;

    private WeightMatrix(Objective objective)
    {
        int[] sizes = [.. objective.Sizes];
        sizes[0] -= objective.IsRing ? 1 : 0;
        Length = sizes.Sum();
        // The last node is the slowest digit of a subset's number. A large one saves memory, and an odd path needs an odd one.
        int[] kinds = [.. Enumerable.Range(0, sizes.Length).Where(kind => sizes[kind] > 0).OrderBy(kind => (sizes[kind] & Length & 1, sizes[kind]))];
        Sizes = Array.ConvertAll(kinds, kind => sizes[kind]);
        Edge = Array.ConvertAll(kinds, from => Array.ConvertAll(kinds, to => objective.Edge(from, to)));
        (Start, End) = (Array.ConvertAll(kinds, objective.Start), Array.ConvertAll(kinds, objective.End));
        OrdersPerPath = Sizes.Aggregate((BigInteger)(objective.IsRing ? objective.Count : 1), (product, size) => product * Integers.Factorial(size));
        Paths = Integers.Factorial(objective.Count) / OrdersPerPath;
        Subsets = Sizes.Aggregate(1.0, (product, size) => product * (size + 1));
        Objective = objective;
    }

    public Objective Objective { get; }

    public int Nodes => Sizes.Length;

    public int[] Sizes { get; }

    /// <summary>The number of visits in a path.</summary>
    public int Length { get; }

    public BigInteger[][] Edge { get; }

    public BigInteger[] Start { get; }

    public BigInteger[] End { get; }

    public BigInteger Paths { get; }

    /// <summary>How many of the n! orders each path stands for.</summary>
    public BigInteger OrdersPerPath { get; }

    /// <summary>How many sub-multisets of the visits there are.</summary>
    public double Subsets { get; }

    /// <summary>Bits enough for the score of any part of a path, or a difference of two, with its sign.</summary>
    public long Bits => (4 * (Length + 1) * Edge.Append(Start).Append(End).SelectMany(row => row).Max(BigInteger.Abs)).GetBitLength() + 1;

    /// <summary>How many scores lie from the least to the greatest.</summary>
    public BigInteger Span => Objective.GreatestScore - Objective.LeastScore + 1;

    /// <summary>Whether the subsets can be numbered and walked. A larger matrix serves only to estimate the work.</summary>
    public bool IsWalkable => Nodes <= MaxNodes && Subsets <= 1 << 28;

    /// <summary>The matrix, or null when it is too large even for an estimate.</summary>
    public static WeightMatrix? For(Objective objective) => objective.Count <= MaxLength && objective.Sizes.Length <= 2 * MaxNodes ? new(objective) : null;

    /// <summary>For each number of visits: the subsets that have it, and about how many nodes one holds and how many it can still take.</summary>
    public (double Subsets, double Present, double Open)[] Layers()
    {
        double[] subsets = [1];
        foreach (int size in Sizes)
        {
            var next = new double[subsets.Length + size];
            double window = 0;
            for (int visits = 0; visits < next.Length; visits++)
                next[visits] = window += (visits < subsets.Length ? subsets[visits] : 0) - (visits > size ? subsets[visits - size - 1] : 0);
            subsets = next;
        }
        double Hit(double share) => Sizes.Sum(size => 1 - Math.Pow(1 - share, size));
        return [.. subsets.Select((count, visits) => (count, Hit((double)visits / Length), Hit(1 - (double)visits / Length)))];
    }

    /// <summary>For each number of visits, about how many paths cover one subset that has it.</summary>
    public double[] PathsPerSubset()
    {
        // From the top down: the paths through a subset are shared among the nodes that they can end in.
        var layers = Layers();
        var paths = new double[Length + 1];
        double log = BigInteger.Log(Paths);
        for (int visits = Length; visits >= 0; log -= Math.Log(Math.Max(1, layers[visits--].Present)))
            paths[visits] = Math.Max(1, Math.Exp(log));
        return paths;
    }
}
