using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json;

namespace AdjacentProducts.Web;

/// <summary>The entry point in the web worker. All work on users' values runs there, so the page never freezes and cancelling is just ending the worker.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Worker
{
    [JSExport]
    public static string Run(string request, byte[]? file) => JsonSerializer.Serialize(Answer(Settings.Parse(request), file), AnswerJson.Default.Answer);

    private static Answer Answer(Settings settings, byte[]? file)
    {
        try
        {
            var source = Source.Read(settings, settings["job"] == "test" ? "series" : "values", file);
            var work = new WorkOptions { Threads = 1, MaxMemory = 200_000_000, Progress = new Reporter() };
            var answer = settings["job"] switch
            {
                "test" => StatisticsJobs.Test(source, settings, work),
                "distribution" => StatisticsJobs.Distribute(source, settings, work),
                "download" => ArrangeJobs.Download(source, settings),
                _ => ArrangeJobs.Arrange(source, settings),
            };
            return answer with { Notices = [.. source.Reading.Notices, .. answer.Notices] };
        }
        catch (InputException problem)
        {
            return new() { Error = problem.Message };
        }
        catch (OutOfMemoryException)
        {
            return new() { Error = Source.TooLarge("This") };
        }
    }

    [JSImport("report", "worker")]
    private static partial void ReportToPage(double share);

    private sealed class Reporter : IProgress<double>
    {
        private double last;

        public void Report(double value)
        {
            if (Math.Abs(value - last) >= 0.02)
                ReportToPage(last = value);
        }
    }
}
