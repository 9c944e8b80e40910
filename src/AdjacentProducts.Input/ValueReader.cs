namespace AdjacentProducts.Input;

/// <summary>
/// Reads a list, a delimited or aligned table, a printout, JSON or a workbook, also from gzip or zip. Every format
/// becomes UTF-8 text with rows, and one parser reads that.
/// </summary>
public static class ValueReader
{
    /// <exception cref="InputException">The content is bad, ambiguous or past a limit; see <see
    /// cref="ReadException"/>.</exception>
    public static Reading Read(Stream stream, ReadOptions options) => Open(stream, options).Read();

    /// <summary>The series of <see cref="ReadOptions.Each"/> or <see cref="ReadOptions.By"/>, from one parse.</summary>
    /// <exception cref="InputException">The table as a whole cannot be read.</exception>
    public static ManySeries ReadMany(Stream stream, ReadOptions options) => Open(stream, options).ReadMany();

    /// <summary>
    /// What the file holds and how these options read it. Bad content is reported in the result, not thrown.
    /// </summary>
    public static Inspection Inspect(Stream stream, ReadOptions options) => Inspector.Inspect(stream, options);

    private static Stages Open(Stream stream, ReadOptions options) =>
        new(Opener.Open(Opener.ReadAll(stream), options), options);
}
