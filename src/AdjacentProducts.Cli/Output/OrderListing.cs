using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>Writes orders as a search yields them, up to a limit.</summary>
internal sealed class OrderListing(Cost cost, IEnumerable<Arrangement> orders, long limit)
{
    private long count;

    public bool IsUpToSymmetry { get; init; }

    public bool WasCut { get; private set; }

    /// <summary>Why the search gave up, if it did.</summary>
    public string? Failure { get; private set; }

    private bool IsComplete => !WasCut && Failure is null;

    public void Write(Destination destination)
    {
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(WriteJson);
                break;
            case Format.Csv:
                destination.WriteText(WriteCsv);
                break;
            case Format.Lines:
                destination.WriteText(WriteLines);
                break;
            default:
                destination.WriteText(WriteText);
                break;
        }
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteObjects("orders", Listed(json.Flush), order => new OrderResult(cost, order).WriteFields(json));
        json.WriteBoolean("complete", IsComplete);
    }

    private void WriteCsv(TextWriter text)
    {
        text.WriteLine("order,cost,position,value");
        foreach (var order in Listed(text.Flush))
        {
            foreach (var (index, value) in order.Indices.Zip(order.Order))
                text.WriteLine(Invariant($"{count},{order.Cost},{index + 1},{value}"));
        }
    }

    private void WriteLines(TextWriter text)
    {
        foreach (var order in Listed(text.Flush))
        {
            if (count > 1)
                text.WriteLine();
            text.WriteLine(string.Join('\n', order.Order));
        }
    }

    private void WriteText(TextWriter text)
    {
        foreach (var order in Listed(text.Flush))
        {
            foreach (string line in Text.Beside($"cost {Wording.Exact(order.Cost)}:  ", Text.Order(order.Order)))
                text.WriteLine(line);
        }
        string classes = IsUpToSymmetry ? " up to symmetry" : "";
        string caveat = IsComplete ? "" : ", not the whole list";
        text.WriteLine(Wording.Count(count, "order") + classes + caveat);
    }

    /// <summary>The orders within the limit. Each is flushed before the search goes on, which may take long.</summary>
    private IEnumerable<Arrangement> Listed(Action flush)
    {
        using var search = orders.GetEnumerator();
        while (FindsAnother(search))
        {
            if (count == limit)
            {
                WasCut = true;
                yield break;
            }
            count++;
            yield return search.Current;
            flush();
        }
    }

    private bool FindsAnother(IEnumerator<Arrangement> search)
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
