using Railmend.Methods.Common;

namespace Railmend.Methods.ConflictTree;

/// <summary>The parameters of <c>conflict-tree</c>.</summary>
internal sealed class TreeSettings(Parameters given)
{
    public int ExtraOvertakings { get; } =
        given.Whole(
            "overtakings", 3, 0, 1000, "How many more times than planned a train may be overtaken. A lower limit in the scenario wins.");

    public int? MostAffected { get; } =
        given.Whole("affected", "no limit", 0, 100_000, "How many trains may be later than the delay threshold.");

    public double DropRatio { get; } =
        given.Number("ratio", 0.5, 0, 1, "A strategy gets no branch if the next cheaper one costs at most this share of it.");

    public int SpeedWindow { get; } =
        given.Whole("speed-window", 60, 0, 86_400, "The seconds by which a train may be out of turn and still be slowed rather than held.");

    public bool AlwaysUsesBuffers { get; } =
        given.Word("buffers", ["always", "conflicts"], "When a late train runs and stops more briefly than planned.") == "always";
}
