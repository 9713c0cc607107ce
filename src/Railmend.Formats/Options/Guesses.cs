namespace Railmend.Formats;

/// <summary>What an import guesses about the railway where its file is silent. Later releases may add guesses.</summary>
[Flags]
public enum Guesses
{
    /// <summary>None of them.</summary>
    None = 0,

    /// <summary>On double track each direction has its own platforms, and each call has a planned one.</summary>
    Platforms = 1,

    /// <summary>The stock of an arriving train forms a later departure.</summary>
    Turnarounds = 2,

    /// <summary>There is a yard where stock must be stabled.</summary>
    Yards = 4,

    /// <summary>There are crossovers at junctions, where trains turn or overtake, and every few km.</summary>
    Crossovers = 8,

    /// <summary>A train waits on the open line for 3 minutes at most.</summary>
    LineWait = 16,

    /// <summary>A section in which trains overtake or run side by side has three or four tracks.</summary>
    ReliefTracks = 32,

    /// <summary>Trains that are timed in the same minute are half a minute apart.</summary>
    Rounding = 64,

    /// <summary>Trains with the same calls and times are one.</summary>
    Duplicates = 128,

    /// <summary>With <see cref="ImportOptions.Recover"/>, trains can be turned short at termini, yards and crossovers.</summary>
    TurningPoints = 256,

    /// <summary>With <see cref="ImportOptions.Recover"/>, trains that have no section in common have different stock.</summary>
    Stock = 512,

    /// <summary>Every guess, also those of later releases.</summary>
    All = ~None,
}
