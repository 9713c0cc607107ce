using System.Collections.ObjectModel;
using Railmend.Model;

namespace Railmend.Formats;

/// <summary>What to take from a file, and what to use in place of the import's assumptions. Durations are in seconds.</summary>
public sealed record ImportOptions
{
    /// <summary>The service date, for a feed that covers many.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Take only trains of these routes or classes. Case counts for nothing. Empty means all.</summary>
    public IReadOnlyList<string> Routes { get; init; } = [];

    /// <summary>Leave out trains that end before this time.</summary>
    public ClockTime? From { get; init; }

    /// <summary>Leave out trains that begin after this time.</summary>
    public ClockTime? Until { get; init; }

    /// <summary>Take buses, ferries and the like from a feed too.</summary>
    public bool AllModes { get; init; }

    /// <summary>The content of a GTFS Realtime file whose trip updates are to be applied.</summary>
    public ReadOnlyMemory<byte>? Realtime { get; init; }

    /// <summary>What messages call <see cref="Realtime"/>.</summary>
    public string RealtimeName { get; init; } = "the realtime feed";

    /// <summary>Leave out a train that cannot be read, with a warning, instead of refusing the file.</summary>
    public bool SkipBadTrains { get; init; }

    /// <summary>The encoding of text that is not Unicode, such as <c>gb18030</c> or <c>windows-1250</c>. Detected by default.</summary>
    public string? Encoding { get; init; }

    /// <summary>The stretches with one track: <c>A..B</c> for every section between two stations, or <c>all</c>.</summary>
    public IReadOnlyList<string> SingleTrack { get; init; } = [];

    /// <summary>The headway of every section.</summary>
    public int? Headway { get; init; }

    /// <summary>The clearance of every section.</summary>
    public int? Clearance { get; init; }

    /// <summary>The tracks of every station that <see cref="TracksAt"/> does not name. 0 means any number.</summary>
    public int? StationTracks { get; init; }

    /// <summary>The tracks of single stations. 0 means any number.</summary>
    public IReadOnlyDictionary<string, int> TracksAt { get; init; } = ReadOnlyDictionary<string, int>.Empty;

    /// <summary>The percentage of each planned run that a late train can save, from 0 to 50.</summary>
    public double? RunReserve { get; init; }

    /// <summary>The time to which a late train can cut a longer stop.</summary>
    public int? MinDwell { get; init; }

    /// <summary>How long a train may wait on the open line.</summary>
    public int? MaxLineWait { get; init; }

    /// <summary>The least time in which stock turns. With it, turnarounds are guessed for tables and train graphs as for feeds.</summary>
    public int? TurnTime { get; init; }

    /// <summary>Whether the scenario gets a <see cref="Service"/>, with turning points and types of stock where none are stated.</summary>
    public bool Recover { get; init; }

    /// <summary>The <see cref="Service.CancelledDelay"/>. By default it follows from how often trains run.</summary>
    public int? CancelledDelay { get; init; }

    /// <summary>Stations where trains can be turned short, beside those that are guessed.</summary>
    public IReadOnlyList<TurningPoint> TurnAt { get; init; } = [];

    /// <summary>The stations whose stops may be skipped, or <c>all</c>.</summary>
    public IReadOnlyList<string> MaySkip { get; init; } = [];

    /// <summary>The guesses that are not to be made.</summary>
    public Guesses NoGuess { get; init; }

    /// <summary>The content of a layout file. It outranks the timetable's file and every guess, and other options outrank it.</summary>
    public ReadOnlyMemory<byte>? Layout { get; init; }

    /// <summary>Whether <see cref="Importer.Load"/> leaves a file <c>NAME.layout.json</c> beside the timetable unread.</summary>
    public bool IgnoreLayoutBeside { get; init; }

    /// <summary>The content of a CSV file or workbook with the columns from, to and passengers. It replaces any other demand.</summary>
    public ReadOnlyMemory<byte>? Demand { get; init; }

    /// <summary>What messages call <see cref="Demand"/>.</summary>
    public string DemandName { get; init; } = "the demand";

    /// <summary>What messages call <see cref="Layout"/>.</summary>
    public string LayoutName { get; init; } = "the layout";

    /// <summary>Whether anything is asked for that would alter a complete scenario.</summary>
    internal bool Alters => Routes.Count + SingleTrack.Count + TracksAt.Count > 0 || Realtime is not null || RunReserve is not null
        || (From ?? Until) is not null || (Headway ?? Clearance ?? StationTracks ?? MinDwell ?? MaxLineWait) is not null
        || Layout is not null || TurnAt.Count + MaySkip.Count > 0;

    internal void Validate()
    {
        Check("The headway", Bounds.Duration(Headway));
        Check("The clearance", Bounds.Duration(Clearance));
        Check("The least dwell", Bounds.Duration(MinDwell));
        Check("The longest wait on the line", Bounds.Duration(MaxLineWait));
        Check("The turn time", Bounds.Duration(TurnTime));
        Check("The delay that a cancellation counts as", Bounds.Duration(CancelledDelay));
        foreach ((string station, int? seconds) in TurnAt)
            Check($"The time to turn at {station}", Bounds.Duration(seconds));
        Check("The percentage of running reserve", Bounds.Number(RunReserve, 0, 50));
        Check("The number of station tracks", Bounds.Number(StationTracks, 0, Limits.StationTracks));
        foreach ((string station, int tracks) in TracksAt)
            Check($"The number of tracks at {station}", Bounds.Number(tracks, 0, Limits.StationTracks));
        Check("The period", From > Until ? "ends before it begins. After midnight, count the hours on: 24:10, 25:00." : null);

        static void Check(string subject, string? fault)
        {
            if (fault is not null)
                throw new InputException($"{subject} {fault}");
        }
    }
}
