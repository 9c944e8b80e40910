namespace AdjacentProducts;

/// <summary>What a p-value allows one to say. It never rests on a curve that is known to fit poorly.</summary>
internal sealed class Verdict(NullModel model, Finding finding, TestOptions options)
{
    private const double StrongLevel = 0.01;
    private const double UsualLevel = 0.05;

    public string? Caveat
    {
        get
        {
            if (!IsUnreliable)
                return null;
            string curve = finding.Method == TestMethod.Beta ? "beta" : "normal";
            string warning = $"{Cause}, so the {curve} curve fits poorly and this p-value may be far off.";
            if (SureBound > UsualLevel)
                return $"{warning} Monte Carlo is reliable here.";
            return $"{warning} Whatever the shape, it is at most {RoundedUp(SureBound)} (Cantelli's inequality), and the verdict rests on that.";
        }
    }

    public string Conclusion
    {
        get
        {
            if (model.Variance.Sign == 0)
                return "Every order of these values has the same statistic, so this test can say nothing about them.";
            double p = IsUnreliable ? SureBound : finding.PValue.Value;
            if (p <= UsualLevel)
                return $"There is {(p <= StrongLevel ? "strong" : "some")} evidence that {Departure}: {Pattern}.";
            if (IsUnreliable)
                return $"This test cannot tell whether {Hypothesis}: {Cause.ToLowerInvariant()}, so its approximation may be far off.";
            if (finding.Interval is (0, _))
                return $"This test cannot tell whether {Hypothesis}: no random order was as extreme, but too few were drawn.";
            return $"Chance could well give {Sought} as strong as this, so the test finds no clear evidence {Against}.";
        }
    }

    private bool IsUnreliable =>
        finding.Method is TestMethod.Normal or TestMethod.Beta && model.Variance.Sign != 0 && model.CurvesFitPoorly;

    /// <summary>
    /// No distribution has more than 1/(1 + z²) of its weight z deviations or more beyond its mean, on one side.
    /// </summary>
    private double SureBound
    {
        get
        {
            double z = finding.Tail == Tails.High ? model.Z : -model.Z;
            int sides = options.Alternative == Alternative.TwoSided ? 2 : 1;
            return model.IsPairSum && z > 0 ? sides / (1 + z * z) : 1;
        }
    }

    private bool IsAlike => finding.Tail == model.Objective.Measure.Alike;

    private string Cause
    {
        get
        {
            var neighbours = model.Objective.Neighbours;
            bool fewPairs = 2 * neighbours.Pairs < neighbours.Count;
            if (fewPairs && !Approximations.NormalFitsPoorly(neighbours.Values.PowerSums))
                return "Few values have a neighbour";
            return "A few extreme or rare values dominate";
        }
    }

    private string Hypothesis => options.Studentize ? "the values are uncorrelated" : "the order is random";

    private string Departure => options.Studentize ? "the values are correlated" : "the order is not random";

    private string Against => options.Studentize
        ? "of correlation, which does not prove that there is none"
        : "against a random order, which does not prove that the order is random";

    private string Sought => options.Alternative switch
    {
        Alternative.Positive => options.Lag == 1 ? "a likeness of neighbours" : $"a likeness{AtLag}",
        Alternative.Negative => $"an alternation{AtLag}",
        _ => $"a pattern{AtLag}",
    };

    private string AtLag => options.Lag == 1 ? "" : Invariant($" at lag {options.Lag:N0}");

    private string Pattern
    {
        get
        {
            if (!IsAlike)
                return $"high and low values alternate{AtLag} more than chance would explain";
            if (options.Lag == 1)
                return "neighbouring values are more alike than chance would explain, as with a trend, a drift or slow cycles";
            return Invariant($"values {options.Lag:N0} places apart are more alike than chance would explain, as with a trend or a cycle of that length");
        }
    }

    /// <summary>Two digits, and never less than the bound.</summary>
    private static string RoundedUp(double bound)
    {
        var unit = Rational.Pow(10, (int)Math.Floor(Math.Log10(bound)) - 1);
        return ((Rational.From(bound) / unit).Ceiling() * unit).ToString("G2");
    }
}
