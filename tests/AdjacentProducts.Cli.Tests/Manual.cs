using System.Text.RegularExpressions;

namespace AdjacentProducts.Cli.Tests;

/// <summary>The README, the package's README and the pages under docs.</summary>
public static class Manual
{
    public const string PackageReadme = "src/AdjacentProducts/README.md";

    public static string[] Pages { get; } = ["README.md", PackageReadme, .. Docs()];

    public static string Read(string path) => File.ReadAllText(Path.Combine(Repository, path));

    /// <summary>The text of every code block in this language, page by page.</summary>
    public static IEnumerable<string> Blocks(string language) => Pages
        .SelectMany(page => Regex.Matches(Read(page), $"(?ms)^```{language}\n(.*?)^```"))
        .Select(block => block.Groups[1].Value);

    private static IEnumerable<string> Docs() => Directory.GetFiles(Path.Combine(Repository, "docs"), "*.md")
        .Order()
        .Select(path => $"docs/{Path.GetFileName(path)}");
}
