using Railmend.Model;

namespace Railmend.Checking;

/// <summary>
/// A plan has the scenario's trains, each with the same calls and the same times present, but for whole runs that a service lets it cancel.
/// </summary>
internal static class RouteRules
{
    public static List<Conflict> Check(Scenario scenario, Plan plan)
    {
        List<Conflict> conflicts = [];
        Dictionary<string, Train> known = scenario.Trains.ToDictionary(train => train.Id);
        HashSet<string> seen = [];
        foreach (PlannedTrain? planned in plan.Trains ?? [])
        {
            string id = planned?.Id ?? "";
            if (!known.TryGetValue(id, out Train? train))
                conflicts.Add(Mismatch(id, null, $"The plan has a train '{id}', which the scenario does not."));
            else if (!seen.Add(id))
                conflicts.Add(Mismatch(id, train.Calls[0], $"The plan lists {id} more than once."));
            else if (FirstDifference(scenario.Service, train, planned?.Calls ?? []) is { } difference)
                conflicts.Add(difference);
        }

        foreach (Train train in scenario.Trains)
        {
            if (!seen.Contains(train.Id))
                conflicts.Add(Mismatch(train.Id, train.Calls[0], $"The plan leaves out {train.Id}."));
        }

        return conflicts;
    }

    private static Conflict? FirstDifference(Service? service, Train train, IReadOnlyList<PlannedCall?> calls)
    {
        bool[] happens = Happening(service, train, calls);
        for (int i = 0; i < train.Calls.Count; i++)
        {
            TrainCall call = train.Calls[i];
            if (i >= calls.Count || calls[i] is not { } planned)
                return Mismatch(train.Id, call, $"The plan leaves out the call of {train.Id} at {call.Station}.");
            if (planned.Station != call.Station)
                return Mismatch(train.Id, call, $"The plan takes {train.Id} to {planned.Station} instead of {call.Station}.");
            string? fault = Presence("arrival", happens[2 * i] ? call.Arrival : null, planned.Arrival)
                ?? Presence("departure", happens[(2 * i) + 1] ? call.Departure : null, planned.Departure)
                ?? Amendment(service, train, i, planned)
                ?? Overlap(service, train, i, calls);
            if (fault is not null)
                return Mismatch(train.Id, call, $"The plan {fault} of {train.Id} at {call.Station}.");
            if (planned.Track < 1)
            {
                string message = $"The plan puts {train.Id} on track {planned.Track} at {call.Station}, but tracks are counted from 1.";
                return Mismatch(train.Id, call, message) with { Kind = ConflictKind.Track };
            }
        }

        return calls.Count == train.Calls.Count
            ? null
            : Mismatch(train.Id, train.Calls[^1], $"The plan takes {train.Id} beyond {train.Calls[^1].Station}, where it ends.");
    }

    // By event. The arrival of a run says whether it takes place, and the other times must agree.
    private static bool[] Happening(Service? service, Train train, IReadOnlyList<PlannedCall?> calls)
    {
        bool[] happens = new bool[2 * train.Calls.Count];
        Array.Fill(happens, true);
        if (service is null || calls.Count != train.Calls.Count || calls.Count == 1)
            return happens;
        for (int i = 1; i < calls.Count; i++)
        {
            happens[(2 * i) - 1] = happens[2 * i] = calls[i]?.Arrival is not null;
            if (WayTo(service, train, i, calls[i]) is not { } way)
                continue;
            Array.Fill(happens, false, (2 * way.From) + 2, 2 * (way.To - way.From - 1));
            happens[(2 * way.From) + 1] = happens[2 * i] = true;
        }
        (happens[0], happens[^1]) = (happens[1], happens[^2]);
        return happens;
    }

    private static DivertedWay? WayTo(Service service, Train train, int call, PlannedCall? planned) =>
        planned?.Via is { } via ? DivertedWay.Find(service, train, call, [.. via.Select(each => each?.Station ?? "")]) : null;

    private static string? Amendment(Service? service, Train train, int call, PlannedCall planned) => (service, planned) switch
    {
        (null, { Skipped: true } or { StockFrom: not null } or { Via: not null }) => "needs a 'service' for what it does with the call",
        (not null, { Via: not null }) when WayTo(service, train, call, planned) is null => "has no diversion for the way to the call",
        (_, { Via: { } via }) when via.Any(each => each.Arrival is null || each.Departure is null) =>
            "lacks a time on the diversion to the call",
        _ => null,
    };

    private static string? Overlap(Service? service, Train train, int call, IReadOnlyList<PlannedCall?> calls) =>
        service is not null && WayTo(service, train, call, calls[call]) is { } way
            && calls.Take(call).Skip(way.From + 1).Any(each => each?.Via is not null)
            ? "has two diversions that overlap before the call"
            : null;

    private static string? Presence(string name, ClockTime? wanted, ClockTime? given) =>
        wanted.HasValue == given.HasValue ? null : wanted.HasValue ? $"leaves out the {name}" : $"adds a time for the {name}";

    private static Conflict Mismatch(string train, TrainCall? call, string message) => new()
    {
        Kind = ConflictKind.Route,
        Trains = [train],
        Place = call is null ? [] : [call.Station],
        Time = (call?.Arrival ?? call?.Departure).GetValueOrDefault(),
        Message = message,
    };
}
