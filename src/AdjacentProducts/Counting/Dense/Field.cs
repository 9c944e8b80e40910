namespace AdjacentProducts;

/// <summary>A prime, and the number of its roots of unity at which the generating polynomial is evaluated.</summary>
internal sealed record Field(int Prime, int Points)
{
    /// <summary>Every power of a primitive root of unity, from −p/2 to p/2.</summary>
    public int[] CentredRoots => field ??= ListRoots();

    /// <summary>How many runs of so many points cover them all.</summary>
    public int Batches(int points) => (Points - 1) / points + 1;

    /// <summary>A residue times the root with this exponent, from 0 to p − 1.</summary>
    public int TimesRoot(int residue, long exponent) => Reduce((long)residue * CentredRoots[exponent % Points]);

    /// <summary>
    /// The coefficients of the polynomial of degree below <see cref="Points"/> with these values at the roots.
    /// </summary>
    public int[] Interpolate(int[] values, WorkOptions options)
    {
        var transform = new int[Points];
        Transform(values, 1, transform, options.Cancellation);
        long scale = Modular.Inverse(Points, Prime);
        return [.. Enumerable.Range(0, Points).Select(degree => Reduce(transform[(Points - degree) % Points] * scale))];
    }

    /// <summary>
    /// The value of a polynomial with these residues as coefficients, at the root with this exponent.
    /// </summary>
    public int Evaluate(int[] coefficients, int exponent)
    {
        int value = 0;
        for (int degree = coefficients.Length - 1; degree >= 0; degree--)
            value = Reduce((long)value * CentredRoots[exponent] + coefficients[degree]);
        return value;
    }

    private int Reduce(long number)
    {
        int remainder = (int)(number % Prime);
        return remainder < 0 ? remainder + Prime : remainder;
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
        int radix = Modular.LeastFactor(result.Length);
        int part = result.Length / radix;
        for (int r = 0; r < radix; r++)
            Transform(values[(r * stride)..], stride * radix, result.Slice(r * part, part), cancellation);

        Span<int> column = stackalloc int[radix];
        for (int k = 0; k < part; k++)
        {
            for (int r = 0; r < radix; r++)
                column[r] = result[k + r * part];
            for (int at = k; at < result.Length; at += part)
                result[at] = ValueAtRoot(column, at * stride);
        }
    }

    private int ValueAtRoot(ReadOnlySpan<int> coefficients, int step)
    {
        int[] roots = CentredRoots;
        long sum = 0;
        int exponent = 0;
        foreach (int coefficient in coefficients)
        {
            sum += (long)coefficient * roots[exponent];
            exponent += step;
            if (exponent >= Points)
                exponent -= Points;
        }
        return Reduce(sum);
    }

    private int[] ListRoots()
    {
        long root = Enumerable.Range(2, Prime)
            .Select(seed => Modular.Power(seed, (Prime - 1) / Points, Prime))
            .First(IsPrimitive);
        var roots = new int[Points];
        long power = 1;
        foreach (ref int centred in roots.AsSpan())
        {
            centred = (int)(power > Prime / 2 ? power - Prime : power);
            power = power * root % Prime;
        }
        return roots;
    }

    private bool IsPrimitive(int root) =>
        Modular.Factors(Points).All(factor => Modular.Power(root, Points / factor, Prime) != 1);
}
