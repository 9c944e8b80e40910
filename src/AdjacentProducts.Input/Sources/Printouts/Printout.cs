namespace AdjacentProducts.Input;

/// <summary>What the printouts of R and Python have in common.</summary>
internal static class Printout
{
    private const int OpeningLength = 4096;
    private const int MostBytes = 100_000_000;

    /// <summary>Enough of the text to tell its format.</summary>
    public static string Opening(Source source) =>
        Encoding.UTF8.GetString(source.Text.Slice(source.Start, Math.Min(source.End - source.Start, OpeningLength)));

    public static string Whole(Source source)
    {
        if (source.End - source.Start > MostBytes)
            throw new ReadException(Invariant($"A printed list is limited to {MostBytes:N0} bytes. Save the values one a line."));
        return Encoding.UTF8.GetString(source.Text[source.Start..]);
    }

    public static ReadException Shortened(string evidence) => new(
        $"This printout is shortened ({Phrase.Quoted(evidence)}), so it lacks some of the values. Save them all to a file, as with to_csv, numpy.savetxt or write.csv.");

    public static Document ToDocument(string format, string[]? names, IEnumerable<IEnumerable<string>> rows)
    {
        var writer = new SourceWriter();
        if (names is not null)
            writer.Names(names);
        foreach (var row in rows)
        {
            writer.StartRow();
            foreach (string word in row)
                Write(writer, word);
        }
        return new([writer.ToSource() with { KnownHeader = names is not null, LineNoun = "item" }], format);
    }

    private static void Write(SourceWriter writer, string word)
    {
        if (Cell.IsEllipsis(word))
            throw Shortened(word);
        byte[] bytes = Encoding.UTF8.GetBytes(word);
        if (bytes.Length > 0 && ReaderDoor.ReadDecimal(bytes, (byte)'.', out _, out _, out _) == bytes.Length)
            writer.Number(bytes);
        else
            writer.Text(word.Trim('"', '\''));
    }
}
