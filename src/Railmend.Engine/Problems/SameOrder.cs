namespace Railmend.Engine.Problems;

/// <summary>A run of consecutive operations of which every path of their train takes exactly one.</summary>
internal readonly record struct Stage(int First, int End)
{
    public bool Contains(int operation) => First <= operation && operation < End;
}

/// <summary>Two trains must come in the same order at each of several pairs of stages.</summary>
internal sealed record SameOrder((Stage One, Stage Other)[] Meetings);
