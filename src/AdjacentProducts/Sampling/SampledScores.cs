using System.Runtime.InteropServices;

namespace AdjacentProducts;

/// <summary>Counts how often each score comes up in a sample.</summary>
internal sealed class SampledScores
{
    private readonly Dictionary<BigInteger, long> seen = [];

    public void Add(List<BigInteger> scores)
    {
        foreach (var score in scores)
            CollectionsMarshal.GetValueRefOrAddDefault(seen, score, out _)++;
    }

    public Tally<BigInteger, long> ToTally()
    {
        var rising = seen.Keys.ToArray();
        var counts = seen.Values.ToArray();
        Array.Sort(rising, counts);
        return new(rising, counts, rising.Length);
    }
}
