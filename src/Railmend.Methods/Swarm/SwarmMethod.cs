using Railmend.Deriving;
using Railmend.Methods.Common;
using Railmend.Methods.Optimisers;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Swarm;

/// <summary>The particle swarms of Qin and Meng, 2023, over arrival and departure times.</summary>
internal sealed class SwarmMethod : Method
{
    private readonly ParticleSwarm _swarm;
    private readonly int _generations;
    private readonly bool _fromTimetable;
    private readonly double _spread;

    private SwarmMethod(string name, Parameters p, Func<ParticleSwarm, ParticleSwarm> extend)
        : base(name)
    {
        _generations = p.Whole("generations", 300, 0, 1_000_000_000, "How often the swarm moves.");
        _swarm = extend(new ParticleSwarm(
            p.Whole("population", 64, 2, 10_000, "The number of particles."),
            p.Number("inertia", 0.729, 0, 1, "The share of its velocity that a particle keeps."),
            p.Number("c1", 2, 0, 10, "The pull towards a particle's own best position."),
            p.Number("c2", 2, 0, 10, "The pull towards a leader's best position."),
            60 * p.Number("max-speed", 10, 0.1, 1440, "The most minutes by which a time moves in one generation.")));
        _fromTimetable = p.Word("start", ["timetable", "scattered"], "Whether the first particle is the timetable.") == "timetable";
        _spread = 60 * p.Number("spread", 10, 0, 1440, "The most minutes, beyond its delay, by which a first particle moves a train.");
    }

    public static SwarmMethod Classic(Parameters p) => new("pso", p, swarm => swarm);

    public static SwarmMethod HybridFuzzy(Parameters p) => new("hfpso", p, swarm => swarm with
    {
        Crossover = p.Number("crossover", 0.2, 0, 1, "The chance that a particle is crossed with another in a generation."),
        LeaderWeights = new LeaderWeights(
            p.Whole("charismatic", 3, 1, 100, "How many of the best particles lead the swarm."),
            Enum.Parse<Membership>(
                p.Word("membership", ["triangle", "trapezoid", "gaussian", "bell", "sigmoid"], "How charisma falls as cost rises."),
                ignoreCase: true),
            p.Number("width", 0.1, 0.0001, 100, "The share by which a leader costs more than the best when its charisma is a half.")),
    });

    internal override Features Honoured =>
        Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths | Features.ClosedPlatforms;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        var wishes = new WishedTimes(scenario);
        var run = new OptimiserRun<double>(wishes.Dimension, wishes.Repair, context, long.MaxValue, _generations);
        Finding<Timing>? rescue = null;
        _swarm.Minimise(run, Starts());
        return wishes.Best is { } best ? new Finding<Timing>(best, 0) : rescue ?? Rescue(scenario, context);

        IEnumerable<double[]> Starts()
        {
            IEnumerable<double[]> scattered = wishes.Scattered(_spread, run.Random);
            yield return _fromTimetable ? wishes.PositionOf(Timetable(scenario, context)) : scattered.First();

            // An invalid particle becomes a copy of the best, so the swarm needs one valid particle to begin with.
            if (wishes.Best is null && (rescue = Rescue(scenario, context)).Result is { } valid)
            {
                context.Report(wishes.Offer(valid), 0);
                yield return wishes.PositionOf(valid);
            }

            foreach (double[] position in scattered)
                yield return position;
        }
    }

    private static Timing Timetable(Scenario scenario, MethodContext context) =>
        context.Options.Start is { } earlier ? EarlierPlan.TimingOf(scenario, earlier, context.Warnings) : Timing.Planned(scenario);

    private Finding<Timing> Rescue(Scenario scenario, MethodContext context)
    {
        Finding<Timing> finding = KeepOrder.Find(scenario, context);
        if (finding.Result is not null)
            context.Warnings.Add($"The first particle of {Name} has no valid times, so the swarm starts from the plan of keep-order.");
        return finding with { Bound = 0 };
    }
}
