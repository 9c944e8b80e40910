using System.Text.Encodings.Web;
using System.Text.Json;

namespace AdjacentProducts.Cli;

internal enum Format
{
    Text,
    Json,
    Csv,
    Lines,
    Bfile,
}

/// <summary>Where a result goes, and in which format.</summary>
internal sealed class Destination
{
    private readonly Call call;
    private readonly WholeFile? file;

    public Destination(Call call, Format format)
    {
        (this.call, Format) = (call, format);
        file = call.Get(Option) is { } path and not "-" ? new(path, call.Terminal.Cancellation) : null;
    }

    public static Option<string> Option { get; } = new("--output") { Description = "Write to this file, whole or not at all.", HelpName = "path" };

    public Format Format { get; }

    public bool IsFile => file is not null;

    /// <summary>The columns that text must fit; null for a file, a pipe, or a format that programs read.</summary>
    public int? Width => Format == Format.Text && !IsFile ? call.Terminal.OutputWidth : null;

    /// <summary>The last line of a result in text, which says where the values came from.</summary>
    public string? Footer { get; set; }

    /// <summary>The input may be overwritten only by an order that keeps all that it holds.</summary>
    public void ProtectInput(string input, Reading reading, bool writesOrder)
    {
        if (file?.Is(input) != true)
            return;
        string? loss = !writesOrder || Format == Format.Text ? "this result does not hold its values. Use min, max or find with --format csv or lines, or name another file"
            : !reading.IsWholeFile ? "what was skipped in it, or its format, would be lost. Name another file"
            : reading.IsTable && Format != Format.Csv ? "its header and other columns would be lost. Use --format csv, or name another file" : null;
        if (loss is not null)
            throw new InputException($"--output names the input file, and {loss}.");
    }

    /// <summary>A second file to write, which must be neither the input nor the output.</summary>
    public WholeFile? SideFile(Option<string> option)
    {
        var side = call.Get(option) is { } path ? new WholeFile(path, call.Terminal.Cancellation) : null;
        if (side is not null && !call.Get(option)!.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new InputException($"{option.Name} writes SVG. Give a file name that ends in .svg.");
        return new[] { call.Get(Option), call.Get(ValueOptions.File) }.Any(other => other is not null && side?.Is(other) == true)
            ? throw new InputException($"{option.Name} names the input or the output file. Name another.")
            : side;
    }

    public void Write(Action<Stream> write)
    {
        if (file is null)
            write(call.Terminal.Output);
        else
            file.Write(write);
    }

    public void WriteText(Action<TextWriter> write) => Write(stream =>
    {
        var writer = new FittingWriter(stream, Width);
        write(writer);
        if (Format == Format.Text && Footer is not null)
            writer.WriteLine(LineFit.Printable(Footer));
        writer.Flush();
    });

    public void WriteLines(IEnumerable<string> lines) => WriteText(writer =>
    {
        foreach (string line in lines)
            writer.WriteLine(line);
    });

    /// <summary>Writes one JSON object, whose fields <paramref name="write"/> adds.</summary>
    public void WriteJson(Action<Utf8JsonWriter> write) => Write(stream =>
    {
        using var json = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        write(json);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    });
}
