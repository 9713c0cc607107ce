using Railmend.Engine.Problems;
using Railmend.Engine.Routing;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>Frees a few trains, lays them again, and keeps the result by the rule of simulated annealing.</summary>
internal sealed class Annealer(Schedule schedule, SoloBounds solo, Router router, SeededRandom random)
{
    private const int MostFollowUps = 3;
    private const int Width = 4;

    private readonly Neighbourhood _neighbourhood = new(schedule, solo, random);

    // What a delayed train costs beyond what it would alone. It is a mean of square roots, so that one parked train cannot set it.
    private double _scale;

    /// <summary>How many moves it has tried.</summary>
    public long Moves { get; private set; }

    /// <summary>Measures the problem's scale on the present schedule. Unless told to start afresh, the scale only falls.</summary>
    public void Calibrate(bool afresh)
    {
        (int delayed, double sum) = (0, 0);
        for (int train = 0; train < schedule.TrainCosts.Length; train++)
        {
            if (schedule.TrainCosts[train] - solo.LeastCosts[train] is > 0 and var excess)
                (delayed, sum) = (delayed + 1, sum + Math.Sqrt(excess));
        }

        _scale = Math.Min(afresh ? double.MaxValue : _scale, Math.Pow(sum / Math.Max(1, delayed), 2));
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
        bool kept = (random.Chance(Tuning.FollowUp) ? RebuildAndRepair(stretches, ceiling) : Rebuild(stretches, ceiling))
            && (schedule.Cost != before.Cost || schedule.Changes <= before.Changes || (heat > 0 && random.Chance(0.1)));
        if (kept)
            schedule.Commit();
        else
            schedule.Undo();
        return kept;
    }

    // A good change often looks bad until the trains that it upsets further on have been laid again too.
    private bool RebuildAndRepair(ReadOnlySpan<Stretch> stretches, double ceiling)
    {
        double room = ceiling + (Tuning.FollowUpRoom * _scale);
        if (!Rebuild(stretches, room))
            return false;
        for (int link = 0; link < MostFollowUps && schedule.Cost > ceiling; link++)
        {
            ReadOnlySpan<Stretch> upset = _neighbourhood.ChooseUpset();
            if (upset.IsEmpty || !Rebuild(upset, link + 1 == MostFollowUps ? ceiling : schedule.Cost))
                return false;
        }

        return schedule.Cost <= ceiling;
    }

    private bool Rebuild(ReadOnlySpan<Stretch> stretches, double ceiling)
    {
        Span<double> allowances = stackalloc double[stretches.Length];
        double allowance = 0;
        for (int i = 0; i < stretches.Length; i++)
        {
            allowance += allowances[i] = PossibleShortcut(stretches[i]);
            schedule.Free(stretches[i]);
        }

        if (!schedule.Settle())
            return false;

        bool prunes = random.Chance(Tuning.Prune);
        var routing = new RoutingOptions { CountsQueues = random.Chance(Tuning.CountQueues), Width = Width, LookBack = (random.Next(6) + 1) / 2 };
        for (int i = 0; i < stretches.Length; i++)
        {
            int train = schedule.Problem.Operations[stretches[i].Anchor].Train;
            routing.PushFactor = random.LogUniform(Tuning.LeastPush, Tuning.MostPush);
            routing.NoiseSeconds = random.Chance(Tuning.Noise) ? random.LogUniform(Tuning.LeastNoise, Tuning.MostNoise) * _scale / solo.TypicalRate : 0.001;
            if (prunes && !solo.HasSteps)
            {
                double affordable = schedule.TrainCosts[train] - solo.LeastCosts[train] + ceiling + allowance - schedule.Cost;
                routing.MostExcess = (1.1 * affordable) + solo.TypicalRate;
            }

            allowance -= allowances[i];
            double limit = i + 1 == stretches.Length ? ceiling : prunes ? ceiling + allowance : double.PositiveInfinity;
            if (!router.Reinsert(stretches[i], routing, limit))
                return false;
        }

        return true;
    }

    // Ghosts keep their old path, so the cost with ghosts is a lower bound only after allowing for a quicker one.
    private double PossibleShortcut(Stretch stretch)
    {
        long seconds = solo.Remaining[stretch.Rejoin] - solo.Remaining[stretch.Anchor];
        for (int o = stretch.Anchor; o != stretch.Rejoin; o = schedule.Events[o].Next)
            seconds += schedule.Problem.Operations[o].MinDuration;
        return Math.Max(0, seconds) * (double)solo.RateFrom(stretch.Anchor);
    }
}
