using AdjacentProducts;

// Counts the table that makes Bartels's test instant. Run it from the root of the repository.
const string Target = "src/AdjacentProducts/Randomness/BartelsTable.txt";

var sizes = Enumerable.Range(BartelsTable.Smallest, BartelsTable.Largest - BartelsTable.Smallest + 1);
File.WriteAllText(Target, string.Concat(sizes.Select(n => BartelsTable.Line(n, Distribution.Exact(BartelsTable.Ranks(n), new())) + "\n")));
Console.WriteLine($"Wrote {Target}.");
