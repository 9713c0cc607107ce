using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>A train's run through one section.</summary>
internal sealed record Passage(DraftTrain Train, DraftCall From, DraftCall To)
{
    public int Enters => From.Ends;

    public int Leaves => To.Begins;

    public bool IsOnRelief => To.Details.ReliefTrack;

    /// <summary>The smaller of the gaps at the two ends. Negative if it overtakes.</summary>
    public int GapBehind(Passage ahead) => Math.Min(Enters - ahead.Enters, Leaves - ahead.Leaves);

    public static IEnumerable<Passage> Of(DraftTrain train) =>
        train.Calls.Zip(train.Calls.Skip(1), (from, to) => new Passage(train, from, to));

    /// <summary>The runs of each direction of each section, in the order in which they enter.</summary>
    public static ILookup<(DraftStation From, DraftStation To), Passage> ByWay(Draft draft) => draft.Trains.SelectMany(Of)
        .OrderBy(run => ((long)run.Enters << 32) + run.Leaves)
        .ToLookup(run => (run.From.Station, run.To.Station));
}
