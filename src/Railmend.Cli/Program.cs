using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Railmend.Cli.Shell;

namespace Railmend.Cli;

/// <summary>Connects the command line to the process: its streams, its clock and its signals.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        long entered = Stopwatch.GetTimestamp();
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = utf8;

        long interrupted = 0;
        using var interruption = new CancellationTokenSource();
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

        // The application flushes these itself, where a failure can still be reported.
        var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 14);
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        var terminal = new Terminal(output, error)
        {
            ShowsProgress = !Console.IsErrorRedirected,
            Interruption = interruption.Token,
            Uptime = () => Uptime(Stopwatch.GetElapsedTime(entered)),
        };
        return Application.Run(args, terminal);

        // The first signal asks for the best plan so far, and the second ends the process as usual.
        // Wrappers such as timeout deliver one signal twice, which must not count as a second.
        void Interrupt(PosixSignalContext signal)
        {
            long first = Interlocked.CompareExchange(ref interrupted, Stopwatch.GetTimestamp(), 0);
            signal.Cancel = first == 0 || Stopwatch.GetElapsedTime(first) < TimeSpan.FromMilliseconds(100);
            interruption.Cancel();
        }
    }

    // The system's start time follows the wall clock and can be off, so it is believed only within a plausible start-up.
    private static TimeSpan Uptime(TimeSpan sinceMain)
    {
        using var process = Process.GetCurrentProcess();
        TimeSpan startUp = DateTime.Now - process.StartTime - sinceMain;
        return sinceMain + (startUp > TimeSpan.Zero && startUp < TimeSpan.FromSeconds(0.5) ? startUp : TimeSpan.FromSeconds(0.05));
    }
}
