namespace AdjacentProducts.Web;

/// <summary>What each choice means, for someone who has not read the manual.</summary>
internal static class Meanings
{
    public const string Ranks =
        "Each value is replaced by its rank, from 1 for the least, so that outliers count no more than other values.";

    public const string Studentised =
        "Studentised, the sum is divided by the root of the squared products. That asks only whether values are correlated, which suits series whose spread comes in bursts, such as returns.";

    public const string Lag =
        "With a lag, values that many places apart count as neighbours: 12 compares each month with the year before.";

    public static string Of(Cost cost)
    {
        if (cost == Cost.Pairwise)
            return "Multiply each value by the next, and add up the products.";
        if (cost == Cost.Loop)
            return "The values stand in a ring. Multiply each by the next, and the last by the first, and add up.";
        if (cost == Cost.Autocorrelation)
            return Of(Statistic.Autocorrelation);
        return "Multiply each value by the one before, and add up. The boundaries stand before the first value and after the last.";
    }

    public static string Of(Statistic statistic) => statistic switch
    {
        Statistic.Autocorrelation =>
            "Multiply neighbours' distances from the mean, add up, and divide by the squared distances. It is near 1 when neighbours are alike, near −1 when they alternate, and near 0 in a random order.",
        Statistic.WaldWolfowitz =>
            "Multiply each value by the next, and the last by the first, and add up. It is high when neighbours are alike. It suits a series that is circular.",
        Statistic.VonNeumann =>
            "Add up the squared steps between neighbours, and divide by the squared distances from the mean. It is near 2 in a random order, and lower when the series drifts.",
        Statistic.Bartels =>
            "Rank the values from 1. Add up the squared steps between neighbours' ranks, and divide by their squared distances from the mean rank. It is near 2 in a random order, and suits series with outliers.",
        _ =>
            "Call each value low or high, by the median or a threshold of yours, and count the stretches of one kind. Few runs mean that neighbours are alike, and many that they alternate.",
    };
}
