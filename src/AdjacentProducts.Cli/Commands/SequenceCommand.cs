using System.Text.Json;

namespace AdjacentProducts.Cli;

internal sealed class SequenceCommand() : Subcommand(
    "sequence",
    "The least, greatest or mean cost, or the range, for ever more terms of a family; or an OEIS entry from the paper.",
    [
        "sequence min --cost loop --family odd --terms 10",
        "sequence A393145 --terms 10000 --format bfile",
        "sequence --list",
    ],
    [Which, .. CostOptions.All, ValueOptions.FamilyName, Terms, List],
    [Format.Text, Format.Json, Format.Csv, Format.Lines, Format.Bfile])
{
    private const int DefaultTerms = 20;
    private const int MostTerms = 1_000_000;

    private static readonly Argument<string?> Which = new("which")
    {
        Description = "min, max, range, mean, or an OEIS number such as A393145.",
        Arity = ArgumentArity.ZeroOrOne,
        CompletionSources = { "min", "max", "range", "mean" },
    };

    private static readonly Option<string> Terms = new("--terms")
    {
        Description = Invariant($"How many terms (default: {DefaultTerms})."),
        HelpName = "count",
    };

    private static readonly Option<bool> List = new("--list") { Description = "Show the OEIS entries." };

    protected override ExitCode Run(Call call, Destination destination)
    {
        if (call.Get(List))
            WriteEntries(call, destination);
        else
            WriteTerms(call, destination, Choose(call));
        return ExitCode.Done;
    }

    private static CostSequence Choose(Call call)
    {
        if (call.Parsed.GetValue(Which) is not { } word)
            throw new InputException("Which sequence? Give min, max, range, mean or an OEIS number; --list shows those.");
        string which = ValueOptions.NoOption(call, word);
        bool isOeisNumber = which is ['A' or 'a', >= '0' and <= '9', ..];
        if (!isOeisNumber)
        {
            var quantities = Enum.GetValues<Quantity>().ToDictionary(Wording.Keyword);
            var quantity = Choice.Meaning("The sequence", which, quantities);
            return new(quantity, CostOptions.Read(call), ValueOptions.ReadFamily(call) ?? Family.Naturals);
        }
        call.Forbid(
            "cannot go with an OEIS number, which has its own cost and family. Leave it out",
            [.. CostOptions.All, ValueOptions.FamilyName]);
        return CostSequence.Oeis.FirstOrDefault(entry => which.Equals(entry.Id, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{which} is not one of the paper's entries. See adjprod sequence --list.");
    }

    private static void WriteTerms(Call call, Destination destination, CostSequence sequence)
    {
        int count = (int)(call.Integer(Terms, 1, MostTerms) ?? DefaultTerms);
        var values = WorkFlags.Run(call, "Computing", work => sequence.Take(count, work));
        var terms = values.Select((value, index) => (N: sequence.Offset + index, Value: value));
        if (destination.Format == Format.Bfile)
            RequireIntegers(terms);
        if (sequence.Caveat is { } caveat)
            call.Notice(caveat);

        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json =>
                {
                    WriteFields(json, sequence);
                    json.WriteExactArray("terms", values);
                });
                break;
            case Format.Bfile:
                destination.WriteLines(terms.Select(term => Invariant($"{term.N} {term.Value}")));
                break;
            case Format.Csv:
                destination.WriteLines(terms.Select(term => Invariant($"{term.N},{term.Value}")).Prepend("n,term"));
                break;
            case Format.Lines:
                destination.WriteLines(values.Select(value => value.ToString()));
                break;
            default:
                var rows = terms.Select(term => new[] { Invariant($"{term.N}"), Wording.Exact(term.Value) });
                destination.WriteLines([sequence.ToString(), .. Text.Columns([["n", "term"], .. rows])]);
                break;
        }
    }

    private static void RequireIntegers(IEnumerable<(int N, Rational Value)> terms)
    {
        foreach (var (n, value) in terms)
        {
            if (!Rational.IsInteger(value))
                throw new InputException(Invariant($"A b-file holds integers, but term {n} is {Wording.Exact(value)}. Use --format csv."));
        }
    }

    private static void WriteEntries(Call call, Destination destination)
    {
        if (call.Parsed.GetValue(Which) is not null || destination.Format == Format.Bfile)
            throw new InputException("--list shows every entry, so it takes no sequence and writes no b-file. Leave one of them out.");
        call.Forbid(
            "cannot go with --list. Leave one of them out",
            [.. CostOptions.All, ValueOptions.FamilyName, Terms]);
        var entries = CostSequence.Oeis;
        switch (destination.Format)
        {
            case Format.Json:
                destination.WriteJson(json =>
                    json.WriteObjects("sequences", entries, entry => WriteFields(json, entry)));
                break;
            case Format.Csv:
                var rows = entries.Select(entry => Invariant($"{entry.Id},{entry.Offset},{entry.Description}"));
                destination.WriteLines(rows.Prepend("id,offset,description"));
                break;
            case Format.Lines:
                destination.WriteLines(entries.Select(entry => entry.Id!));
                break;
            default:
                destination.WriteLines(Text.Columns([["entry", "from n", "term n"], .. entries.Select(TableRow)]));
                break;
        }
    }

    private static string[] TableRow(CostSequence entry)
    {
        string caveat = entry.Caveat is null ? "" : " (matches its listed terms; defined otherwise)";
        return [entry.Id!, Invariant($"{entry.Offset}"), entry.Description + caveat];
    }

    private static void WriteFields(Utf8JsonWriter json, CostSequence sequence)
    {
        json.WriteString("id", sequence.Id);
        json.WriteString("description", sequence.Description);
        json.WriteNumber("offset", sequence.Offset);
        json.WriteString("caveat", sequence.Caveat);
    }
}
