namespace AdjacentProducts.Cli;

internal sealed class SequenceCommand() : Subcommand(
    "sequence", "The least, greatest or mean cost, or the range, for ever more terms of a family; or an OEIS entry from the paper.",
    ["sequence min --cost loop --family odd --terms 10", "sequence A393145 --terms 10000 --format bfile", "sequence --list"],
    [Which, .. CostOptions.All, ValueOptions.FamilyName, Terms, List], Format.Text, Format.Json, Format.Csv, Format.Lines, Format.Bfile)
{
    private const int MostTerms = 1_000_000;
    private static readonly Argument<string?> Which = new("which") { Description = "min, max, range, mean, or an OEIS number such as A393145.", Arity = ArgumentArity.ZeroOrOne };
    private static readonly Option<string> Terms = new("--terms") { Description = "How many terms (default: 20).", HelpName = "count" };
    private static readonly Option<bool> List = new("--list") { Description = "Show the OEIS entries." };

    protected override ExitCode Run(Call call, Destination destination)
    {
        if (call.Get(List))
            return WriteList(call, destination);
        var sequence = Choose(call);
        int count = (int)(call.Integer(Terms, 1, MostTerms) ?? 20);
        (int N, Rational Term)[] terms = [.. WorkFlags.Run(call, "Computing", work => sequence.Take(count, work)).Select((term, index) => (sequence.Offset + index, term))];
        if (destination.Format == Format.Bfile && Array.Find(terms, entry => !Rational.IsInteger(entry.Term)) is { N: > 0 } fraction)
            throw new InputException(Invariant($"A b-file holds integers, but term {fraction.N} is {Wording.Exact(fraction.Term)}. Use --format csv."));
        if (sequence.Caveat is { } caveat)
            call.Notice(caveat);

        if (destination.Format == Format.Json)
        {
            destination.WriteJson(json =>
            {
                WriteFields(json, sequence);
                json.WriteExactArray("terms", terms.Select(entry => entry.Term));
            });
            return ExitCode.Done;
        }
        destination.WriteLines(destination.Format switch
        {
            Format.Bfile => terms.Select(entry => Invariant($"{entry.N} {entry.Term}")),
            Format.Csv => terms.Select(entry => Invariant($"{entry.N},{entry.Term}")).Prepend("n,term"),
            Format.Lines => terms.Select(entry => entry.Term.ToString()),
            _ => [sequence.Id is null ? sequence.Description : $"{sequence.Id}: {sequence.Description}", .. Text.Columns([["n", "term"], .. terms.Select(entry => new[] { Invariant($"{entry.N}"), Wording.Exact(entry.Term) })])],
        });
        return ExitCode.Done;
    }

    private static CostSequence Choose(Call call)
    {
        string which = ValueOptions.NoOption(call, call.Parsed.GetValue(Which) ?? throw new InputException("Which sequence? Give min, max, range, mean or an OEIS number; --list shows those."));
        if (which is not ['A' or 'a', >= '0' and <= '9', ..])
            return new(Choice.Meaning("The sequence", which, Enum.GetValues<Quantity>().ToDictionary(Wording.Keyword)), CostOptions.Read(call), ValueOptions.ReadFamily(call) ?? Family.Naturals);
        call.Forbid("cannot go with an OEIS number, which has its own cost and family. Leave it out", [.. CostOptions.All, ValueOptions.FamilyName]);
        return CostSequence.Oeis.FirstOrDefault(entry => which.Equals(entry.Id, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{which} is not one of the paper's entries. See adjprod sequence --list.");
    }

    private static ExitCode WriteList(Call call, Destination destination)
    {
        if (call.Parsed.GetValue(Which) is not null || destination.Format == Format.Bfile)
            throw new InputException("--list shows every entry, so it takes no sequence and writes no b-file. Leave one of them out.");
        call.Forbid("cannot go with --list. Leave one of them out", [.. CostOptions.All, ValueOptions.FamilyName, Terms]);
        var entries = CostSequence.Oeis;
        if (destination.Format == Format.Json)
        {
            destination.WriteJson(json => json.WriteObjects("sequences", entries, entry => WriteFields(json, entry)));
            return ExitCode.Done;
        }
        destination.WriteLines(destination.Format switch
        {
            Format.Csv => entries.Select(entry => Invariant($"{entry.Id},{entry.Offset},{entry.Description}")).Prepend("id,offset,description"),
            Format.Lines => entries.Select(entry => entry.Id!),
            _ => Text.Columns([["entry", "from n", "term n"], .. entries.Select(entry => new[] { entry.Id!, Invariant($"{entry.Offset}"), entry.Description + (entry.Caveat is null ? "" : " (matches its listed terms; defined otherwise)") })]),
        });
        return ExitCode.Done;
    }

    private static void WriteFields(System.Text.Json.Utf8JsonWriter json, CostSequence sequence)
    {
        json.WriteString("id", sequence.Id);
        json.WriteString("description", sequence.Description);
        json.WriteNumber("offset", sequence.Offset);
        json.WriteString("caveat", sequence.Caveat);
    }
}
