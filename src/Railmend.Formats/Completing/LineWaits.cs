using Railmend.Formats.Drafts;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Limits waiting on the open line, so that trains queue at platforms.</summary>
internal static class LineWaits
{
    private const int Usual = 180;

    public static void Infer(Draft draft)
    {
        int? seconds = draft.Options.MaxLineWait ?? draft.Layout.Rules.MaxLineWait ?? draft.Rules.MaxLineWait;
        if (seconds is null && draft.MayGuess(Guesses.LineWait))
        {
            seconds = Usual;
            draft.Notes.Assume($"A train waits on the open line for {Durations.Format(Usual)} at most. Change with --max-line-wait. "
                + GuessNames.Undo(Guesses.LineWait));
        }

        draft.Rules = draft.Rules with { MaxLineWait = seconds };
    }
}
