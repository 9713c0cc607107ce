using Railmend.Cli.Output;
using Railmend.Cli.Shell;

namespace Railmend.Cli.Trials;

/// <summary>Runs a line-up on one problem after another, one run at a time so that none takes a core from another.</summary>
/// <param name="lineup">The contenders and their limits.</param>
/// <param name="terminal">Takes a line of progress for each run.</param>
/// <param name="plans">Where the cheapest strict plan of each problem goes, if anywhere.</param>
internal sealed class Tournament(Lineup lineup, Terminal terminal, OutputFolder? plans)
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromMilliseconds(200);

    private readonly List<Trial> _trials = [];
    private readonly HashSet<string> _warm = [];

    public IReadOnlyList<Trial> Trials => _trials;

    public List<string> Warnings { get; } = [];

    public bool IsInterrupted => terminal.Interruption.IsCancellationRequested;

    /// <summary>Gives every contender its first seed before any has its second, so that an interrupted comparison is still even.</summary>
    public void Run(Subject subject)
    {
        double best = double.PositiveInfinity;
        for (int round = 0; round < lineup.Seeds; round++)
        {
            foreach (Contender contender in lineup.Contenders)
            {
                Prepare(subject, contender);
                if (IsInterrupted)
                    return;
                (Trial trial, Action<string>? save) = subject.Run(contender, OptionsFor(subject, round), terminal.Interruption);
                if (IsInterrupted)
                    return;

                Add(trial);
                if (plans is not null && trial is { Cost: double cost, Concedes: false } && cost < best)
                {
                    best = cost;
                    save?.Invoke(plans.PathOf($"{subject.Name}.plan.json"));
                }
            }
        }
    }

    /// <summary>Enters a problem that could not be read as lost by all.</summary>
    public void Forfeit(string problem, string fault)
    {
        foreach (Contender contender in lineup.Contenders)
            Add(new Trial(problem, contender.Label, lineup.Options.Seed) { Fault = fault });
    }

    private SolveOptions OptionsFor(Subject subject, int round) => lineup.Options with
    {
        Seed = unchecked(lineup.Options.Seed + round),
        TimeLimit = lineup.Options.TimeLimit is { } limit
            ? TimeSpan.FromTicks(Math.Max((limit - subject.Reading).Ticks, limit.Ticks / 10))
            : null,
    };

    // Otherwise a method's first run would pay for loading its code, and any run for the garbage of the one before.
    private void Prepare(Subject subject, Contender contender)
    {
        if (lineup.Options.Iterations is null && _warm.Add(contender.Method.Name))
            subject.Run(contender, lineup.Options with { TimeLimit = WarmUp }, terminal.Interruption);
        GC.Collect();
    }

    private void Add(Trial trial)
    {
        _trials.Add(trial);
        string result = trial.Cost is double cost
            ? FormattableString.Invariant($"{Figures.Cost(cost)}{(trial.IsProven ? ", proven" : "")} in {trial.Seconds:0.00} s")
            : "no plan";
        terminal.Tell($"{trial.Problem}, {trial.Contender}, seed {trial.Seed}: {result}");
        if (trial.Fault is not null && $"{trial.Problem}, {trial.Contender}: {trial.Fault}" is var warning && !Warnings.Contains(warning))
            Warnings.Add(warning);
    }
}
