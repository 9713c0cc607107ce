using Railmend.Model;

namespace Railmend.Methods.Exact;

/// <summary>A stay in one pool of a station's tracks.</summary>
/// <param name="Visit">The call that begins it.</param>
/// <param name="From">When it begins.</param>
/// <param name="To">When it ends, which is as another train if the stock turns round.</param>
/// <param name="Pool">The tracks.</param>
/// <param name="IsUsed">Whether the train comes to this pool. Only single-line working and a service give it a choice.</param>
/// <param name="IsOnOtherSide">Whether it comes on the opposite track.</param>
internal sealed record Berth(Visit Visit, Linear From, Linear To, TrackPool Pool, Literal IsUsed, bool IsOnOtherSide)
{
    public bool HasBegun => Visit.Journey.IsSettled(Visit.Arrival.Index);
}
