using Railmend.Engine;

namespace Railmend.Recovering;

/// <summary>Anneals a roster on each thread. The threads work in rounds, and after each the worse ones take over the best roster.</summary>
internal sealed class RosterSearch
{
    private const int Rounds = 12;

    // As shares of the mean prize of a leg.
    private const double FirstTemperature = 0.3, LastTemperature = 0.005;

    // A search that begins with good duties runs this much cooler, so that it does not melt them.
    private const double ResumedHeat = 0.2;

    // With no limit given, the search ends after so many moves for each leg that is near the disturbance.
    private const int MovesPerLeg = 150;

    private readonly RosterProblem _problem;
    private readonly RosterWorker[] _workers;
    private readonly double _meanPrize;
    private readonly long _enough;
    private readonly bool _hasChoices;

    public RosterSearch(RosterProblem problem, int threads, int seed, Trip[][]? start = null)
    {
        _workers = new RosterWorker[threads];
        Threads.Run(_workers.Length, number =>
        {
            _workers[number] = new RosterWorker(problem, (1009L * seed) + number);
            if (start is null)
                _workers[number].Open();
            else
                _workers[number].Resume(start);
        });
        _meanPrize = problem.MeanPrize * (start is null ? 1 : ResumedHeat);
        _enough = (long)MovesPerLeg * problem.Legs.Count(leg => !leg.IsDistant);
        _hasChoices = problem.Legs.Length > 0 && problem.Units.Length > 0;
        _problem = problem;
    }

    /// <summary>The duties of the best roster so far, unless that strands a unit or drops a compulsory leg.</summary>
    public Trip[][]? Best => Leader.BestCost < _problem.Penalty ? PlannedLinks.Restore(_problem, Leader.Best) : null;

    private RosterWorker Leader => _workers.MinBy(worker => worker.BestCost)!;

    /// <param name="context">The limits of the search.</param>
    /// <param name="isOpenEnded">Whether it may end before those.</param>
    /// <param name="afterRound">Called on the caller's thread.</param>
    /// <returns>Whether it has a roster.</returns>
    public bool Run(SolveContext context, bool isOpenEnded, Action afterRound)
    {
        long? moves = context.IterationsLeft() ?? (isOpenEnded ? _enough : null);
        for (int round = 0; round < Rounds && _hasChoices && !context.IsOver && Leader.BestCost > 1e-3; round++)
        {
            Threads.Run(_workers.Length, number => RunRound(_workers[number], context, round, moves));
            RosterWorker ahead = _workers.MinBy(worker => worker.Roster.Cost)!;
            Trip[][] duties = round == Rounds - 2 ? Leader.Best : ahead.Roster.Save();
            foreach (RosterWorker worker in _workers)
                worker.Roster.Load(duties);
            afterRound();
        }
        return Leader.BestCost < _problem.Penalty;
    }

    /// <summary>What is wrong with the best roster, train by train.</summary>
    public List<(string Train, string Words)> Faults()
    {
        (Roster roster, Scenario whole) = (Leader.Roster, _problem.Announced.Whole);
        roster.Load(Leader.Best);
        IEnumerable<(string, string)> stranded =
            from halt in Enumerable.Range(0, _problem.Units.Length).Select(roster.EndOf)
            where !halt.MayEnd
            select (halt.Name, $"The unit of {halt.Name} is stranded at {whole.Stations[halt.Station].Id}, which has no yard.");
        IEnumerable<(string, string)> dropped =
            from leg in _problem.Legs
            where leg.IsCompulsory && roster.Runners[leg.Index] == Bookings.Nobody
            let train = whole.Trains[leg.Train].Id
            select (train, $"{train} must run from {whole.Stations[leg.Station].Id}, but no unit can take it.");
        return [.. stranded, .. dropped];
    }

    private void RunRound(RosterWorker worker, SolveContext context, int round, long? moves)
    {
        long made = 0;
        while (!context.IsOver)
        {
            double byMoves = moves is long all ? (round + ((double)made * Rounds / Math.Max(1, all))) / Rounds : 0;
            double progress = Math.Max(byMoves, context.Elapsed.TotalSeconds / context.Deadline);
            if (progress >= (round + 1.0) / Rounds)
                break;
            worker.Move(_meanPrize * FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, progress));
            made++;
        }
        context.Count(made);
    }
}
