using Railmend.Compiling;
using Railmend.Displib;
using Railmend.Engine;
using Railmend.Engine.Problems;
using Railmend.Engine.Proving;
using Railmend.Engine.Search;

namespace Railmend.Proving;

/// <summary>Lets the search try <see cref="GroupDecomposition{T}"/> on a DISPLIB problem.</summary>
internal sealed class DisplibProver(DisplibProblem source, Problem problem, SolveContext whole) : IProver
{
    private Incumbent<DisplibSolution>? _incumbent;
    private GroupDecomposition<DisplibSolution>? _groups;

    public double FirstShare => 0.1;

    public double Prove(Worker worker, SolveContext context, Func<double, double> share)
    {
        if (_incumbent is null || _groups is null)
        {
            var subject = new BranchAndBoundSubject(source);
            _incumbent = new Incumbent<DisplibSolution>(subject, whole);
            _groups = new GroupDecomposition<DisplibSolution>(subject, _incumbent)
            {
                Mend = (plan, inTheWay) => Mend(worker, plan, inTheWay),
            };
        }

        _incumbent.Offer(DisplibDecoder.Decode(source, problem, worker.Best!));
        _groups.Run(context, share);
        if (_incumbent.Cost < worker.BestScore.Cost)
            worker.Consider(DisplibCompiler.PathsOf(problem, _incumbent.Best!), []);
        return _incumbent.Bound;
    }

    private DisplibSolution? Mend(Worker worker, DisplibSolution plan, int[] inTheWay)
    {
        worker.Consider(DisplibCompiler.PathsOf(problem, plan), inTheWay);
        return worker.BestScore.Cost < _incumbent!.Cost ? DisplibDecoder.Decode(source, problem, worker.Best!) : null;
    }
}
