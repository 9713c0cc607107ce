using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// Combines two schedules into the cheapest that takes each piece from one or the other. A piece is a stretch of a train between two
/// events that both schedules share. Taking a piece from the donor requires taking each piece whose present form would collide with it.
/// </summary>
internal sealed class Crossover
{
    private readonly Problem _problem;
    private readonly MaxWeightClosure _closure = new();
    private readonly List<Piece> _pieces = [];
    private readonly Pool<Occupation> _occupations = new();
    private readonly Pool<long> _keys = new();

    private Crossover(Problem problem) => _problem = problem;

    /// <summary>
    /// The combined paths, or null if the donor has nothing better. They collide nowhere, but rules that span more than a pair of
    /// uses are left for the schedule that loads them to judge.
    /// </summary>
    public static Step[][]? Of(Problem problem, Snapshot host, Snapshot donor)
    {
        var crossover = new Crossover(problem);
        for (int train = 0; train < problem.TrainCount; train++)
        {
            if (host.Trains[train] != donor.Trains[train])
                crossover.Cut(train, host.Trains[train], donor.Trains[train]);
        }

        crossover.FindCollisions();
        bool[] chosen = crossover._closure.Choose();
        return chosen.AsSpan().Contains(true) ? crossover.Splice(host, donor, chosen) : null;
    }

    private static bool Follows(in Occupation leader, in Occupation follower, in Spacing spacing) =>
        follower.Start - (long)leader.Start >= spacing.Entry && follower.End - (long)leader.End >= spacing.Exit
        && (spacing.Clearance == Spacing.Shared || follower.Start - (long)leader.End >= spacing.Clearance);

    private void Cut(int train, Step[] host, Step[] donor)
    {
        for (int h = 0, d = 0; h + 1 < host.Length;)
        {
            (int hostFrom, int donorFrom) = (h++, d++);
            while (host[h].Operation != donor[d].Operation || (host[h].Time != donor[d].Time && h + 1 < host.Length))
            {
                int order = host[h].Operation - donor[d].Operation;
                (h, d) = (order <= 0 ? h + 1 : h, order >= 0 ? d + 1 : d);
            }

            if (h == hostFrom + 1 && d == donorFrom + 1 && host[h].Time == donor[d].Time)
                continue;
            _closure.Add(Survey(host.AsSpan(hostFrom..(h + 1)), isDonors: false) - Survey(donor.AsSpan(donorFrom..(d + 1)), isDonors: true));
            _pieces.Add(new Piece(train, (hostFrom + 1)..h, (donorFrom + 1)..d));
        }
    }

    // Notes what one form of the next piece occupies, and returns its cost.
    private double Survey(ReadOnlySpan<Step> steps, bool isDonors)
    {
        double cost = 0;
        for (int i = 0; i + 1 < steps.Length; i++)
        {
            ref readonly Operation operation = ref _problem.Operations[steps[i].Operation];
            cost += _problem.CostOf(operation, steps[i].Time);
            for (int u = operation.FirstUse; u < operation.EndUse; u++)
            {
                _keys.Add(((long)_problem.Uses[u].Resource << 32) | (uint)steps[i].Time);
                _occupations.Add(new Occupation(u, steps[i].Time, steps[_problem.Uses[u].IsInstant ? i : i + 1].Time, _pieces.Count, isDonors));
            }
        }

        return cost;
    }

    private void FindCollisions()
    {
        Span<Occupation> all = _occupations.Items;
        _keys.Items.Sort(all);
        for (int i = 0; i < all.Length; i++)
        {
            ref readonly Use use = ref _problem.Uses[all[i].Use];
            Resource resource = _problem.Resources[use.Resource];

            // Uses that only touch count too, since two trains could be swapping places in that instant.
            long clear = (long)all[i].End + Math.Max(1, Math.Max(use.Release, resource.LongestSpacing));
            for (int j = i + 1; j < all.Length && _problem.Uses[all[j].Use].Resource == use.Resource && all[j].Start < clear; j++)
            {
                if (all[i].IsDonors != all[j].IsDonors && Collide(resource, all[i], all[j]))
                    _closure.Require(all[all[i].IsDonors ? i : j].Piece, all[all[i].IsDonors ? j : i].Piece);
            }
        }
    }

    private bool Collide(Resource resource, in Occupation first, in Occupation second)
    {
        (Use one, Use other) = (_problem.Uses[first.Use], _problem.Uses[second.Use]);
        return first.Piece != second.Piece && (one.Owner != other.Owner || resource.BindsOwner)
            && (resource.Spacings is null || !Follows(first, second, resource.Between(one.Class, other.Class)));
    }

    private Step[][] Splice(Snapshot host, Snapshot donor, bool[] chosen)
    {
        Step[][] trains = [.. host.Trains];
        for (int p = _pieces.Count - 1; p >= 0; p--)
        {
            (int train, Range old, Range better) = _pieces[p];
            if (chosen[p])
                trains[train] = [.. trains[train].AsSpan(..old.Start), .. donor.Trains[train].AsSpan(better), .. trains[train].AsSpan(old.End..)];
        }

        return Array.ConvertAll(trains, Reposition);
    }

    // Positions from two schedules do not agree within an instant, but there a use that takes no time must come first.
    private static Step[] Reposition(Step[] path)
    {
        var steps = new Step[path.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            bool lasts = i + 1 < path.Length && path[i + 1].Time > path[i].Time;
            steps[i] = new Step(path[i].Operation, path[i].Time, path[i].Position + (lasts ? 1 << (Event.PositionBits - 1) : 0));
        }

        return steps;
    }

    /// <summary>The steps, in each schedule, that lie between two shared events.</summary>
    private readonly record struct Piece(int Train, Range Host, Range Donor);

    private readonly record struct Occupation(int Use, int Start, int End, int Piece, bool IsDonors);
}
