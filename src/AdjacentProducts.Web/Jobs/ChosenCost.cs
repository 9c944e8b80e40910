namespace AdjacentProducts.Web;

/// <summary>The cost that the settings name, and the arguments that give <c>adjprod</c> the same.</summary>
internal sealed record ChosenCost(Cost Cost, string Arguments)
{
    public static ChosenCost From(Settings settings)
    {
        var cost = Cost.Named.FirstOrDefault(named => named.Name == settings["cost"]) ?? Cost.Voucher;
        if (cost != Cost.Voucher)
            return new(cost, $" --cost {cost.Name}");
        Rational Boundary(string side, Rational usual) => settings[side].Trim() == "" ? usual : InlineValues.Number(settings[side], $"The {side} boundary");
        var (left, right) = (Boundary("left", 1), Boundary("right", 0));
        return left == 1 && right == 0 ? new(cost, "") : new(Cost.Between(left, right), $" --left {left} --right {right}");
    }
}
