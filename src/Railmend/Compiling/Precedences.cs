using Railmend.Engine.Problems;
using Railmend.Model;

namespace Railmend.Compiling;

/// <summary>Connections and pinned orders, each as a lane with two users of which only one can come first.</summary>
internal sealed class Precedences
{
    private readonly Dictionary<EventRef, List<Use>>? _uses;

    public Precedences(Scenario scenario, ProblemBuilder builder)
    {
        if (scenario.Ties.Connections.Count > 0)
            _uses = [];
        foreach (Tie tie in scenario.Ties.Connections)
            Add(tie.From, tie.To, tie.Seconds, builder);
    }

    public void AddUses(EventRef at, List<Use> uses)
    {
        if (_uses?.GetValueOrDefault(at) is { } mine)
            uses.AddRange(mine);
    }

    private void Add(EventRef first, EventRef second, int seconds, ProblemBuilder builder)
    {
        var never = new Spacing(Operation.Unlimited + 1, 0);
        int lane = builder.AddResource(new Resource([never, new Spacing(seconds, 0), never, never], 2) { KeepsClassOrder = true });
        foreach ((EventRef at, byte place) in (ReadOnlySpan<(EventRef, byte)>)[(first, 0), (second, 1)])
        {
            _uses!.TryAdd(at, []);
            _uses[at].Add(new Use(lane, at.Train) { Class = place, IsInstant = true });
        }
    }
}
