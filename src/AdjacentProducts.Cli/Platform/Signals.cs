using System.Runtime.InteropServices;

namespace AdjacentProducts.Cli;

/// <summary>Turns the signals that end a process into a cancellation, so that drafts are removed first.</summary>
/// <remarks>The handlers last as long as the process, so that no signal finds them half gone.</remarks>
internal static class Signals
{
    private const int HangUp = 1;
    private const int Interrupt = 2;
    private const int Quit = 3;
    private const int Alarm = 14;
    private const int Terminate = 15;
    private const int ProcessorTimeLimit = 24;
    private const int FileSizeLimit = 25;

    /// <summary>A shell reports a process that a signal ended as this plus the signal's number.</summary>
    private const int ExitCodeBase = 128;

    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);
    private static readonly CancellationTokenSource Source = new();
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static CancellationToken Cancellation => Source.Token;

    /// <summary>The exit code for the signal that came.</summary>
    public static int Code { get; private set; } = ExitCodeBase + Interrupt;

    public static void Listen()
    {
        StopOn(PosixSignal.SIGHUP, HangUp);
        StopOn(PosixSignal.SIGINT, Interrupt);
        StopOn(PosixSignal.SIGQUIT, Quit);
        StopOn(PosixSignal.SIGTERM, Terminate);
        if (OperatingSystem.IsWindows())
            return;
        StopOn((PosixSignal)Alarm, Alarm);
        StopOn((PosixSignal)ProcessorTimeLimit, ProcessorTimeLimit);
        // With this signal ignored, the write fails as it does on a full disk.
        Registrations.Add(PosixSignalRegistration.Create((PosixSignal)FileSizeLimit, context => context.Cancel = true));
    }

    private static void StopOn(PosixSignal signal, int number) =>
        Registrations.Add(PosixSignalRegistration.Create(signal, context => Stop(context, number)));

    // Long work watches the token. Whatever cannot, such as a wait for input, is cut off soon after.
    private static void Stop(PosixSignalContext context, int number)
    {
        context.Cancel = true;
        Code = ExitCodeBase + number;
        Source.Cancel();
        _ = Task.Delay(Grace).ContinueWith(_ => Environment.Exit(Code), TaskScheduler.Default);
    }
}
