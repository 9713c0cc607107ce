using System.Globalization;
using Railmend.Formats.Drafts;
using Railmend.Model;

namespace Railmend.Formats.Completing;

/// <summary>Turns the platform names of a file into track numbers.</summary>
internal static class NamedTracks
{
    public static List<string> InOrder(DraftStation station, IEnumerable<DraftCall> calls) =>
    [
        .. station.TrackNames.Union(
            calls.Select(call => call.TrackName).OfType<string>().OrderBy(name => name.Length)
                .ThenBy(name => name, StringComparer.Ordinal)),
    ];

    /// <returns>The highest track number in use.</returns>
    public static int Number(DraftStation station, List<Stay> stays, List<string> renumbered)
    {
        List<DraftCall> calls = [.. stays.SelectMany(stay => stay.Calls)];
        List<string> names = InOrder(station, calls);
        Dictionary<string, int> numbers = names.ToDictionary(
            name => name, name => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0);
        if (numbers.Values.Any(number => number is < 1 or > Limits.StationTracks))
        {
            numbers = names.Index().ToDictionary(entry => entry.Item, entry => entry.Index + 1);
            renumbered.Add($"{station} ({Notes.Some(names.ConvertAll(name => $"{name} is {numbers[name]}"))})");
        }

        foreach (DraftCall call in calls.Where(call => call.TrackName is not null && numbers[call.TrackName] <= Limits.StationTracks))
            call.Details = call.Details with { Track = numbers[call.TrackName!] };
        return numbers.Values.Concat(calls.Select(call => call.Details.Track ?? 0)).DefaultIfEmpty().Max();
    }

    /// <summary>Takes its track from a stay that cannot have it.</summary>
    public static void FreeShared(Draft draft, List<Stay> stays)
    {
        Dictionary<int, Stay> holders = [];
        foreach (Stay stay in stays)
        {
            if (stay.Track is not int track)
                continue;

            bool taken = holders.TryGetValue(track, out Stay? holder) && holder.Frees > stay.Begins;
            if (taken || stay.Calls.Exists(call => (call.Details.Track ?? track) != track))
            {
                string clash = taken
                    ? $"shares its track at {stay.Calls[0].Station} with {holder!.Train}"
                    : $"changes track as it turns at {stay.Calls[0].Station}";
                draft.Notes.Warn(stay.Calls[0].Place, $"{stay.Train} {clash}. Its track there is left open.");
                stay.Put(null);
            }
            else
            {
                holders[track] = stay;
            }
        }
    }
}
