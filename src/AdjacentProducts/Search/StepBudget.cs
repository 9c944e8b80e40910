namespace AdjacentProducts;

/// <summary>
/// Time measured in steps of about a nanosecond and not by a clock, so that a search always gives the same answer.
/// </summary>
internal sealed class StepBudget(double seconds, CancellationToken cancellation)
{
    private const double StepsPerSecond = 1e9;
    private double left = seconds * StepsPerSecond;
    private volatile bool isWithdrawn;

    /// <summary>False once the budget has run out.</summary>
    public bool Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        left -= steps;
        return left >= 0 && !isWithdrawn;
    }

    /// <summary>Ends the budget, from any thread, when the result is no longer wanted.</summary>
    public void Withdraw() => isWithdrawn = true;
}
