namespace Railmend.Checking;

/// <summary>What makes conflicts in two sets of times the same one: their kind, trains and events, whichever train is first.</summary>
internal sealed record ConflictKey(ConflictKind Kind, int Train, int Place, int OtherTrain, int OtherPlace)
{
    public static ConflictKey Of(Conflict conflict)
    {
        EventRef offending = conflict.Offending.GetValueOrDefault();

        // A run that is too short stays the same conflict, whichever limit it is put down to.
        bool shortRun = conflict is { Kind: ConflictKind.SpeedLimit or ConflictKind.Blockage, Earlier: not null };
        return Of(shortRun ? ConflictKind.RunTooShort : conflict.Kind, conflict.Earlier ?? offending, offending);
    }

    public static ConflictKey Of(ConflictKind kind, EventRef one, EventRef other) => one.Train <= other.Train
        ? new(kind, one.Train, PlaceOf(kind, one), other.Train, PlaceOf(kind, other))
        : Of(kind, other, one);

    private static int PlaceOf(ConflictKind kind, EventRef at) => kind switch
    {
        ConflictKind.Overtaking => 0,
        ConflictKind.Clearance => at.RunCall,
        _ => at.Index,
    };
}
