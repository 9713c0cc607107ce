using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>Frees a few trains, lays them again, and keeps the result by the rule of simulated annealing.</summary>
internal sealed class Annealer(Schedule schedule, SoloBounds solo, Router router, SeededRandom random)
{
    private const int MostFollowUps = 3;
    private const int BeamWidth = 4;

    // The chance of keeping a move that costs the same and adds changes. It lets the search cross plateaus.
    private const double KeepSideways = 0.1;

    // The router's estimates are rough, so a path is followed until it looks this much costlier than can be afforded.
    private const double PruningMargin = 1.1;

    // What a move's look-back is drawn from.
    private static readonly int[] LookBacks = [0, 1, 1, 2, 2, 3];

    private readonly Neighbourhood _neighbourhood = new(schedule, solo, random);

    // What a delayed train costs beyond what it would alone. It is a mean of square roots, so that one parked train cannot set it.
    private double _scale;

    /// <summary>How many moves it has tried.</summary>
    public long Moves { get; private set; }

    /// <summary>Measures the problem's scale on the present schedule. Unless told to start afresh, the scale only falls.</summary>
    public void Calibrate(bool afresh)
    {
        int delayed = 0;
        double roots = 0;
        for (int train = 0; train < schedule.TrainCosts.Length; train++)
        {
            double excess = ExcessOf(train);
            if (excess > 0)
            {
                delayed++;
                roots += Math.Sqrt(excess);
            }
        }

        double measured = Math.Pow(roots / Math.Max(1, delayed), 2);
        _scale = Math.Min(afresh ? double.MaxValue : _scale, measured);
    }

    /// <summary>Tries one move, and says whether it was kept.</summary>
    public bool Move(double heat)
    {
        Moves++;
        Score before = schedule.Score;
        ReadOnlySpan<Stretch> stretches = _neighbourhood.Choose();
        if (stretches.IsEmpty)
            return false;

        // Drawing the threshold first lets a move be given up as soon as it is past it.
        double ceiling = before.Cost - (heat * _scale * Math.Log(1 - random.NextDouble()));
        bool followsUp = random.Chance(Tuning.FollowUp);
        bool isKept = followsUp ? RebuildAndFollowUp(stretches, ceiling) : Rebuild(stretches, ceiling);
        if (isKept && schedule.Cost == before.Cost && schedule.Changes > before.Changes)
            isKept = heat > 0 && random.Chance(KeepSideways);

        if (isKept)
            schedule.Commit();
        else
            schedule.Undo();
        return isKept;
    }

    private double ExcessOf(int train) => schedule.TrainCosts[train] - solo.LeastCosts[train];

    // A good change often looks bad until the trains that it upsets further on have been laid again too.
    private bool RebuildAndFollowUp(ReadOnlySpan<Stretch> stretches, double ceiling)
    {
        if (!Rebuild(stretches, ceiling + (Tuning.FollowUpRoom * _scale)))
            return false;
        for (int followUp = 1; followUp <= MostFollowUps && schedule.Cost > ceiling; followUp++)
        {
            // The last must reach the ceiling. The others need only do no harm.
            double limit = followUp == MostFollowUps ? ceiling : schedule.Cost;
            ReadOnlySpan<Stretch> upset = _neighbourhood.ChooseUpset();
            if (upset.IsEmpty || !Rebuild(upset, limit))
                return false;
        }

        return schedule.Cost <= ceiling;
    }

    // Frees all the stretches, and then lays them one by one.
    private bool Rebuild(ReadOnlySpan<Stretch> stretches, double ceiling)
    {
        Span<double> savings = stackalloc double[stretches.Length];
        double savingsAhead = 0;
        for (int i = 0; i < stretches.Length; i++)
        {
            savings[i] = PossibleSaving(stretches[i]);
            savingsAhead += savings[i];
            schedule.Free(stretches[i]);
        }

        if (!schedule.Settle())
            return false;

        bool prunes = random.Chance(Tuning.Prune);
        var routing = new RoutingOptions
        {
            CountsQueues = random.Chance(Tuning.CountQueues),
            Width = BeamWidth,
            LookBack = LookBacks[random.Next(LookBacks.Length)],
        };
        for (int i = 0; i < stretches.Length; i++)
        {
            routing.PushFactor = random.LogUniform(Tuning.LeastPush, Tuning.MostPush);
            routing.NoiseSeconds = DrawNoise();
            if (prunes && !solo.HasSteps)
            {
                int train = schedule.Problem.Operations[stretches[i].Anchor].Train;
                double affordable = ExcessOf(train) + ceiling + savingsAhead - schedule.Cost;
                routing.MostExcess = (PruningMargin * affordable) + solo.TypicalRate;
            }

            savingsAhead -= savings[i];
            bool isLast = i == stretches.Length - 1;
            double limitOnTheWay = prunes ? ceiling + savingsAhead : double.PositiveInfinity;
            if (!router.Reinsert(stretches[i], routing, isLast ? ceiling : limitOnTheWay))
                return false;
        }

        return true;
    }

    private double DrawNoise() => random.Chance(Tuning.Noise)
        ? random.LogUniform(Tuning.LeastNoise, Tuning.MostNoise) * _scale / solo.TypicalRate
        : RoutingOptions.TieBreakingNoise;

    // Ghosts keep their old path, so the cost with ghosts is a lower bound only after allowing for a quicker one.
    private double PossibleSaving(Stretch stretch)
    {
        long present = 0;
        for (int o = stretch.Anchor; o != stretch.Rejoin; o = schedule.Events[o].Next)
            present += schedule.Problem.Operations[o].MinDuration;
        long quickest = solo.Remaining[stretch.Anchor] - solo.Remaining[stretch.Rejoin];
        return Math.Max(0, present - quickest) * (double)solo.RateFrom(stretch.Anchor);
    }
}
