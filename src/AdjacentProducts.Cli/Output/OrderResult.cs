using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>An order to write. Its indices are positions in the input, from 0.</summary>
internal sealed record OrderResult(Cost Cost, Values Order, IReadOnlyList<int> Indices, Rational Value)
{
    private const int LongestSum = 12;

    public OrderResult(Cost cost, Arrangement arrangement)
        : this(cost, arrangement.Order, arrangement.Indices, arrangement.Cost)
    {
    }

    /// <summary>The sum written out, when it is short.</summary>
    public string? Sum => Order.Count <= LongestSum ? Wording.Sum(Cost, Order) : null;

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteExact("cost", Value);
        json.WriteValues("order", Order);
        json.WriteArray("positions", Indices, index => json.WriteNumberValue(index + 1));
    }
}
