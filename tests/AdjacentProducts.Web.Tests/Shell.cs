using System.Diagnostics;

namespace AdjacentProducts.Web.Tests;

/// <summary>Runs what the page says to run: the real command, from a real shell.</summary>
internal static class Shell
{
    /// <summary>The output of a command line, in a new folder that holds the files.</summary>
    public static string Run(string line, params GivenFile[] files)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The page writes its commands for a POSIX shell.");
        var folder = Directory.CreateTempSubdirectory("adjprod-command");
        try
        {
            foreach (var file in files)
                File.WriteAllBytes(Path.Combine(folder.FullName, file.Name), file.Bytes);
            var start = new ProcessStartInfo("sh", ["-c", $"adjprod() {{ dotnet \"$TOOL\" \"$@\"; }}; {line}"])
            {
                WorkingDirectory = folder.FullName,
                Environment = { ["TOOL"] = Path.Combine(AppContext.BaseDirectory, "adjprod.dll") },
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            using var process = Process.Start(start);
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.True(process.ExitCode == 0, $"{line}\n{errors.Result}");
            return output;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
