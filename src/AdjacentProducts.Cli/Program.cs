using System.Runtime.InteropServices;
using System.Text;
using AdjacentProducts.Cli;
using Microsoft.Win32.SafeHandles;

if (OperatingSystem.IsWindows())
    Console.OutputEncoding = Encoding.UTF8;
using var interruption = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => interruption.Cancel());
var error = new StreamWriter(Console.OpenStandardError()) { AutoFlush = true, NewLine = "\n" };
return App.Run(args, new(Console.OpenStandardInput, OpenOutput(), error, interruption.Token)
{
    ShowsProgress = !Console.IsErrorRedirected,
    OutputWidth = Columns() ?? (Console.IsOutputRedirected ? null : Console.WindowWidth),
    ErrorWidth = Console.IsErrorRedirected ? null : Columns() ?? Console.WindowWidth,
});

static int? Columns() => int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), out int columns) && columns > 0 ? columns : null;

// Long work watches the token. Whatever cannot, such as a wait for input, is cut off soon after.
void Interrupt(PosixSignalContext context)
{
    context.Cancel = true;
    interruption.Cancel();
    _ = Task.Delay(500).ContinueWith(_ => Environment.Exit((int)ExitCode.Interrupted), TaskScheduler.Default);
}

// The console's own stream hides a closed pipe, so a long listing would run on unread.
static Stream OpenOutput() =>
    !OperatingSystem.IsWindows() && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe ? pipe : Console.OpenStandardOutput();
