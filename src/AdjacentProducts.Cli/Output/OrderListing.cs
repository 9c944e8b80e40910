using System.Text;
using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>Writes orders as a search yields them, up to a limit.</summary>
internal sealed class OrderListing(Cost cost, IEnumerable<Arrangement> orders, long limit)
{
    /// <summary>Room for the text of any value that is kept in a word.</summary>
    private const int ShortValueBytes = 64;

    private long count;

    public bool IsUpToSymmetry { get; init; }

    /// <summary>Whether the next order may be long in coming, so that each is to be shown at once.</summary>
    public bool MayPause { get; init; }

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

    private static void WriteValueLine(TextWriter text, Values order, int place)
    {
        Span<byte> utf8 = stackalloc byte[ShortValueBytes];
        Span<char> letters = stackalloc char[ShortValueBytes];
        if (order.TryFormat(place, utf8, out int length))
            text.WriteLine(letters[..Encoding.UTF8.GetChars(utf8[..length], letters)]);
        else
            text.WriteLine(order[place].ToString());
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
            string lead = Invariant($"{count},{order.Cost},");
            for (int place = 0; place < order.Order.Count; place++)
            {
                text.Write(lead);
                text.Write(order.Indices[place] + 1);
                text.Write(',');
                WriteValueLine(text, order.Order, place);
            }
        }
    }

    private void WriteLines(TextWriter text)
    {
        foreach (var order in Listed(text.Flush))
        {
            if (count > 1)
                text.WriteLine();
            for (int place = 0; place < order.Order.Count; place++)
                WriteValueLine(text, order.Order, place);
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

    /// <summary>The orders within the limit.</summary>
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
            if (MayPause)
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
