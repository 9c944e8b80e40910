using System.Text;

namespace AdjacentProducts.Cli.Tests;

public sealed record Outcome(int Code, string Output, string Error)
{
    public JsonElement Json() => JsonDocument.Parse(Output).RootElement;
}

/// <summary>Runs the command inside the test's process.</summary>
public static class Shell
{
    public static string Repository { get; } = FindRoot(AppContext.BaseDirectory);

    public static Outcome Run(string line, string input = "", Stream output = null, bool interrupted = false, int? width = null)
    {
        var (captured, error) = (new MemoryStream(), new StringWriter { NewLine = "\n" });
        int code = App.Run([.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(line)], new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output ?? captured, error, new(interrupted)) { OutputWidth = width, ErrorWidth = width });
        return new(code, Encoding.UTF8.GetString(captured.ToArray()), error.ToString());
    }

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Directory.Packages.props")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
