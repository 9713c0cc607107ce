using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.Exact;

/// <summary>The choice of a track for each run of one train, and the rows that keep it on one side between two crossovers.</summary>
internal sealed class LineRows
{
    private readonly LineChoices _choices;

    // By call, a literal for each track that the run may take. Exactly one is true.
    private readonly Literal[][] _literals;

    public LineRows(Scenario scenario, IntegerModel model, int train, Timing? start)
    {
        _choices = scenario.Journeys[train].Lines;
        _literals = new Literal[scenario.Journeys[train].CallCount][];
        for (int call = 0; call < _literals.Length; call++)
        {
            RunningLine hinted = start?.LineOf(scenario, train, call) ?? _choices.Usual(call);
            Literal[] others =
                [.. _choices.Of(call).Skip(1).Select(line => model.Boolean(line == hinted, $"{NameOf(line)}_{train}_{call}"))];
            _literals[call] = [NoneOf(model, others), .. others];
            if (!_choices.KeepsSide(call - 1))
                continue;
            model.Forbid(On(call - 1, RunningLine.Opposite), !On(call, RunningLine.Opposite));
            model.Forbid(!On(call - 1, RunningLine.Opposite), On(call, RunningLine.Opposite));
        }
    }

    /// <summary>Whether the run that ends at a call takes a track.</summary>
    public Literal On(int call, RunningLine line) =>
        Array.IndexOf(_choices.Of(call), line) is >= 0 and int index ? _literals[call][index] : Literal.False;

    /// <summary>By call, the track of the run in a solution.</summary>
    public RunningLine[] Decode(long[] values) =>
        [.. _literals.Select((literals, call) => _choices.Of(call)[Array.FindIndex(literals, literal => literal.HoldsIn(values))])];

    private static string NameOf(RunningLine line) => line switch
    {
        RunningLine.Opposite => "opposite",
        RunningLine.Relief => "relief",
        _ => "own",
    };

    private static Literal NoneOf(IntegerModel model, Literal[] others)
    {
        if (others is [var one, var other])
            model.Forbid(one, other);
        return others.Aggregate(Literal.True, (none, each) => model.Both(none, !each));
    }
}
