using Railmend.Formats.Drafts;

namespace Railmend.Formats.Completing;

/// <summary>A way through a station, from one neighbour to another.</summary>
internal readonly record struct Movement(DraftStation From, DraftStation Through, DraftStation To)
{
    /// <summary>How many trains make each. One that reverses makes none.</summary>
    public static Dictionary<Movement, int> Count(Draft draft)
    {
        Dictionary<Movement, int> counts = [];
        foreach (List<DraftCall> calls in draft.Trains.Select(train => train.Calls))
        {
            for (int i = 2; i < calls.Count; i++)
            {
                var movement = new Movement(calls[i - 2].Station, calls[i - 1].Station, calls[i].Station);
                if (movement.From != movement.To)
                    counts[movement] = counts.GetValueOrDefault(movement) + 1;
            }
        }

        return counts;
    }
}
