namespace AdjacentProducts.Web;

/// <summary>Order the tags from 1 to some n so that they cost exactly a price.</summary>
public sealed class PricePuzzle(int amount) : Puzzle(amount)
{
    public const int MostPrice = 10_000;

    /// <summary>Null for the few prices that no order has.</summary>
    private readonly int[]? witness = NaturalCosts.Find(Cost.Voucher, amount)?.Order.ToArray<int>();

    public override int ShelfSize => Math.Max(SmallestShelf, (witness?.Length ?? 0) + 2);

    public override string Solution => witness is null ? Impossible : $"{string.Join(' ', witness)} costs ${Amount}.";

    public override string Command => CommandLine.Of("find", Invariant($"{Amount}"), "--family", "naturals");

    private string Impossible
    {
        get
        {
            string prices = string.Join(", ", NaturalCosts.Missing(Cost.Voucher).Select(price => $"${price}"));
            return $"No order costs ${Amount}. Every whole price can be hit but these: {prices}.";
        }
    }

    public override Hint HintFor(int[] cart)
    {
        if (witness is null)
            return new("Try every order of two, three and four vouchers. Could five cost so little?");
        if (IsSolvedBy(cart))
            return new("You are done.");
        if (IsUnbroken(cart) && WinningFlip(cart) is { } stretch)
            return new($"Reversing {string.Join(", ", cart[stretch])} hits the price.", stretch);
        if (!IsUnbroken(cart) || cart.Length != witness.Length)
            return new($"It can be done with {Tags(witness.Length)}.");

        int right = cart.AsSpan().CommonPrefixLength(witness);
        return new($"One order that works begins {string.Join(", ", witness.Take(right + 1))}.");
    }

    private protected override bool IsSolvedBy(int[] cart) => IsUnbroken(cart) && Total(cart) == Amount;

    private protected override string Judge(int[] cart, int total)
    {
        if (IsSolvedBy(cart))
            return $"Solved! This order of {Tags(cart.Length)} costs exactly ${total}.";
        string unbought = string.Join(", ", Enumerable.Range(1, cart.Max()).Except(cart).Select(tag => $"${tag}"));
        string gaps = IsUnbroken(cart) ? "" : $" You have skipped {unbought}.";
        if (total == Amount)
            return $"That is the price, but no tag may be skipped.{gaps}";
        return $"That is ${Math.Abs(total - Amount)} too {(total < Amount ? "little" : "much")}.{gaps}";
    }

    private static string Tags(int count) => count == 1 ? "the tag 1" : $"the tags 1 to {count}";

    private Range? WinningFlip(int[] cart)
    {
        int shortfall = Amount - Total(cart);
        for (int start = 0; start < cart.Length; start++)
        {
            for (int end = start + 2; end <= cart.Length; end++)
            {
                if (Lemmas.FlipChange(Cost.Voucher, Values.Of(cart), start..end) == shortfall)
                    return start..end;
            }
        }
        return null;
    }
}
