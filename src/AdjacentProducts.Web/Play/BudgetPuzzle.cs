namespace AdjacentProducts.Web;

/// <summary>Buy as many vouchers as a budget allows.</summary>
public sealed class BudgetPuzzle(int amount) : Puzzle(amount)
{
    public const int MostBudget = 2000;

    private readonly Budget best = Budget.Spend(amount, Family.Naturals);

    /// <summary>It grows faster than the answer, which it would otherwise give away.</summary>
    public override int ShelfSize => Math.Max(SmallestShelf, (int)Math.Sqrt(Amount) / 2 + 8);

    public override string Solution =>
        $"${Amount} buys {Vouchers((int)best.Count)}: {best.Order}, for ${best.Cost}. One more would cost ${best.NextCost} at least.";

    public override string Command => CommandLine.Of("budget", Invariant($"{Amount}"));

    public override Hint HintFor(int[] cart)
    {
        if (cart.Length > 1 && Lemmas.BestFlip(Cost.Voucher, Values.Of(cart), Extreme.Min) is { } flip)
        {
            var stretch = flip.Start..flip.End;
            return new($"Reversing {string.Join(", ", cart[stretch])} saves ${-flip.Change}.", stretch);
        }
        return new($"No flip lowers this receipt. {NextMove(cart)}");
    }

    private protected override bool IsSolvedBy(int[] cart) => cart.Length == best.Count;

    private protected override string Judge(int[] cart, int total) => StandingOf(cart) switch
    {
        Standing.Over => $"That is ${total - Amount} over the budget. Reorder the vouchers, or return one.",
        Standing.Won => $"Solved! {Vouchers(cart.Length)} for ${total}, and no order buys more.",
        _ => $"{Vouchers(cart.Length)} for ${total}. More could be bought.",
    };

    private string NextMove(int[] cart) => StandingOf(cart) switch
    {
        Standing.Won => "You are done.",
        _ when !IsUnbroken(cart) => "Cheaper tags are still on the shelf.",
        Standing.Over => "Return the dearest voucher.",
        _ => "Add the cheapest voucher left.",
    };
}
