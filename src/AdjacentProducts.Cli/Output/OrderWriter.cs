using System.Buffers;
using System.Text;
using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>An order to write. Its indices are positions in the input, from 0.</summary>
internal sealed record OrderResult(Cost Cost, Values Order, IReadOnlyList<int> Indices, Rational Value)
{
    private const int LongestSum = 12;

    public OrderResult(Cost cost, Arrangement arrangement) : this(cost, arrangement.Order, arrangement.Indices, arrangement.Cost) { }

    public string? Sum => Order.Count <= LongestSum ? Wording.Sum(Cost, Order) : null;

    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteExact("cost", Value);
        json.WriteValues("order", Order);
        json.WriteArray("positions", Indices, index => json.WriteNumberValue(index + 1));
    }
}

/// <summary>Writes one order in any format.</summary>
internal static class OrderWriter
{
    private const int ValuesPerBlock = 1 << 16;

    /// <param name="destination">Where to, and the format.</param>
    /// <param name="result">The order.</param>
    /// <param name="rows">The input's rows, which CSV then writes whole.</param>
    /// <param name="remark">What the text says of the cost.</param>
    /// <param name="moreText">Further lines for text.</param>
    /// <param name="moreJson">Further fields for JSON.</param>
    public static void Write(Destination destination, OrderResult result, TableRows? rows, string remark, IEnumerable<string>? moreText = null, Action<Utf8JsonWriter>? moreJson = null)
    {
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json =>
                {
                    result.WriteFields(json);
                    moreJson?.Invoke(json);
                });
                break;
            case Format.Lines:
                destination.Write(stream => WriteLines(stream, result.Order));
                break;
            case Format.Csv when rows is not null:
                destination.Write(stream =>
                {
                    stream.Write(destination.IsFile && rows.NeedsByteOrderMark ? Encoding.UTF8.Preamble : []);
                    rows.Write(stream, result.Indices);
                });
                break;
            case Format.Csv:
                destination.Write(stream =>
                {
                    stream.Write("position,value\n"u8);
                    WriteLines(stream, result.Order, result.Indices);
                });
                break;
            default:
                destination.WriteLines([.. Text.Fields(("order", Text.Order(result.Order)), ("cost", $"{Wording.Exact(result.Value)}  ({remark})"), ("sum", result.Sum)), .. moreText ?? []]);
                break;
        }
    }

    /// <summary>One value a line, perhaps after its position. Blocks are formatted on all cores and written in turn.</summary>
    public static void WriteLines(Stream stream, Values values, IReadOnlyList<int>? indices = null)
    {
        Queue<Task<ArrayBufferWriter<byte>>> pending = [];
        ArrayBufferWriter<byte>? spare = null;
        for (int start = 0; start < values.Count || pending.Count > 0;)
        {
            for (; start < values.Count && pending.Count <= 2 * Environment.ProcessorCount; start += ValuesPerBlock, spare = null)
            {
                var (first, buffer) = (start, spare ?? new());
                pending.Enqueue(values.Count <= ValuesPerBlock ? Task.FromResult(FormatBlock(buffer, values, indices, first)) : Task.Run(() => FormatBlock(buffer, values, indices, first)));
            }
            spare = pending.Dequeue().GetAwaiter().GetResult();
            stream.Write(spare.WrittenSpan);
            spare.ResetWrittenCount();
        }
    }

    private static ArrayBufferWriter<byte> FormatBlock(ArrayBufferWriter<byte> buffer, Values values, IReadOnlyList<int>? indices, int first)
    {
        for (int index = first, end = Math.Min(values.Count, first + ValuesPerBlock), room = 1 << 12; index < end;)
        {
            var free = buffer.GetSpan(room);
            int used = 0, before = index;
            for (; index < end && free.Length - used > 64; index++)
            {
                int start = used;
                if (indices is not null && (indices[index] + 1).TryFormat(free[start..], out int digits, provider: System.Globalization.CultureInfo.InvariantCulture))
                    free[(start += digits + 1) - 1] = (byte)',';
                if (!values.TryFormat(index, free[start..^1], out int length))
                    break;
                free[start + length] = (byte)'\n';
                used = start + length + 1;
            }
            buffer.Advance(used);
            room = index == before ? 2 * free.Length : room;
        }
        return buffer;
    }
}
