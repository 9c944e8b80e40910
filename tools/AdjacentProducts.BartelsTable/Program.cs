using System.Text;
using AdjacentProducts;
using AdjacentProducts.Cli;

// Counts the rows that a table of Bartels's statistic lacks. After an interruption, the same command carries on.
if (args is not [var table, var largestText, var checkpoints] || !int.TryParse(largestText, out int largest))
{
    Console.Error.WriteLine("Give the table's file, the largest number of ranks, and a folder for checkpoints.");
    return 2;
}

try
{
    List<string> rows = File.Exists(table) ? [.. File.ReadLines(table)] : [];
    for (int n = BartelsTable.Smallest + rows.Count; n <= largest; n++)
    {
        var counted = Count(n, Path.GetFullPath(Path.Combine(checkpoints, Invariant($"{n}"))));
        string row = BartelsTable.Line(n, counted);
        Console.WriteLine(Invariant($"{n}: total, extremes, mean and variance are right; {SampleCheck.Run(n, row)}."));
        rows.Add(row);
        byte[] text = Encoding.ASCII.GetBytes(string.Join('\n', rows) + '\n');
        WholeFile.Write(Path.GetFullPath(table), stream => stream.Write(text), CancellationToken.None);
    }
    return 0;
}
catch (InputException problem)
{
    Console.Error.WriteLine(problem.Message);
    return 2;
}

static Distribution Count(int n, string path)
{
    var plan = BartelsTable.Plan(n);
    var folder = new CheckpointFolder(path, plan, about: Invariant($"Bartels's statistic of {n} ranks"));
    var work = new WorkOptions { MaxTime = TimeSpan.MaxValue };
    while (plan.Missing(folder.Pieces) is { IsEmpty: false } next)
    {
        Console.WriteLine(Invariant($"{n}: counting {next.Length} of {plan.PieceCount} pieces, {plan.Estimate(next, work)}."));
        plan.Evaluate(next, folder.Save, work);
    }
    return plan.Combine(folder.Pieces, work);
}
