namespace AdjacentProducts.Cli;

/// <summary>
/// Shows how a file is read. Where other commands must ask, this one shows the question and succeeds.
/// </summary>
internal sealed class ReadCommand() : Subcommand(
    "read",
    "What a file holds and how it is read: its tables and columns, and what is skipped.",
    ["read --file flows.csv", "read --file flows.csv --column volume --format json"],
    [.. ValueOptions.OfFile, ReadFlags.KeepMissing, .. ValueOptions.ForMany, Path],
    Format.Text,
    Format.Json)
{
    private static readonly Argument<string[]> Path = new("path") { Arity = ArgumentArity.ZeroOrMore, Hidden = true };

    protected override ExitCode Run(Call call, Destination destination)
    {
        if (call.Parsed.GetValue(Path) is [var word, ..])
            throw new InputException($"read takes no values. To read a file, write --file {ValueOptions.NoOption(call, word)}.");
        if (call.Get(ValueOptions.File) is not { } path)
            throw new InputException("Which file? Add --file PATH, or --file - for standard input.");
        destination.ProtectInput();
        var options = ReadFlags.Read(call);
        var inspection = ValueOptions.ReadFile(call, path, stream => Inspect(stream, options));
        if (destination.Format == Format.Json)
            destination.WriteJson(json => InspectionJson.WriteFields(json, inspection));
        else
            destination.WriteLines(InspectionText.Describe(inspection));
        return ExitCode.Done;
    }

    /// <summary>A file without any table has nothing to show, so that is an error here too.</summary>
    private static Inspection Inspect(Stream stream, ReadOptions options)
    {
        var inspection = ValueReader.Inspect(stream, options);
        return inspection.Tables.Count > 0 ? inspection : throw new InputException(inspection.Refusal!.Brief);
    }
}
