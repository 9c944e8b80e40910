namespace AdjacentProducts.Cli;

/// <summary>The process's streams, so that tests can stand in for them.</summary>
internal sealed record Terminal(
    Func<Stream> OpenInput, Stream Output, TextWriter Error, CancellationToken Cancellation)
{
    public bool ShowsProgress { get; init; }

    /// <summary>The columns that text on standard output must fit; null when lines may be of any length.</summary>
    public int? OutputWidth { get; init; }

    /// <summary>The same for standard error.</summary>
    public int? ErrorWidth { get; init; }

    /// <summary>Writes a notice or an error: one line, unless a terminal is too narrow for it.</summary>
    public void Say(string message)
    {
        foreach (string line in LineFit.Wrap(LineFit.Printable(message), ErrorWidth, indent: 2))
            Error.WriteLine(line);
    }
}
