using System.Text.RegularExpressions;

namespace AdjacentProducts.Input.Tests;

/// <summary>A file with the results that are right for it, as Samples/README.md describes.</summary>
public sealed record Sample(string Name, string Text, string[] Cases)
{
    private const string CaseMark = "??? ";
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Samples");

    public static Dictionary<string, Sample> All { get; } = Directory.GetFiles(Folder, "*.txt")
        .SelectMany(path => Regex.Split(File.ReadAllText(path), "^=== ", RegexOptions.Multiline).Skip(1))
        .Select(Parse)
        .ToDictionary(sample => sample.Name);

    public byte[] Bytes => Text == "" ? File.ReadAllBytes(Path.Combine(Folder, Name)) : Encoding.UTF8.GetBytes(Text);

    /// <summary>What is wrong with each case when these bytes stand for the file.</summary>
    public IEnumerable<string> Faults(byte[] bytes) =>
        from line in Cases
        let parts = line.Split("=> ", 2)
        let fault = Fault(bytes, Flags(parts[0]), parts[1].Split(" | "))
        where fault is not null
        select $"{parts[0]}=> {fault}";

    private static Sample Parse(string section)
    {
        string[] lines = section.Split('\n');
        string[] cases = [.. lines.Skip(1).TakeWhile(line => line.StartsWith(CaseMark, StringComparison.Ordinal))];
        string text = string.Join('\n', lines.Skip(1 + cases.Length));
        return new(lines[0], text, [.. cases.Select(line => line[CaseMark.Length..])]);
    }

    private static string Fault(byte[] bytes, ReadOptions options, string[] expected)
    {
        string[] refusals = Words("refused: ");
        Reading reading;
        try
        {
            reading = Read(bytes, options);
        }
        catch (InputException problem)
        {
            return refusals.Length > 0 && refusals.All(problem.Message.Contains) ? null : problem.Message;
        }
        string notices = string.Join(' ', reading.Notices);
        bool hasValues = !expected[0].Contains(':');
        bool isRight = hasValues ? reading.Values.SequenceEqual(Numbers(expected[0])) : refusals.Length == 0;
        bool isTold = Words("notice: ").All(notices.Contains) && !Words("no notice: ").Any(notices.Contains);
        return isRight && isTold ? null : $"{reading.Values} ({notices})";

        string[] Words(string key) =>
            [.. from part in expected where part.StartsWith(key, StringComparison.Ordinal) select part[key.Length..]];
    }
}
