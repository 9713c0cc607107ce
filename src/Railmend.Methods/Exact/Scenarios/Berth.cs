using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>A stay in one pool of a station's tracks.</summary>
/// <param name="Visit">The call that begins it.</param>
/// <param name="To">The event that ends it, which is another train's if the stock turns round.</param>
/// <param name="Pool">The tracks.</param>
/// <param name="IsUsed">Whether the train comes to this pool. Only single-line working gives it a choice.</param>
/// <param name="IsOnOtherSide">Whether it comes on the opposite track.</param>
internal sealed record Berth(Visit Visit, EventRef To, TrackPool Pool, Literal IsUsed, bool IsOnOtherSide)
{
    public EventRef From => Visit.Arrival;

    public bool HasBegun => Visit.Journey.IsSettled(From.Index);
}
