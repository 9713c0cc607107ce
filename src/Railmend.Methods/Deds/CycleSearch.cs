using Railmend.Engine;
using Railmend.Methods.Common;
using Railmend.Methods.Deds.Priorities;
using Railmend.Methods.Deds.Simulating;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Deds;

/// <summary>The second stage: simulates again and again until a stopping rule holds, and keeps the best times.</summary>
internal sealed class CycleSearch(Scenario scenario, Ranking ranking, DedsSettings settings, MethodContext context)
{
    // A plan a little late is worth more than none.
    private const double GraceSeconds = 0.5;

    private readonly RailwayModel _railway = new(scenario);
    private readonly Aim _aim =
        settings.Model ?? (scenario.Objective == Objective.StationSatisfaction ? Aim.Satisfaction : Aim.Punctuality);

    public Timing? Best { get; private set; }

    /// <summary>Each cycle that surpassed all before it.</summary>
    public List<Cycle> Gains { get; } = [];

    public int Cycles { get; private set; }

    public long ClockSteps { get; private set; }

    public void Run()
    {
        int[][] groups = Precedence.ByClass(_railway, ranking.Classes);
        Simulate(groups, random: null);

        // A train that is fitted alone around finished ones always gets through, where a class of them may keep undoing each other.
        if (Best is null)
            Simulate(Precedence.OneByOne(_railway, ranking.Weights), random: null);

        var random = new SeededRandom(context.Options.Seed);
        long most = settings.IsRandom ? Math.Min(settings.Cycles, context.Options.Iterations ?? long.MaxValue) : 1;
        while (Cycles < most && Cycles - (Gains.LastOrDefault()?.Number ?? 0) < settings.Patience && !context.IsOver)
            Simulate(groups, random);

        if (Best is not null)
            context.Report(Gains[^1].Cost, 0);
    }

    private bool MustStop() => context.IsOver && (Best is not null || context.Cancellation.IsCancellationRequested
        || context.Elapsed.TotalSeconds > context.Deadline + GraceSeconds);

    private void Simulate(int[][] groups, SeededRandom? random)
    {
        var simulation = new Simulation(_railway, new Dispatcher(_railway, ranking.Weights, _aim, random), settings.Jumps);
        int[]? booked = simulation.Run(groups, MustStop);
        (Cycles, ClockSteps) = (Cycles + 1, ClockSteps + simulation.Steps);
        context.Count(1);
        if (booked is null)
            return;

        int[][] times = _railway.ByTrain(booked);
        var cycle = Cycle.Of(Cycles, scenario, ranking.Weights, times);
        if (Best is not null && !cycle.Beats(Gains[^1], settings.Model))
            return;

        // A train that the past has left short of time goes on regardless. Only the checker knows whether that is excused.
        Timing timing = Platforming.WithTracks(scenario, Timing.Of(times));
        if (Checker.Check(scenario, timing).Count > 0)
            return;

        Best = timing;
        Gains.Add(cycle);

        // A gain under one of the paper's models may raise the scenario's cost.
        if (settings.Model is null)
            context.Report(cycle.Cost, 0);
    }
}
