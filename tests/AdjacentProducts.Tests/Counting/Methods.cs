namespace AdjacentProducts.Tests;

/// <summary>The distribution by each method of counting, whichever is quickest.</summary>
internal static class Methods
{
    public static Distribution[] All(Objective objective) => [Sparse(objective), .. ByHalves(objective), .. Dense(objective)];

    public static Distribution Sparse(Objective objective) =>
        Checked(objective, CountingMethod.Sparse(WeightMatrix.For(objective), 2).Run(new()));

    /// <summary>On each kind of lanes that has primes for it.</summary>
    public static List<Distribution> Dense(Objective objective)
    {
        List<Distribution> results = [];
        foreach (var lanes in LaneKind.Supported)
        {
            if (DensePlan.WithPrimesUpTo(WeightMatrix.For(objective), lanes.MaxPrime) is not { } plan)
                continue;
            plan.Lanes = lanes;
            results.Add(Checked(objective, plan.Count(new())));
        }
        Assert.NotEmpty(results);
        return results;
    }

    private static Distribution[] ByHalves(Objective objective) =>
        CountingMethod.ByHalves(WeightMatrix.For(objective), 2) is { } method ? [Checked(objective, method.Run(new()))] : [];

    private static Distribution Checked(Objective objective, Tally tally) =>
        Distribution.Checked(objective, tally, WeightMatrix.For(objective).OrdersPerPath, new());
}
