namespace AdjacentProducts;

/// <summary>A prime, and the number of its roots of unity at which the generating polynomial is evaluated.</summary>
internal sealed record Field(int Prime, int Points)
{
    /// <summary>The time of the transform grows with the greatest factor of its length.</summary>
    private const int GreatestFactor = 61;

    /// <summary>Every power of a primitive root of unity.</summary>
    public int[] Roots => field ??= ListRoots();

    /// <summary>Distinct primes with at least <paramref name="span"/> roots of unity each, those that yield most bits for their points first.</summary>
    public static IEnumerable<Field> Covering(int span, int lanes, int maxPrime)
    {
        HashSet<int> taken = [];
        int from = Math.Max(span, 2);
        for (int to = from + from / 32 + lanes; from < maxPrime && from <= 2 * span + 64; (from, to) = (to, to + to / 8))
        {
            // A few primes for each length are plenty until the lengths run out.
            int perLength = 8 + 4000 / (to - from);
            var fields = Enumerable.Range(from, to - from).Where(points => Modular.Factors(points).Last() <= GreatestFactor)
                .SelectMany(points => Enumerable.Range(0, (maxPrime - 1) / points).Select(i => (maxPrime - 1) / points * points + 1 - i * points)
                    .TakeWhile(prime => prime > maxPrime / 8).Take(perLength * 8).Where(Modular.IsPrime).Select(prime => new Field(prime, points)));
            foreach (var candidate in fields.OrderBy(candidate => ((candidate.Points - 1) / lanes + 1) / Math.Log(candidate.Prime)))
            {
                if (taken.Add(candidate.Prime))
                    yield return candidate;
            }
        }
    }

    /// <summary>The coefficients of the polynomial with these values at the roots; exponents are taken modulo <see cref="Points"/>.</summary>
    public int[] Interpolate(int[] values, CancellationToken cancellation)
    {
        var transform = new int[Points];
        Transform(values, 1, transform, cancellation);
        long scale = Modular.Inverse(Points, Prime);
        return [.. Enumerable.Range(0, Points).Select(exponent => (int)(transform[(Points - exponent) % Points] * scale % Prime))];
    }

    // Cooley–Tukey for any length: transform every radix-th value, then combine.
    private void Transform(ReadOnlySpan<int> values, int stride, Span<int> result, CancellationToken cancellation)
    {
        if (result.Length == 1)
        {
            result[0] = values[0];
            return;
        }
        cancellation.ThrowIfCancellationRequested();
        int radix = Modular.LeastFactor(result.Length), part = result.Length / radix;
        for (int r = 0; r < radix; r++)
            Transform(values[(r * stride)..], stride * radix, result.Slice(r * part, part), cancellation);
        Span<int> column = stackalloc int[radix];
        int[] roots = Roots;
        for (int k = 0; k < part; k++)
        {
            for (int r = 0; r < radix; r++)
                column[r] = result[k + r * part];
            for (int at = k; at < result.Length; at += part)
            {
                long sum = 0;
                for (int r = 0, exponent = 0; r < radix; r++, exponent += at * stride, exponent -= exponent >= Points ? Points : 0)
                    sum += (long)column[r] * roots[exponent];
                result[at] = (int)(sum % Prime);
            }
        }
    }

    private int[] ListRoots()
    {
        long root = Enumerable.Range(2, Prime).Select(seed => Modular.Power(seed, (Prime - 1) / Points, Prime))
            .First(candidate => Modular.Factors(Points).All(factor => Modular.Power(candidate, Points / factor, Prime) != 1));
        var roots = new int[Points];
        roots[0] = 1;
        for (int i = 1; i < Points; i++)
            roots[i] = (int)(roots[i - 1] * root % Prime);
        return roots;
    }
}
