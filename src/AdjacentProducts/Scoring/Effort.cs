namespace AdjacentProducts;

/// <summary>
/// A rough estimate of what exact counting needs. It comes from the input and the kind of processor,
/// never from a clock.
/// </summary>
/// <param name="Seconds">The time; infinite when no exact method reaches the input.</param>
/// <param name="Bytes">The memory.</param>
public readonly record struct Effort(double Seconds, double Bytes)
{
    private const double Minute = 60;
    private const double Hour = 60 * Minute;
    private const double Day = 24 * Hour;
    private const double Year = 365.25 * Day;
    private const double Megabyte = 1e6;
    private const double Gigabyte = 1e9;
    private const double Terabyte = 1e12;

    internal static Effort OutOfReach => new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>The estimate in words, such as <c>about 3 minutes and 2 GB</c>.</summary>
    public override string ToString() =>
        Seconds < 100 * Year ? $"about {Duration(Seconds)} and {Size(Bytes)}" : "more than a century";

    internal static string Duration(double seconds) => seconds switch
    {
        < 2 * Minute => Amount(seconds, "second"),
        < 2 * Hour => Amount(seconds / Minute, "minute"),
        < 2 * Day => Amount(seconds / Hour, "hour"),
        < 2 * Year => Amount(seconds / Day, "day"),
        _ => Amount(seconds / Year, "year"),
    };

    internal static string Size(double bytes) => bytes switch
    {
        < Gigabyte => $"{Round(bytes / Megabyte)} MB",
        < Terabyte => $"{Round(bytes / Gigabyte)} GB",
        _ => $"{Round(bytes / Terabyte)} TB",
    };

    internal bool Fits(WorkOptions options) => Seconds <= options.CountingSeconds && Bytes <= options.MaxMemory;

    private static string Amount(double amount, string unit)
    {
        string rounded = Round(amount);
        return rounded == "1" ? $"1 {unit}" : $"{rounded} {unit}s";
    }

    private static string Round(double amount) => Rational.From(amount).ToString("G2");
}
