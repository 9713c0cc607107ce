using Railmend.Engine.Problems;
using Railmend.Engine.Schedules;

namespace Railmend.Engine.Search;

/// <summary>
/// Combines two schedules into the cheapest that takes each piece from one or the other. A piece is a stretch of a train between two
/// events that both schedules share. Taking a piece from the donor requires taking each piece whose present form would collide with it.
/// </summary>
internal sealed class Crossover
{
    // Half the positions of a second.
    private const int LateInInstant = 1 << (Event.PositionBits - 1);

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

    private static bool Follows(in Occupation leader, in Occupation follower, in Spacing spacing)
    {
        long betweenEntries = (long)follower.Start - leader.Start;
        long betweenExits = (long)follower.End - leader.End;
        long clearance = (long)follower.Start - leader.End;
        return betweenEntries >= spacing.Entry
            && betweenExits >= spacing.Exit
            && (spacing.Clearance == Spacing.Shared || clearance >= spacing.Clearance);
    }

    // Sorts by resource, and then by start.
    private static long SortKey(int resource, int start) => ((long)resource << 32) | (uint)start;

    // The indices, in both paths, of the next event that they share. Their exits count as shared even if the times differ.
    private static (int InHost, int InDonor) NextShared(Step[] host, int h, Step[] donor, int d)
    {
        while (true)
        {
            int order = host[h].Operation - donor[d].Operation;
            if (order == 0 && (host[h].Time == donor[d].Time || h == host.Length - 1))
                return (h, d);
            if (order <= 0)
                h++;
            if (order >= 0)
                d++;
        }
    }

    // Cuts a train into pieces. Each becomes an item of the closure, whose gain is what the donor's form saves.
    private void Cut(int train, Step[] host, Step[] donor)
    {
        (int hostFrom, int donorFrom) = (0, 0);
        while (hostFrom < host.Length - 1)
        {
            (int hostTo, int donorTo) = NextShared(host, hostFrom + 1, donor, donorFrom + 1);
            bool isSame = hostTo == hostFrom + 1 && donorTo == donorFrom + 1 && host[hostTo].Time == donor[donorTo].Time;
            if (!isSame)
            {
                double hostCost = Survey(host.AsSpan(hostFrom..(hostTo + 1)), isDonors: false);
                double donorCost = Survey(donor.AsSpan(donorFrom..(donorTo + 1)), isDonors: true);
                _closure.Add(hostCost - donorCost);
                _pieces.Add(new Piece(train, (hostFrom + 1)..hostTo, (donorFrom + 1)..donorTo));
            }

            (hostFrom, donorFrom) = (hostTo, donorTo);
        }
    }

    // Notes what one form of the next piece occupies, and returns its cost.
    private double Survey(ReadOnlySpan<Step> steps, bool isDonors)
    {
        double cost = 0;
        for (int i = 0; i + 1 < steps.Length; i++)
        {
            ref readonly Operation operation = ref _problem.Operations[steps[i].Operation];
            int start = steps[i].Time;
            cost += _problem.CostOf(operation, start);
            for (int u = operation.FirstUse; u < operation.EndUse; u++)
            {
                ref readonly Use use = ref _problem.Uses[u];
                int end = use.IsInstant ? start : steps[i + 1].Time;
                _keys.Add(SortKey(use.Resource, start));
                _occupations.Add(new Occupation(u, start, end, _pieces.Count, isDonors));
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
            ref readonly Occupation first = ref all[i];
            ref readonly Use use = ref _problem.Uses[first.Use];
            Resource resource = _problem.Resources[use.Resource];

            // Uses that only touch count too, since two trains could be swapping places in that instant.
            int margin = Math.Max(1, Math.Max(use.Release, resource.LongestSpacing));
            long clear = (long)first.End + margin;
            foreach (ref readonly Occupation second in all[(i + 1)..])
            {
                if (second.Start >= clear || _problem.Uses[second.Use].Resource != use.Resource)
                    break;
                if (first.IsDonors == second.IsDonors || !Collide(resource, first, second))
                    continue;
                if (first.IsDonors)
                    _closure.Require(first.Piece, second.Piece);
                else
                    _closure.Require(second.Piece, first.Piece);
            }
        }
    }

    private bool Collide(Resource resource, in Occupation first, in Occupation second)
    {
        ref readonly Use one = ref _problem.Uses[first.Use];
        ref readonly Use other = ref _problem.Uses[second.Use];
        if (first.Piece == second.Piece)
            return false;
        if (one.Owner == other.Owner && !resource.BindsOwner)
            return false;
        return resource.Spacings is null || !Follows(first, second, resource.Between(one.Class, other.Class));
    }

    // It goes backwards, so that replacing a piece leaves the ranges of the earlier ones as they are.
    private Step[][] Splice(Snapshot host, Snapshot donor, bool[] chosen)
    {
        Step[][] trains = [.. host.Trains];
        for (int p = _pieces.Count - 1; p >= 0; p--)
        {
            if (!chosen[p])
                continue;
            (int train, Range inHost, Range inDonor) = _pieces[p];
            ReadOnlySpan<Step> path = trains[train];
            ReadOnlySpan<Step> replacement = donor.Trains[train].AsSpan(inDonor);
            trains[train] = [.. path[..inHost.Start], .. replacement, .. path[inHost.End..]];
        }

        return Array.ConvertAll(trains, Reposition);
    }

    // Positions from two schedules do not agree within an instant, but there a use that takes no time must come first.
    private static Step[] Reposition(Step[] path)
    {
        var steps = new Step[path.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            bool takesTime = i + 1 < path.Length && path[i + 1].Time > path[i].Time;
            long position = path[i].Position + (takesTime ? LateInInstant : 0);
            steps[i] = new Step(path[i].Operation, path[i].Time, position);
        }

        return steps;
    }

    /// <summary>The steps, in each schedule, that lie between two shared events.</summary>
    private readonly record struct Piece(int Train, Range Host, Range Donor);

    private readonly record struct Occupation(int Use, int Start, int End, int Piece, bool IsDonors);
}
