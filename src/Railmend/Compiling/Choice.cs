namespace Railmend.Compiling;

/// <summary>What one operation of a compiled scenario means. An arrival's operation is the stay, and a departure's is the run.</summary>
/// <param name="Event">The event that it starts with. Its index is -1 for the entry and the exit of a duty.</param>
internal readonly record struct Choice(EventRef Event)
{
    /// <summary>The station track that it holds, or 0.</summary>
    public byte Track { get; init; }

    /// <summary>Whether the train is free to stand at this call, and pays the supplements for it.</summary>
    public bool Stands { get; init; } = true;

    /// <summary>For a run, the same of the call where it ends.</summary>
    public bool StandsNext { get; init; } = true;

    /// <summary>For a run, the track that it takes. For a stay that keeps its side, whether that is the opposite one.</summary>
    public RunningLine Line { get; init; }

    public bool IsOpposite => Line == RunningLine.Opposite;

    /// <summary>For a stay, whether the runs before and after it must be on its side. See <see cref="Model.LineChoices.KeepsSide"/>.</summary>
    public bool KeepsSide { get; init; }

    /// <summary>Whether it does something that only a search would choose, such as waiting out a speed limit or running early.</summary>
    public bool IsSpecial { get; init; }
}
