using Railmend.Checking;
using Railmend.Compiling;
using Railmend.Displib;
using Railmend.Engine.Problems;
using Railmend.Engine.Search;
using Railmend.Model;

namespace Railmend.Solving;

/// <summary>Puts into words why there is no plan.</summary>
internal static class Impasses
{
    private const string PastRemedy = "Events planned before 'now' keep their times. Report the actual times, or set 'now' earlier.";

    // With a service, cutting a train short may avoid what running it in full cannot.
    public static Impasse? InThePast(Scenario scenario) =>
        scenario.Service is null && History.Of(scenario).Unavoidable is [var conflict, ..]
            ? new Impasse($"No valid plan exists. {conflict.Message} {PastRemedy}", conflict.Trains, isProven: true)
            : null;

    public static Impasse? OfRejected(string method, IReadOnlyList<Conflict> conflicts) => conflicts is [var conflict, ..]
        ? new Impasse($"The method {method} made a plan that the checker rejects, so it is withheld. {conflict.Message}", conflict.Trains, isProven: false)
        : null;

    /// <summary>No way was found to give every train that must run a unit, and every unit a place to end.</summary>
    public static Impasse OfService(IReadOnlyList<string> stranded, IReadOnlyList<string> trains) => new(
        $"No valid plan was found. {string.Join(" ", stranded.Take(3))} Remove a pin, add a spare unit, or give a station a 'turn' or a 'yard'.",
        trains,
        isProven: false);

    public static Impasse Of(CompiledScenario compiled, Obstacle obstacle)
    {
        Scenario scenario = compiled.Scenario;
        EventRef[] stuck = [.. obstacle.Trains.Select((duty, i) => compiled.Choices[obstacle.Places.Length > 1 ? obstacle.Places[i] : compiled.Problem.EntryOf(duty)].Event)];
        string[] trains = Array.ConvertAll(stuck, at => scenario.Trains[at.Train].Id);
        string remedy = Array.Exists(stuck, at => scenario.Journeys[at.Train].IsSettled(0)) ? $" {PastRemedy}" : "";
        if (obstacle.Places.Length > 1)
        {
            IEnumerable<string> places = stuck.Select((at, i) => $"{trains[i]} {Whereabouts(scenario.Journeys[at.Train], at.Index)}");
            return new Impasse($"{Verdict(obstacle)} {List(places)} block each other: each needs a track that another holds.{remedy}", trains, obstacle.IsProven);
        }

        Conflict? conflict = Checker.Check(scenario)
            .Where(each => each.Trains.Contains(trains[0]))
            .OrderBy(each => each.Trains.Count)
            .FirstOrDefault();
        return new Impasse($"{Verdict(obstacle)} Train {trains[0]} has no way through. {conflict?.Message}".TrimEnd() + remedy, conflict?.Trains ?? trains, obstacle.IsProven);
    }

    public static Impasse Of(DisplibProblem source, Problem problem, Obstacle obstacle)
    {
        string[] trains = Array.ConvertAll(obstacle.Trains, train => $"{train}");
        IEnumerable<string> places = obstacle.Places.Select((o, i) => Holding(source, obstacle.Trains[i], o - DisplibCompiler.IndexOf(problem, obstacle.Trains[i], 0)));
        string reason = obstacle.Places.Length > 1
            ? $"These block each other, for good or past a latest start: {List(places)}."
            : $"Train {trains[0]} has no way to its exit that keeps every latest start.";
        return new Impasse($"{Verdict(obstacle)} {reason}", trains, obstacle.IsProven);
    }

    private static string Verdict(Obstacle obstacle) => obstacle.IsProven ? "No valid plan exists." : "No valid plan was found.";

    private static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        return $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    private static string Whereabouts(Journey journey, int index)
    {
        IReadOnlyList<TrainCall> calls = journey.Train.Calls;
        int call = Math.Max(0, index) / 2;
        return index % 2 == 1 && call + 1 < calls.Count ? $"between {calls[call].Station} and {calls[call + 1].Station}" : $"at {calls[call].Station}";
    }

    private static string Holding(DisplibProblem source, int train, int operation)
    {
        DisplibOperation[] operations = source.Trains[train];
        DisplibUse[] uses = operations[Math.Clamp(operation, 0, operations.Length - 1)].Uses;
        string resources = uses.Length == 0 ? "" : $" ({string.Join(", ", uses.Select(use => source.Resources[use.Resource]))})";
        return operation < 0 ? $"train {train} before its operation 0{resources}" : $"train {train} in its operation {Math.Min(operation, operations.Length - 1)}{resources}";
    }
}
