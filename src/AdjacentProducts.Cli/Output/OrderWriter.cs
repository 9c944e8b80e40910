using System.Text;
using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>Writes one order in any format.</summary>
internal static class OrderWriter
{
    /// <param name="destination">Where to, and the format.</param>
    /// <param name="result">The order.</param>
    /// <param name="rows">The input's rows, which CSV then writes whole.</param>
    /// <param name="remark">What the text says of the cost.</param>
    /// <param name="moreText">Further lines for text.</param>
    /// <param name="moreJson">Further fields for JSON.</param>
    public static void Write(
        Destination destination,
        OrderResult result,
        TableRows? rows,
        string remark,
        IEnumerable<string>? moreText = null,
        Action<Utf8JsonWriter>? moreJson = null)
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
                WriteRows(destination, rows, result.Indices);
                break;
            case Format.Csv:
                destination.Write(stream =>
                {
                    stream.Write("position,value\n"u8);
                    WriteLines(stream, result.Order, result.Indices);
                });
                break;
            default:
                destination.WriteLines([.. Describe(result, remark), .. moreText ?? []]);
                break;
        }
    }

    /// <summary>One value a line, perhaps after its position.</summary>
    public static void WriteLines(Stream stream, Values values, IReadOnlyList<int>? indices = null) =>
        new ValueLines(values, indices).Write(stream);

    private static IEnumerable<string> Describe(OrderResult result, string remark) => Text.Fields(
        ("order", Text.Order(result.Order)),
        ("cost", $"{Wording.Exact(result.Value)}  ({remark})"),
        ("sum", result.Sum));

    private static void WriteRows(Destination destination, TableRows rows, IReadOnlyList<int> indices)
    {
        IReadOnlyList<string> changes = [];
        destination.Write(stream =>
        {
            if (destination.ReplacesInput)
            {
                changes = rows.Rewrite(stream, indices);
                return;
            }
            if (destination.IsFile && rows.NeedsByteOrderMark)
                stream.Write(Encoding.UTF8.Preamble);
            changes = rows.Write(stream, indices);
        });
        foreach (string change in changes)
            destination.Notice(change);
    }
}
