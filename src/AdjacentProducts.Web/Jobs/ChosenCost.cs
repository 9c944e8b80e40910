namespace AdjacentProducts.Web;

/// <summary>The cost that the settings name, and the arguments that give the command the same.</summary>
internal sealed record ChosenCost(Cost Cost, string[] Arguments)
{
    public static Cost Named(Settings settings) =>
        Cost.Named.FirstOrDefault(named => named.Name == settings["cost"]) ?? Cost.Voucher;

    public static ChosenCost From(Settings settings)
    {
        var cost = Named(settings);
        if (cost != Cost.Voucher)
            return new(cost, ["--cost", cost.Name]);

        var left = settings.Number("left", "The left boundary") ?? 1;
        var right = settings.Number("right", "The right boundary") ?? 0;
        if (left == 1 && right == 0)
            return new(cost, []);
        return new(Cost.Between(left, right), ["--left", left.ToString(), "--right", right.ToString()]);
    }
}
