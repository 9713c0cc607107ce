using Railmend.Methods.Common;

namespace Railmend.Methods.Deds;

/// <summary>What a simulation strives for.</summary>
internal enum Aim
{
    /// <summary>The paper's M.1.</summary>
    Punctuality,

    /// <summary>M.2.</summary>
    Satisfaction,

    /// <summary>M.3.</summary>
    Balance,
}

/// <summary>The parameters of <see cref="DedsMethod"/>.</summary>
internal sealed class DedsSettings(Parameters given)
{
    /// <summary>The paper's one negative attribute: the meets and overtakings that the timetable plans for a train.</summary>
    public const string UsualNegative = "meets";

    /// <summary>Null if the scenario's objective decides.</summary>
    public Aim? Model { get; } = given.Word(
        "model",
        ["scenario", "m1", "m2", "m3"],
        "What to strive for: the scenario's objective, punctuality, station satisfaction, or both.") switch
    {
        "m1" => Aim.Punctuality,
        "m2" => Aim.Satisfaction,
        "m3" => Aim.Balance,
        _ => null,
    };

    public bool IsRandom { get; } = given.Word(
        "choice", ["random", "greedy"], "Whether section and train are drawn by their urgency, or the most urgent goes.") == "random";

    public bool Jumps { get; } =
        given.Word("clock", ["jump", "minute"], "Whether the clock jumps to the next departure, or visits every minute.") == "jump";

    public int Cycles { get; } = given.Whole("cycles", 150, 1, 1_000_000, "The most simulations to run.");

    public int Patience { get; } = given.Whole("patience", 50, 1, 1_000_000, "Stops after this many simulations in a row without a gain.");

    public double? Threshold { get; } =
        given.Number("lambda", "the best by R²/H", 0, 1, "Trains at least this similar share a class, so 0 makes one class.");

    /// <summary>Null for all that the trains have.</summary>
    public string[]? Attributes { get; } =
        Names(given.Text("attributes", "all", "The attributes that weigh trains, joined by +. With none, their own weights do."));

    /// <summary>Null for <see cref="UsualNegative"/>, which trains need not have.</summary>
    public string[]? Negative { get; } =
        Names(given.Text("negative", UsualNegative, "The attributes of which less is better, joined by +, or none."), UsualNegative);

    private static string[]? Names(string? text, string standard = "all") => text is null || text == standard ? null
        : text == "none" ? []
        : [.. text.Split(['+', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct()];
}
