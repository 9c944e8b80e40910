namespace AdjacentProducts;

/// <summary>The naturals, scaled and shifted.</summary>
internal sealed class ArithmeticFamily(Rational first, Rational step) : Family
{
    internal override bool NeverFalls => step.Sign >= 0;

    private protected override bool HasLoopFormulas => true;

    internal override Rational Term(BigInteger position) => first + step * (position - 1);

    internal override PowerSums PowerSums(BigInteger count)
    {
        // Sums of powers of 0..count−1, then the binomial theorem.
        Rational n = count, s1 = n * (n - 1) / 2, s2 = s1 * (2 * n - 1) / 3, s3 = s1 * s1, s4 = s2 * (6 * s1 - 1) / 5;
        Rational a = first, d = step;
        return new(
            count,
            a * n + d * s1,
            a * a * n + d * (2 * a * s1 + d * s2),
            a * a * a * n + d * (3 * a * a * s1 + d * (3 * a * s2 + d * s3)),
            a * a * a * a * n + d * (4 * a * a * a * s1 + d * (6 * a * a * s2 + d * (4 * a * s3 + d * s4))));
    }

    private protected override Rational LoopOptimum(BigInteger count, Extreme extreme)
    {
        var n = count;
        var ofNaturals = extreme == Extreme.Max
            ? (2 * n * n * n + 3 * n * n - 11 * n + 18) / 6
            : (n * n * n + 3 * n * n + 5 * n - (n.IsEven ? 6 : 3)) / 6;
        return Lemmas.TransformLoopCost(ofNaturals, n, n * (n + 1) / 2, step, first - step);
    }

    private protected override void Fill(StoreBuilder builder, int count)
    {
        int? places = (first.DecimalPlaces(), step.DecimalPlaces()) is ({ } ofFirst, { } ofStep) ? Math.Max(ofFirst, ofStep) : null;
        if (places is not (< 18 and var scale) || (Rational.Abs(first) + Rational.Abs(step) * count) * Integers.PowerOfTen(scale) > long.MaxValue)
        {
            base.Fill(builder, count);
            return;
        }
        long term = (first * Integers.PowerOfTen(scale)).To<long>(), rise = (step * Integers.PowerOfTen(scale)).To<long>();
        for (int i = 0; i < count; i++, term += rise)
            builder.Set(i, (ulong)Math.Abs(term), -scale, term < 0);
    }
}
