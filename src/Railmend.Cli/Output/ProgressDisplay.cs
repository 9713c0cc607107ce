using System.Diagnostics;
using System.Runtime.CompilerServices;
using Railmend.Cli.Shell;
using Spectre.Console;

namespace Railmend.Cli.Output;

/// <summary>A line on standard error that shows the best cost while a method works, if a person is watching.</summary>
internal sealed class ProgressDisplay : IProgress<SolveProgress>
{
    /// <summary>How often the line changes. A method that is done sooner shows nothing, and never loads the display's library.</summary>
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private volatile string _best = "looking for a first plan";

    public static T While<T>(Terminal terminal, SolveOptions options, Func<SolveOptions, T> solve)
    {
        if (!terminal.ShowsProgress)
            return solve(options);

        var display = new ProgressDisplay();
        Task<T> work = Task.Factory.StartNew(
            () => solve(options with { Progress = display }),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        if (!EndsSoon(work))
            display.Show(terminal, work);
        return work.GetAwaiter().GetResult();
    }

    public void Report(SolveProgress value) =>
        _best = $"best cost {Figures.Cost(value.Cost)}, found at {Figures.Tenths(value.Elapsed.TotalSeconds)} s";

    private static bool EndsSoon(Task work) => Task.WaitAny([work], Tick) == 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Show(Terminal terminal, Task work)
    {
        // The library judges by the standard streams whether it may animate, but only standard error matters here.
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Ansi = Environment.GetEnvironmentVariable("TERM") == "dumb" ? AnsiSupport.No : AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
        });

        // A second Ctrl-C ends the process at once, so the display must have given the cursor back by then.
        console.Status().Start(Line(), status =>
        {
            while (!EndsSoon(work) && !terminal.Interruption.IsCancellationRequested)
                status.Status(Line());
        });
    }

    private string Line() => $"{_clock.Elapsed.TotalSeconds:0.0} s: {_best}. Ctrl-C takes the best so far.";
}
