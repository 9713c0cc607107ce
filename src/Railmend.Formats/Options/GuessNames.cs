using Railmend.Text;

namespace Railmend.Formats;

/// <summary>The words for <see cref="Guesses"/> in options, queries and layout files.</summary>
public static class GuessNames
{
    private static readonly (string Word, Guesses Guess)[] Each =
    [
        ("platforms", Guesses.Platforms),
        ("turnarounds", Guesses.Turnarounds),
        ("yards", Guesses.Yards),
        ("crossovers", Guesses.Crossovers),
        ("line-wait", Guesses.LineWait),
        ("relief-tracks", Guesses.ReliefTracks),
        ("rounding", Guesses.Rounding),
        ("duplicates", Guesses.Duplicates),
        ("turning-points", Guesses.TurningPoints),
        ("stock", Guesses.Stock),
        ("all", Guesses.All),
    ];

    internal static string Choices => string.Join(", ", Each.Select(each => each.Word));

    /// <summary>Reads words that are apart by commas or spaces.</summary>
    /// <exception cref="InputException">A word is unknown.</exception>
    public static Guesses Parse(string words) =>
        words.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Aggregate(Guesses.None, (all, word) => all | Named(word));

    /// <summary>Null if there is none.</summary>
    internal static string? Format(Guesses guesses) => guesses switch
    {
        Guesses.None => null,
        Guesses.All => "all",
        _ => string.Join(", ", Each.Where(each => guesses.HasFlag(each.Guess)).Select(each => each.Word)),
    };

    /// <summary>The sentence that ends an assumption.</summary>
    internal static string Undo(Guesses guess) => $"Undo with --no-guess {Format(guess)}.";

    private static Guesses Named(string word)
    {
        Guesses guess = Array.Find(Each, each => each.Word.Equals(word, StringComparison.OrdinalIgnoreCase)).Guess;
        string hint = Spelling.Hint(word, Each.Select(each => each.Word));
        return guess != Guesses.None
            ? guess
            : throw new InputException($"There is no guess {Spelling.Quote(word)}.{hint} Choose from {Choices}.");
    }
}
