using System.Globalization;

namespace AdjacentProducts;

/// <summary>
/// The null distribution of Bartels's statistic without ties, as the kernel counted it. Each line is n, then the number of
/// orders of 1..n for each sum of squared steps from n − 1 up.
/// </summary>
internal static class BartelsTable
{
    public const int Smallest = 3, Largest = 22;

    /// <summary>Whether the objective is von Neumann's ratio of evenly spaced values, at a size in the table.</summary>
    public static bool Covers(Objective objective) =>
        objective is { FreeEnds: true, Count: >= Smallest and <= Largest } && objective.Units.Length == objective.Count && objective.Units[^1] == objective.Count - 1;

    public static Distribution Read(Objective objective, WorkOptions options)
    {
        using var reader = new StreamReader(typeof(BartelsTable).Assembly.GetManifestResourceStream("BartelsTable.txt")!);
        string line = reader.ReadToEnd().Split('\n')[objective.Count - Smallest];
        var entries = line.Split(' ').Skip(1).Select((count, i) => (Score: objective.LeastScore + i, Count: BigInteger.Parse(count, CultureInfo.InvariantCulture)))
            .Where(entry => !entry.Count.IsZero).ToArray();
        return Distribution.Checked(objective, new Tally<BigInteger, BigInteger>([.. entries.Select(entry => entry.Score)], [.. entries.Select(entry => entry.Count)], entries.Length), 1, options);
    }

    /// <summary>Counts one line afresh.</summary>
    public static string Line(int n, WorkOptions options) =>
        Invariant($"{n} {string.Join(' ', Distribution.Exact(Objective.VonNeumann(Family.Naturals.Take(n)), options).Histogram(int.MaxValue).Select(bin => Invariant($"{bin.Count}")))}");
}
