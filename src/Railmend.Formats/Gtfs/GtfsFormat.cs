using Railmend.Formats.Drafts;
using Railmend.Formats.Gtfs.Realtime;
using Railmend.Formats.Sources;
using Railmend.Text;

namespace Railmend.Formats.Gtfs;

/// <summary>A GTFS feed in a zip archive or a folder.</summary>
internal sealed class GtfsFormat : IFormat
{
    public string Name => "GTFS";

    public bool Recognises(Source source) =>
        (source.Find(FeedTables.StopTimes) ?? source.Find("trips.txt")) is not null || IsRealtime(source);

    public void Read(Source source, Draft draft)
    {
        if (IsRealtime(source))
            throw new Place(source.Name).Fault("This is GTFS Realtime, not a timetable. Name the feed, and this with --realtime.");

        var tables = new FeedTables(source, draft);
        FeedRow? agency = tables.Optional("agency.txt").Cast<FeedRow?>().FirstOrDefault();
        var zone = new Lazy<FeedZone>(() => new FeedZone(agency, source.Name));
        Capture? capture = draft.Options.Realtime is { } bytes ? Capture.Parse(bytes, draft.Options.RealtimeName) : null;
        var calendar = new ServiceCalendar(tables, source.Name);
        Dictionary<string, FeedTrip> all = FeedTrips.Read(tables);
        WarnOfUnknownServices(all.Values, calendar, draft);

        DateOnly date = draft.Options.Date ?? ChooseDate(capture?.ServiceDate(zone), calendar, all.Values, draft);
        List<FeedTrip> trips = TripsOn(date, calendar, all.Values, draft);
        var stops = new FeedStops(tables, draft);
        FeedTrips.ReadStopTimes(tables, all, trips, draft);
        var feed = new Feed(date, zone, stops, [.. all.Keys], new FeedTrains(draft, stops).Add(trips, tables));
        if (feed.Runs.Count == 0)
            throw new Place(source.Name).Fault($"No trip of {ServiceCalendar.Show(date)} calls at two stations. Check stop_times.txt.");

        stops.Tell();
        draft.Name = $"{agency?["agency_name"]} {ServiceCalendar.Show(date)}".TrimStart();
        draft.Origin = feed;
        draft.HasWholeJourneys = true;
        draft.OtherStations.AddRange(stops.Names);
        if (capture is not null)
            draft.ApplyRealtime = () => new RealtimeImport(draft, feed, capture).Apply();
    }

    // A header that begins with the version, "1.0" or "2.0".
    private static bool IsRealtime(Source source) => source.Bytes.Span is [0x0A, _, 0x0A, 3, _, (byte)'.', ..];

    private static bool IsWanted(FeedTrip trip, Draft draft) => draft.Options.AllModes || trip.Route is not { IsRail: false };

    private static void WarnOfUnknownServices(IEnumerable<FeedTrip> trips, ServiceCalendar calendar, Draft draft)
    {
        foreach (var service in trips.Where(trip => IsWanted(trip, draft) && !calendar.Knows(trip.Service)).GroupBy(trip => trip.Service))
        {
            string ids = Notes.Some([.. service.Select(trip => trip.Id)]);
            draft.Notes.Warn(
                service.First().Place, $"No calendar has the service {Spelling.Quote(service.Key)}, so its trips never run: {ids}.");
        }
    }

    private static DateOnly ChooseDate(DateOnly? captured, ServiceCalendar calendar, IEnumerable<FeedTrip> trips, Draft draft)
    {
        DateOnly date = captured ?? calendar.Busiest(trips.Where(trip => IsWanted(trip, draft)).Select(trip => trip.Service))
            ?? throw new Place(draft.File).Fault("The feed's calendar has no dates. Add those on which its trips run.");
        string reason = captured is null ? $"the busiest in a feed that covers {calendar.Span}" : "that of the realtime updates";
        draft.Notes.Assume($"The date is {ServiceCalendar.Show(date)}, {reason}. Change with --date.");
        return date;
    }

    private static List<FeedTrip> TripsOn(DateOnly date, ServiceCalendar calendar, IEnumerable<FeedTrip> all, Draft draft)
    {
        List<FeedTrip> trips = [.. all.Where(trip => calendar.Runs(trip.Service, date))];
        string day = ServiceCalendar.Show(date);
        if (trips.Count == 0)
            throw new Place(draft.File).Fault($"No trip runs on {day}. The feed covers {calendar.Span}. Give another --date.");

        int others = trips.RemoveAll(trip => !IsWanted(trip, draft));
        if (trips.Count == 0)
            throw new Place(draft.File).Fault($"No trip of {day} runs on rails. Give --all-modes to take buses, ferries and the like.");
        if (others > 0)
            draft.Notes.Assume($"Left out, as not on rails: {Notes.Count(others, "trip")}. Change with --all-modes.");
        return trips;
    }
}
