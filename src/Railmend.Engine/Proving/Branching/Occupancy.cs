using System.Runtime.InteropServices;
using Railmend.Displib;

namespace Railmend.Engine.Proving;

/// <summary>A tenure as a route makes it, in ticks. The exit is the variable of the move that ends it, or -1 if none does.</summary>
internal record struct TimedClaim(ResourceClaim ResourceClaim, long From, long Until, int Exit);

/// <summary>What the trains would hold if each took its earliest route under the bounds of a <see cref="BoundTrail"/>.</summary>
internal sealed class Occupancy(TrainGraph[] trains, BoundTrail bounds, int resources)
{
    private readonly List<TimedClaim> _holdings = [];

    // Each resource's holdings are a chain: the index of its last, and for each holding, of the one before.
    private readonly int[] _last = new int[resources];
    private readonly List<int> _before = [];

    /// <summary>The pairs that hold one resource at one time, as of the last <see cref="Trace()"/>.</summary>
    public List<(TimedClaim One, TimedClaim Other)> Conflicts { get; } = [];

    public void Trace()
    {
        Array.Fill(_last, -1);
        _holdings.Clear();
        _before.Clear();
        Conflicts.Clear();
        foreach (TrainGraph train in trains)
            Trace(train);

        ReadOnlySpan<TimedClaim> holdings = CollectionsMarshal.AsSpan(_holdings);
        for (int one = 0; one < holdings.Length; one++)
        {
            for (int other = _before[one]; other >= 0; other = _before[other])
            {
                if (holdings[one].From < holdings[other].Until && holdings[other].From < holdings[one].Until
                    && holdings[one].ResourceClaim.Train != holdings[other].ResourceClaim.Train)
                {
                    Conflicts.Add((holdings[other], holdings[one]));
                }
            }
        }
    }

    /// <summary>The events of those routes, in order. Trains are numbered as in this list.</summary>
    public DisplibEvent[] Events()
    {
        List<(long Ticks, int Train, int Operation)> starts = [];
        foreach ((int number, TrainGraph train) in trains.Index())
        {
            for (int o = train.Routes.Exit; o >= 0; o = train.EarliestInto(o, bounds).From)
                starts.Add((bounds[train.Starts[o]], number, o));
        }

        return [.. starts.Order().Select(start => new DisplibEvent((int)TrainGraph.Seconds(start.Ticks), start.Train, start.Operation))];
    }

    // It goes backwards, so a tenure is first met at its end.
    private void Trace(TrainGraph train)
    {
        for (int o = train.Routes.Exit, exit = -1; o >= 0;)
        {
            Move move = train.EarliestInto(o, bounds);
            long start = bounds[move.Variable];
            foreach (ResourceClaim claim in CollectionsMarshal.AsSpan(train.Claims[o]))
            {
                int last = _last[claim.Resource];
                if (last >= 0 && ReferenceEquals(_holdings[last].ResourceClaim, claim))
                {
                    CollectionsMarshal.AsSpan(_holdings)[last].From = start;
                    continue;
                }

                _last[claim.Resource] = _holdings.Count;
                _before.Add(last);
                _holdings.Add(new TimedClaim(claim, start, exit < 0 ? BoundTrail.Never : bounds[exit] + claim.Exits[0].Lag, exit));
            }

            (o, exit) = (move.From, move.Variable);
        }
    }
}
