
namespace Railmend.Explaining;

/// <summary>Pieces of sentences that orders and causes share.</summary>
internal static class Phrases
{
    /// <summary>Orders give times in steps of this many seconds.</summary>
    public const int HalfMinute = 30;

    private const int MostNames = 3;

    public static string Clock(int seconds) => new ClockTime(seconds).ToShortString();

    /// <summary>The time before which a train may not go, as it is read out: rounded up, so that it never goes too soon.</summary>
    public static string NotBefore(int seconds) => Clock(RoundUp(seconds));

    public static int RoundUp(int seconds) => RoundDown(seconds + HalfMinute - 1);

    public static int RoundDown(int seconds) => seconds - (seconds % HalfMinute);

    /// <summary>"A", "A and B", "A, B and C", or "A, B, C and others".</summary>
    public static string List(IReadOnlyList<string> names) => names.Count switch
    {
        1 => names[0],
        <= MostNames => $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}",
        _ => $"{string.Join(", ", names.Take(MostNames))} and others",
    };

    /// <summary>What a departing train shares with an opposing one.</summary>
    public static string SharedTrack(Traffic traffic, EventRef departure) =>
        traffic.IsSingleTrack(traffic.WayOut(departure)) ? "single track" : traffic.LineOf(departure) switch
        {
            RunningLine.Opposite => "opposite track",
            RunningLine.Relief => "middle track",
            _ => "track",
        };

    /// <summary>Words to append if a pin has the other train go first where this one departs.</summary>
    public static string AsPinned(Traffic traffic, EventRef at, EventRef? other) =>
        traffic.TiesTo(at).Any(tie => tie.Pin is not null && tie.From.Train == other?.Train) ? ", as pinned" : "";

}
