using System.Text.Json;

namespace AdjacentProducts.Cli;

/// <summary>Exact numbers are JSON strings, because readers round large ones.</summary>
internal static class Json
{
    private const int UsualValueBytes = 64;
    private const int MostPendingBytes = 1 << 16;

    public static void WriteExact(this Utf8JsonWriter json, string name, Rational value) =>
        json.WriteString(name, value.ToString());

    /// <summary>A JSON number, rounded to the precision of a double.</summary>
    public static void WriteRounded(this Utf8JsonWriter json, string name, Rational value) =>
        json.WriteRaw(name, value.ToString("G17"));

    public static void WriteRaw(this Utf8JsonWriter json, string name, string number)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(number);
    }

    public static void WriteExactArray(this Utf8JsonWriter json, string name, IEnumerable<Rational> values) =>
        json.WriteArray(name, values, value => json.WriteStringValue(value.ToString()));

    public static void WriteValues(this Utf8JsonWriter json, string name, Values values)
    {
        var text = new byte[UsualValueBytes];
        json.WriteArray(name, Enumerable.Range(0, values.Count), index =>
        {
            if (values.TryFormat(index, text, out int length))
                json.WriteStringValue(text.AsSpan(0, length));
            else
                json.WriteStringValue(values[index].ToString());
        });
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteArray(name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > MostPendingBytes)
                json.Flush();
        }
        json.WriteEndArray();
    }
}
