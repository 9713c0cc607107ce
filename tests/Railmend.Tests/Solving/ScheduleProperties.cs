using Railmend.Compiling;
using Railmend.Engine;
using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;
using Railmend.Engine.Search;
using Railmend.Testing;

namespace Railmend.Tests.Solving;

/// <summary>What a schedule keeps up to date piece by piece is what it would work out from scratch.</summary>
public class ScheduleProperties
{
    private const Extras Everything = Extras.All | Extras.Layout;
    private const int Moves = 60;

    [Theory]
    [InlineData(Past.None, 0)]
    [InlineData(Past.None, 30)]
    [InlineData(Past.Now, 0)]
    [InlineData(Past.Reported, 0)]
    public void It_holds_after_every_step_on_scenarios(Past past, double reorderGain) =>
        ScenarioGenerator.Small(past, Everything).ForAll(60, scenario => TakeEveryKindOfStep(RunOf(scenario, reorderGain)));

    [Theory]
    [InlineData(Past.None)]
    [InlineData(Past.Reported)]
    public void It_holds_where_many_events_share_a_second(Past past) =>
        ScenarioGenerator.Of(trains: 6, stations: 5, unit: 1, past, Everything)
            .ForAll(60, scenario => TakeEveryKindOfStep(RunOf(scenario)));

    [Fact]
    public void It_holds_after_every_step_on_displib_problems() =>
        TinyDisplib.Problems.ForAll(200, problem => TakeEveryKindOfStep(RunOf(DisplibCompiler.Compile(problem), [])));

    [Fact]
    public void It_holds_for_trains_that_hold_several_blocks() => DisplibSearchTests.ProblemsWithLongTrains
        .ForAll(20, problem => TakeEveryKindOfStep(RunOf(DisplibCompiler.Compile(problem), [])));

    [Fact]
    public void It_holds_throughout_a_search_on_two_threads() => ScenarioGenerator.Small(Past.None, Everything).ForAll(12, scenario =>
    {
        SearchRun run = RunOf(scenario, threads: 2);

        if (CanRun(run))
            new SearchDriver(run, prover: null).Run();
    });

    [Fact]
    public void Loads_insertions_restores_and_moves_both_kept_and_undone_are_observed()
    {
        Problem problem = DisplibCompiler.Compile(DisplibSearchTests.ProblemsWithLongTrains.Cases(1).Single());
        int observed = 0;
        var worker = new Worker(new SearchRun(problem, Context(threads: 1)) { OnSettled = _ => observed++ }, 0);

        Assert.True(worker.TryConstruct(new(), attempts: 1));
        Assert.True(observed >= 1 + problem.TrainCount);

        observed = 0;
        worker.Adopt(worker.Schedule.TakeSnapshot());
        int kept = Enumerable.Range(0, Moves).Count(_ => worker.Annealer.Move(heat: 0));

        Assert.InRange(kept, 1, Moves - 1);
        Assert.Equal(1 + Moves, observed);
    }

    [Theory]
    [InlineData("time", "its orders put it at")]
    [InlineData("position", "has a position below")]
    [InlineData("cause", "has the cause")]
    [InlineData("path", "the path breaks")]
    [InlineData("ring", "ring")]
    [InlineData("cost", "costs")]
    [InlineData("snapshot", "the next snapshot")]
    public void A_corrupted_schedule_is_caught(string part, string complaint)
    {
        var compiled = ScenarioCompiler.Compile(Meet());
        var schedule = new Schedule(compiled.Problem);
        Assert.True(schedule.Load(compiled.AsPlanned()));
        schedule.TakeSnapshot();
        schedule.Verify();

        Corrupt(schedule, part);

        Assert.Contains(complaint, Assert.Throws<InvalidOperationException>(schedule.Verify).Message, StringComparison.Ordinal);
    }

    //  A ----- B ----- C      single track, and both trains want the section from B to C
    private static Scenario Meet() => Line.SingleTrack("A", "B", "C").Train("down", "A", "08:00").Train("up", "C", "08:05");

    private static void Corrupt(Schedule schedule, string part)
    {
        ref Event exit = ref schedule.Events[schedule.Problem.ExitOf(0)];
        ref Slot slot = ref schedule.Slots[Array.FindIndex(schedule.Slots, each => each.IsLinked)];
        _ = part switch
        {
            "time" => exit.Time++,
            "position" => exit.Position = 0,
            "cause" => exit.Cause = schedule.Problem.EntryOf(1),
            "path" => exit.Previous = Schedule.None,
            "ring" => slot.Before = Schedule.None,
            "cost" => schedule.TrainCosts[0]++,
            _ => exit.Position++,
        };
    }

    private static SolveContext Context(int threads) => new(new SolveLimits(null, Iterations: 500, threads, Seed: 1), default);

    private static SearchRun RunOf(Scenario scenario, double reorderGain = 0, int threads = 1)
    {
        var compiled = ScenarioCompiler.Compile(scenario, null, reorderGain);
        return RunOf(compiled.Problem, [compiled.AsPlanned], threads);
    }

    private static SearchRun RunOf(Problem problem, Func<Step[][]>[] starts, int threads = 1) =>
        new(problem, Context(threads)) { Starts = starts, OnSettled = schedule => schedule.Verify() };

    private static bool CanRun(SearchRun run) => double.IsFinite(run.Solo.Bound);

    // The driver stops at a schedule that meets the bound, as most small ones soon do. This goes on regardless.
    private static void TakeEveryKindOfStep(SearchRun run)
    {
        if (!CanRun(run))
            return;
        var worker = new Worker(run, 0);
        if (worker.LoadStart())
            worker.Record();
        if (worker.TryRepair(SearchDriver.RepairRouting(0)))
            worker.Record();
        if (worker.TryConstruct(new(), attempts: 3))
            worker.Record();
        if (worker.Best is not { } first)
            return;

        worker.Adopt(first);
        worker.Annealer.Calibrate(afresh: true);
        for (int move = 0; move < Moves; move++)
        {
            if (worker.Annealer.Move(heat: 2))
                worker.Record();
        }

        worker.Record(worker.Mix(first, worker.Schedule.TakeSnapshot()));
        int movesLeft = Moves;
        new Rollout(run, worker, () => movesLeft-- > 0).TryFrom(worker.Best);
        new ChangeMinimiser(run, worker).Run();
    }
}
