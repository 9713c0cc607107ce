using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>The choice of which legs of one train run, and which of its stops it skips. Without measures it runs in full.</summary>
internal sealed class LegRows
{
    private readonly int _train;

    // By the call where each run ends. Nothing runs to the first call, or on from the last.
    private readonly Literal[] _runs;
    private readonly Literal[] _goesThrough;
    private readonly Literal[] _skips;

    public LegRows(Journey journey, IntegerModel model, int train, Measures? measures)
    {
        _train = train;
        _runs = [.. Enumerable.Repeat(Literal.True, journey.CallCount + 1)];
        _goesThrough = [.. Enumerable.Repeat(Literal.True, journey.CallCount)];
        _skips = [.. Enumerable.Repeat(Literal.False, journey.CallCount)];
        if (measures is null)
            return;

        foreach (int[] leg in measures.LegsOf(train))
            Array.Fill(_runs, ChoiceOf(model, measures, leg), leg[0], leg.Length);
        (_runs[0], _runs[^1]) = (_runs[1], _runs[^2]);
        for (int call = 0; call < journey.CallCount; call++)
        {
            _goesThrough[call] = model.Both(_runs[call], _runs[call + 1]);
            if (measures.MaySkip(train, call))
                _skips[call] = model.Boolean(measures.Hinted.Skipped.Contains(measures.InWhole(train, call)), $"skips_{train}_{call}");
            model.Forbid(_skips[call], !_goesThrough[call]);
        }
    }

    /// <summary>Whether the run that ends at a call takes place.</summary>
    public Literal Runs(int call) => _runs[call];

    public Literal Happens(int index) => _runs[(index + 1) / 2];

    /// <summary>Whether all the events of a call take place.</summary>
    public Literal GoesThrough(int call) => _goesThrough[call];

    public Literal Skips(int call) => _skips[call];

    /// <summary>Notes what a solution cancels and skips.</summary>
    public void Decode(long[] values, Measures measures, Amendments amendments)
    {
        for (int call = 1; call < _skips.Length; call++)
        {
            if (!_runs[call].HoldsIn(values))
                amendments.Cancelled.Add(measures.InWhole(_train, call));
            if (_skips[call].HoldsIn(values))
                amendments.Skipped.Add(measures.InWhole(_train, call));
        }
    }

    private Literal ChoiceOf(IntegerModel model, Measures measures, int[] leg)
    {
        bool mustRun = leg.Any(run => measures.MustRun(_train, run));
        bool mustCancel = leg.Any(run => measures.MustCancel(_train, run));
        if (mustRun && mustCancel)
            model.Forbid();
        return mustRun ? Literal.True
            : mustCancel ? Literal.False
            : model.Boolean(!measures.Hinted.Cancelled.Contains(measures.InWhole(_train, leg[0])), $"runs_{_train}_{leg[0]}");
    }
}
