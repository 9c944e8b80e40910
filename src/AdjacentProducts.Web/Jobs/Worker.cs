using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

namespace AdjacentProducts.Web;

/// <summary>
/// The entry point in the web worker. All work on users' values runs there, so the page never freezes, and
/// cancelling is just ending the worker.
/// </summary>
[SupportedOSPlatform("browser")]
internal static partial class Worker
{
    /// <summary>The job whose report the page shows. Its files are made only when they are asked for.</summary>
    private static Job? latest;

    [JSExport]
    public static string Run(string request, byte[]? bytes)
    {
        var settings = Settings.Parse(request);
        if (settings.Text("download") is { } name)
            return new Report { Saved = latest?.Save(name) }.ToJson();

        var file = settings.Text("file") is { } fileName ? new GivenFile(fileName, bytes) : null;
        latest = Job.For(settings);
        return latest.Run(file, new Messenger()).ToJson();
    }

    [JSImport("reportProgress", "worker")]
    private static partial void ReportProgress(double share);

    [JSImport("reportDraft", "worker")]
    private static partial void ReportDraft(string json);

    private sealed class Messenger : IJobListener
    {
        private const double LeastStep = 0.05;
        private double last;

        public void Report(double value)
        {
            if (Math.Abs(value - last) < LeastStep)
                return;
            last = value;
            ReportProgress(value);
        }

        public void Show(Report draft) => ReportDraft(draft.ToJson());
    }
}
