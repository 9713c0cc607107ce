using Railmend.Engine.Proving;
using Railmend.Solving;
using static System.FormattableString;

namespace Railmend.Methods.Exact;

/// <summary>
/// One run of the exact method. Most proofs are quick, so it first makes a short search and a short attempt on all trains at once.
/// If that fails it searches for longer, and gives the rest of its time to <see cref="GroupDecomposition{T}"/>.
/// </summary>
/// <typeparam name="T">The kind of plan.</typeparam>
internal sealed class ExactRun<T>(IExactSubject<T> subject, MethodContext context)
    where T : class
{
    // Each is a share of what the stages before it have left.
    private const double FirstSearchShare = 0.1;
    private const double FirstAttemptShare = 0.15;
    private const double SecondSearchShare = 0.3;

    private readonly Incumbent<T> _incumbent = new(subject, context);
    private Impasse? _impasse;
    private bool _isFinal, _isTooLarge;

    private bool IsDone => _isFinal || _incumbent.IsClosed || context.IsSpent();

    public Finding<T> Run(bool searches)
    {
        if (searches)
            Search(FirstSearchShare, subject.FirstMoves);
        if (_impasse is { IsProven: true })
            return new Finding<T>(_impasse);

        if (!IsDone)
            SolveAll(FirstAttemptShare);
        if (!IsDone && searches)
            Search(SecondSearchShare, null);
        if (!IsDone && _incumbent.Best is null)
            SolveAll(1);
        if (!IsDone && _incumbent.Best is not null)
            new GroupDecomposition<T>(subject, _incumbent).Run(context);

        // Time is left only where a model is too large.
        if (!IsDone && searches)
            Search(1, null);
        return _incumbent.Best is null ? new Finding<T>(NoPlan()) : Conclude();
    }

    private void Search(double share, long? moves)
    {
        Finding<T> finding = context.MethodStage(share, moves, subject.Search);
        _impasse = finding.Impasse;
        _incumbent.Raise(finding.Bound);
        _incumbent.Offer(finding.Result);
    }

    private void SolveAll(double share)
    {
        try
        {
            Attempt<T> attempt =
                context.Stage(share, null, stage => subject.Solve([.. Enumerable.Range(0, subject.TrainCount)], _incumbent.Best, stage));
            _incumbent.Raise(attempt.Bound);
            _incumbent.Offer(attempt.Plan);
            _isFinal = attempt.IsFinal;
        }
        catch (ModelTooLargeException)
        {
            _isTooLarge = !context.IsOver;
        }
    }

    private Finding<T> Conclude()
    {
        (double cost, bool closed) = (_incumbent.Cost, _incumbent.IsClosed);
        double bound = closed ? cost : _incumbent.Bound, gap = closed ? 0 : Math.Ceiling(1e5 * (cost - bound) / cost) / 1e3;
        context.Tables.Add(new ResultTable("proof", "Cost and proven bound", ["cost", "bound", "gap %"], [[cost, bound, gap]]));
        if (!closed)
        {
            string reason =
                _isFinal ? "The weights have too many digits for a full proof." : "The exact method stopped before it had a proof.";
            context.Warnings.Add(Invariant($"{reason} The best plan costs at most {gap:0.###} % less than this one."));
        }

        return new Finding<T>(_incumbent.Best, bound);
    }

    private Impasse NoPlan()
    {
        bool proven = double.IsPositiveInfinity(_incumbent.Bound);
        string verdict = proven ? "No valid plan exists: the exact method has ruled out every one."
            : _isTooLarge ? "The exact method has no plan to start from, and the model of all trains is too large to find one."
            : "The exact method stopped before it had a plan.";
        string detail = _impasse?.Message.Replace("No valid plan was found.", "The search got this far:", StringComparison.Ordinal) ?? "";
        return new Impasse($"{verdict} {detail}".TrimEnd(), _impasse?.Trains ?? [], proven);
    }
}
