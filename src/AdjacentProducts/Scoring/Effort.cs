namespace AdjacentProducts;

/// <summary>A rough estimate of what exact counting needs. It comes from the input and the kind of processor, never from a clock.</summary>
/// <param name="Seconds">The time; infinite when no exact method reaches the input.</param>
/// <param name="Bytes">The memory.</param>
public readonly record struct Effort(double Seconds, double Bytes)
{
    internal static Effort OutOfReach => new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>The estimate in words, such as <c>about 3 minutes and 2 GB</c>.</summary>
    public override string ToString() => !(Seconds < 3e9) ? "more than a century" : $"about {Duration(Seconds)} and {Size(Bytes)}";

    internal static string Duration(double seconds) => seconds switch
    {
        < 120 => Amount(seconds, "second"),
        < 7200 => Amount(seconds / 60, "minute"),
        < 172_800 => Amount(seconds / 3600, "hour"),
        < 6e7 => Amount(seconds / 86_400, "day"),
        _ => Amount(seconds / 3.156e7, "year"),
    };

    internal static string Size(double bytes) => bytes < 1e9 ? $"{Round(bytes / 1e6)} MB" : bytes < 1e12 ? $"{Round(bytes / 1e9)} GB" : $"{Round(bytes / 1e12)} TB";

    internal bool Fits(WorkOptions options) => Seconds <= options.CountingSeconds && Bytes <= options.MaxMemory;

    private static string Amount(double amount, string unit) => $"{Round(amount)} {unit}{(Round(amount) == "1" ? "" : "s")}";

    private static string Round(double amount) => Rational.From(amount).ToString("G2");
}
