using System.Globalization;

namespace AdjacentProducts;

/// <summary>Compares a row of the table with random orders, by code that shares nothing with the library.</summary>
internal static class SampleCheck
{
    private const int Samples = 20_000_000;

    /// <summary>The chance that a right row is rejected.</summary>
    private const double FalseAlarm = 1e-6;

    /// <summary>
    /// Throws if the sample is further from the row than chance allows, and otherwise says how far it is.
    /// </summary>
    public static string Run(int n, string row)
    {
        string[] fields = row.Split(' ');
        double[] counts = Array.ConvertAll(fields[1..], count => double.Parse(count, CultureInfo.InvariantCulture));
        double orders = counts.Sum();
        int[] sampled = Sample(n, counts.Length);

        double excess = 0;
        double distance = 0;
        for (int i = 0; i < counts.Length; i++)
        {
            excess += (double)sampled[i] / Samples - counts[i] / orders;
            distance = Math.Max(distance, Math.Abs(excess));
        }

        // The Dvoretzky–Kiefer–Wolfowitz inequality.
        double allowed = Math.Sqrt(Math.Log(2 / FalseAlarm) / (2 * Samples));
        string finding = Invariant($"the tails of {Samples:N0} random orders differ by up to {distance:F5}, of {allowed:F5} allowed");
        if (distance > allowed)
            throw new InvalidOperationException(Invariant($"Row {n} is wrong: {finding}."));
        return finding;
    }

    private static int[] Sample(int n, int sums)
    {
        var random = new Random(n);
        int[] order = [.. Enumerable.Range(1, n)];
        var sampled = new int[sums];
        for (int sample = 0; sample < Samples; sample++)
        {
            random.Shuffle(order);
            int sum = 0;
            for (int i = 1; i < n; i++)
                sum += (order[i] - order[i - 1]) * (order[i] - order[i - 1]);
            sampled[sum - (n - 1)]++;
        }
        return sampled;
    }
}
