using System.Text.Json;

namespace AdjacentProducts.Cli;

internal sealed class BudgetCommand() : Subcommand(
    "budget",
    "The most vouchers that an amount buys, each multiplying the price of the next. The tags are 1, 2, 3, … unless you give others; a negative one brings a refund.",
    ["budget 26", "budget 1e100 --family odd", "budget 20 0.5 2 3 4 10", "budget 0 -2 1 3 4 9"],
    [Amount, .. ValueOptions.All])
{
    private static readonly Argument<string> Amount = new("amount") { Description = "What there is to spend." };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var budget = Spend(call, destination);
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json => WriteFields(json, budget));
                break;
            case Format.Lines:
                var order = WholeOrder(budget);
                destination.Write(stream => OrderWriter.WriteLines(stream, order));
                break;
            case Format.Csv:
                destination.WriteLines(Receipt(WholeOrder(budget)));
                break;
            default:
                destination.WriteLines(Describe(budget));
                break;
        }
        return ExitCode.Done;
    }

    private static Budget Spend(Call call, Destination destination)
    {
        string word = ValueOptions.NoOption(call, call.Parsed.GetRequiredValue(Amount));
        var amount = InlineValues.Number(word, "The amount");
        if (ValueOptions.Progression(call) is ({ } endless, null))
            return Budget.Spend(amount, endless);
        if (ValueOptions.AreGiven(call))
            return Budget.Spend(amount, ValueOptions.Read(call, destination).Values);
        return Budget.Spend(amount, Family.Naturals);
    }

    private static Values WholeOrder(Budget budget) => budget.Order
        ?? throw new InputException("The order is too long to write. Use --format text or json for the count and the cost.");

    private static IEnumerable<string> Receipt(Values tags) =>
        tags.Zip(tags.Prepend(1), (tag, before) => $"{tag},{before * tag}").Prepend("value,paid");

    private static void WriteFields(Utf8JsonWriter json, Budget budget)
    {
        json.WriteExact("count", budget.Count);
        json.WriteExact("cost", budget.Cost);
        if (budget.Order is { } order)
            json.WriteValues("order", order);
        if (budget.NextCost is { } next)
            json.WriteExact("nextCost", next);
    }

    private static IEnumerable<string> Describe(Budget budget)
    {
        string vouchers = $"{Wording.Exact(budget.Count)} {Wording.Agree(budget.Count, "voucher", "vouchers")}";
        var (order, sum) = budget.Order switch
        {
            null => ("too long to write", null),
            { Count: 0 } => (null, null),
            var tags => (Text.Order(tags), new OrderResult(Cost.Voucher, tags, [], budget.Cost).Sum),
        };
        string next = budget.NextCost is { } more
            ? $"one more would bring the cost to {Wording.Exact(more)} at least"
            : "there are no more tags";
        return
        [
            $"{vouchers}, cost {Wording.Exact(budget.Cost)}",
            .. Text.Fields(("order", order), ("sum", sum), ("next", next)),
        ];
    }
}
