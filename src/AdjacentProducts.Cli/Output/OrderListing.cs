namespace AdjacentProducts.Cli;

/// <summary>Writes orders as a search yields them, up to a limit.</summary>
internal sealed class OrderListing(Cost cost, IEnumerable<Arrangement> orders, long limit)
{
    private long written;

    public bool WasCut { get; private set; }

    /// <summary>Why the search gave up, if it did.</summary>
    public string? Failure { get; private set; }

    public void Write(Destination destination, string? remark)
    {
        if (destination.Format == Format.Json)
        {
            destination.WriteJson(json =>
            {
                json.WriteObjects("orders", Results(json.Flush), result => result.WriteFields(json));
                json.WriteBoolean("complete", !WasCut && Failure is null);
            });
            return;
        }
        destination.WriteText(text =>
        {
            text.Write(destination.Format == Format.Csv ? "order,cost,position,value\n" : "");
            foreach (var result in Results(text.Flush))
            {
                text.WriteLine(destination.Format switch
                {
                    Format.Csv => string.Join('\n', result.Order.Select((value, place) => Invariant($"{written},{result.Value},{result.Indices[place] + 1},{value}"))),
                    Format.Lines => (written > 1 ? "\n" : "") + string.Join('\n', result.Order),
                    _ => $"cost {Wording.Exact(result.Value)}:  {Text.Order(result.Order)}",
                });
            }
            if (destination.Format == Format.Text)
                text.WriteLine(Invariant($"{written:N0} order{(written == 1 ? "" : "s")}{(remark is null ? "" : $" {remark}")}{(WasCut || Failure is not null ? ", not the whole list" : "")}"));
        });
    }

    private IEnumerable<OrderResult> Results(Action flush)
    {
        using var search = orders.GetEnumerator();
        for (; MoveNext(search) && !(WasCut = written == limit); flush())
        {
            written++;
            yield return new(cost, search.Current);
        }
    }

    private bool MoveNext(IEnumerator<Arrangement> search)
    {
        try
        {
            return search.MoveNext();
        }
        catch (TooMuchWorkException problem)
        {
            Failure = problem.Message;
            return false;
        }
    }
}
