namespace AdjacentProducts.Cli;

internal sealed class BudgetCommand() : Subcommand(
    "budget", "The most vouchers that an amount buys, each multiplying the price of the next. The tags are 1, 2, 3, … unless you give others.",
    ["budget 26", "budget 1e100 --family odd", "budget 20 0.5 2 3 4 10"], [Amount, .. ValueOptions.All])
{
    private static readonly Argument<string> Amount = new("amount") { Description = "What there is to spend." };

    protected override ExitCode Run(Call call, Destination destination)
    {
        var amount = InlineValues.Number(ValueOptions.NoOption(call, call.Parsed.GetRequiredValue(Amount)), "The amount");
        var budget = ValueOptions.Progression(call) is ({ } family, null) ? Budget.Spend(amount, family)
            : ValueOptions.AreGiven(call) ? Budget.Spend(amount, ValueOptions.Read(call, destination).Values) : Budget.Spend(amount, Family.Naturals);
        Values Order() => budget.Order ?? throw new InputException("The order is too long to write. Use --format text or json for the count and the cost.");
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json =>
                {
                    json.WriteExact("count", budget.Count);
                    json.WriteExact("cost", budget.Cost);
                    if (budget.Order is { } order)
                        json.WriteValues("order", order);
                    if (budget.NextCost is { } next)
                        json.WriteExact("nextCost", next);
                });
                break;
            case Format.Lines:
                var lines = Order();
                destination.Write(stream => OrderWriter.WriteLines(stream, lines));
                break;
            case Format.Csv:
                var tags = Order();
                destination.WriteLines(tags.Zip(tags.Prepend(1), (tag, before) => $"{tag},{before * tag}").Prepend("value,paid"));
                break;
            default:
                destination.WriteLines([
                    $"{(budget.Count < 1_000_000 ? budget.Count : Wording.Exact(budget.Count))} voucher{(budget.Count == 1 ? "" : "s")}, cost {Wording.Exact(budget.Cost)}",
                    .. Text.Fields(
                        ("order", budget.Order is { } shown ? shown.Count == 0 ? null : Text.Order(shown) : "too long to write"),
                        ("sum", budget.Order is { Count: > 0 } bought ? new OrderResult(Cost.Voucher, bought, [], budget.Cost).Sum : null),
                        ("next", budget.NextCost is { } more ? $"one more would bring the cost to {Wording.Exact(more)} at least" : "there are no more tags")),
                ]);
                break;
        }
        return ExitCode.Done;
    }
}
