namespace Railmend.Formats.Drafts;

/// <summary>The trains that links, pins and disturbances name.</summary>
internal static class Mentions
{
    public static HashSet<string> InTies(Draft draft) =>
        [.. draft.Links.SelectMany(entry => TrainsOf(entry.Item)), .. draft.Pins.SelectMany(entry => TrainsOf(entry.Item))];

    public static HashSet<string> Anywhere(Draft draft) =>
        [.. InTies(draft), .. draft.Disturbances.SelectMany(entry => TrainsOf(entry.Item))];

    public static string[] TrainsOf(object item) => item switch
    {
        Turnaround turn => [turn.From, turn.To],
        Connection change => [change.From, change.To],
        OrderPin order => [order.Train, order.Before],
        HoldPin hold => [hold.Train],
        CancelPin cancel => [cancel.Train],
        KeepPin keep => [keep.Train],
        TurnPin turn => [turn.Train],
        Delay delay => [delay.Train],
        TrainFailure failure => [failure.Train],
        _ => [],
    };
}
