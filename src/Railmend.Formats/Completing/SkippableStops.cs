using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>Marks the stops that the layout or an option lets a plan skip. None is guessed.</summary>
internal static class SkippableStops
{
    public static void Mark(Draft draft)
    {
        HashSet<DraftStation> chosen = [.. draft.Options.MaySkip.SelectMany(name => Named(name, draft))];
        foreach (DraftCall call in draft.Trains.SelectMany(train => train.Calls.Skip(1).SkipLast(1)).Where(IsPassengerStop))
        {
            if ((chosen.Contains(call.Station) ? true : call.Station.Layout?.MaySkip) is bool may)
                call.Details = call.Details with { MaySkip = may };
        }
    }

    private static bool IsPassengerStop(DraftCall call) => call.Details.Stop is { } kind ? kind == StopKind.Passenger : call.Stands;

    private static List<DraftStation> Named(string name, Draft draft)
    {
        if (name == "all")
            return draft.Stations;
        return draft.StationNamed(name, problem => new InputException(problem, $"--may-skip {name}")) is { } station ? [station] : [];
    }
}
