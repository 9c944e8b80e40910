namespace AdjacentProducts.Web;

public enum Standing
{
    Open,
    Over,
    Won,
}

/// <summary>Advice, perhaps with a stretch of the receipt to reverse.</summary>
public sealed record Hint(string Text, Range? Stretch = null);

/// <summary>Something to achieve in the voucher shop. A cart is the tags bought, in their order.</summary>
public abstract class Puzzle(int amount)
{
    public const int DearestTag = 40;
    private protected const int SmallestShelf = 10;

    /// <summary>The dollars that it is about.</summary>
    public int Amount => amount;

    /// <summary>The dearest tag that could be of use, or a little more.</summary>
    public abstract int ShelfSize { get; }

    public abstract string Solution { get; }

    /// <summary>The command that gives the solution.</summary>
    public abstract string Command { get; }

    public static int Total(int[] cart) => cart.Length == 0 ? 0 : Cost.Voucher.Of(Values.Of(cart)).To<int>();

    public Standing StandingOf(int[] cart)
    {
        if (Total(cart) > amount)
            return Standing.Over;
        return IsSolvedBy(cart) ? Standing.Won : Standing.Open;
    }

    public string Judge(int[] cart) => cart.Length == 0 ? "Pick a voucher to buy it." : Judge(cart, Total(cart));

    public abstract Hint HintFor(int[] cart);

    /// <summary>Whether the tags are 1 to some n, in any order.</summary>
    private protected static bool IsUnbroken(int[] cart) => cart.DefaultIfEmpty().Max() == cart.Length;

    private protected static string Vouchers(int count) => Wording.Count(count, "voucher");

    private protected abstract bool IsSolvedBy(int[] cart);

    private protected abstract string Judge(int[] cart, int total);
}
