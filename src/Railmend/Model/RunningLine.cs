namespace Railmend;

/// <summary>The track that a train takes through a section.</summary>
public enum RunningLine
{
    /// <summary>The main track of its direction, or the only one.</summary>
    Own,

    /// <summary>The main track of the other direction.</summary>
    Opposite,

    /// <summary>The middle track of three, which both directions share, or its direction's second track of four.</summary>
    Relief,
}
