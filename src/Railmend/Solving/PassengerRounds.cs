using Railmend.Model;
using Railmend.Passengers;
using Railmend.Plans;

namespace Railmend.Solving;

/// <summary>
/// Lowers passenger minutes. Routing after each move would be too slow, so each round searches on prices from the routes of the
/// rounds before it, and its plan is kept only if passengers truly gain. The first plan is that of the trains' total delay.
/// </summary>
internal sealed class PassengerRounds
{
    private const double TrainShare = 0.5;
    private const int HoldsTried = 32;

    // The search for what to cancel takes longer to set up, so it gets fewer rounds.
    private const int Rounds = 4, RoundsWithService = 2;

    // The time spent on checking the timetable tells its size. With less than this many times that, the first plan may need it all.
    private const double LeastTimeOverChecking = 30;

    // A round is worth starting only if it can last a few times as long as a first plan takes.
    private const double LeastRoundOverFirstPlan = 3;

    private readonly Scenario _scenario;
    private readonly MethodContext _context;
    private double _secondsToFirstPlan;
    private Recovering.Trip[][]? _duties;

    private PassengerRounds(Scenario scenario, MethodContext context) => (_scenario, _context) = (scenario, context);

    /// <summary>The plan of a method. Only <see cref="Method.Auto"/> goes on after the first, and no bound is known.</summary>
    /// <exception cref="InputException">The scenario has no demand.</exception>
    public static Finding<Timing> Find(Method method, Scenario scenario, MethodContext context)
    {
        if (scenario.Demand.Count == 0)
            throw new InputException("The objective passengerMinutes needs passengers. Add 'demand' to the scenario, or give --demand.");
        var rounds = new PassengerRounds(scenario, context);
        bool hasTimeToShare = context.SecondsLeft() > LeastTimeOverChecking * context.Elapsed.TotalSeconds;
        Finding<Timing> first = rounds.ForTrains(method, method == Method.Auto && hasTimeToShare ? TrainShare : 1);
        if (first.Result is not { } timing)
            return first;
        double cost = Costs.Of(scenario, timing);
        context.Report(cost, 0);
        return new Finding<Timing>(method == Method.Auto && cost > 0 ? rounds.Improve(timing, cost) : timing, 0);
    }

    private Finding<Timing> ForTrains(Method method, double share)
    {
        Scenario trains = LinearScenario.OfTrains(_scenario).Build();
        (Finding<Timing> found, MethodContext used) = _context.Aside(share, _context.Options.Start, aside =>
        {
            aside.Previewer = _context.Previewer;
            return (method.Find(trains, aside), aside);
        });
        if (found is { Result: null, Impasse.IsProven: false } && share < 1 && !_context.IsSpent())
            return ForTrains(method, 1);
        _context.Warnings.AddRange(used.Warnings);
        _duties = used.Duties;
        _secondsToFirstPlan = used.Gains.Count > 0 && _duties is null ? used.Gains[0].Elapsed.TotalSeconds : 0;
        return found;
    }

    private Timing Improve(Timing best, double least)
    {
        List<Loads> loads = [new(_scenario, Ridership.Of(_scenario).Timetable)];
        var connections = new HeldConnections(_scenario, loads[0]);
        List<HoldPin> kept = [];
        Timing latest = best;
        int tries = HoldsTried;
        int rounds = _scenario.Service is null ? Rounds : RoundsWithService;
        for (int round = 0; round < rounds && least > 0 && !_context.IsSpent() && _context.SecondsLeft() > _secondsToFirstPlan; round++)
        {
            double share = Math.Clamp(LeastRoundOverFirstPlan * _secondsToFirstPlan / _context.SecondsLeft(), 1.0 / (rounds - round), 1);
            loads.Add(new Loads(_scenario, PassengerLoss.BoardOf(_scenario, latest)));
            // The order of trains is settled first, since it decides which connections are in danger.
            List<HoldPin> added = round > 0 || share == 1 ? connections.In(best, tries, _context) : [];
            List<HoldPin> holds = [.. kept.Concat(added).Take(Limits.Pins - _scenario.Pins.Count)];
            latest = Search(LinearScenario.Of(_scenario, loads, holds), best, share) ?? best;
            double cost = Costs.Of(_scenario, latest);
            if (cost < least && Checker.Check(_scenario, latest).Count == 0)
            {
                (best, least, kept) = (latest, cost, holds);
                Announce(best, least);
            }
            else if (added.Count > 0)
            {
                tries = added.Count / 2;
            }
        }
        return best;
    }

    private Timing? Search(Scenario linear, Timing best, double share)
    {
        // A price on changes of order counts from the caller's start, so no other may take its place.
        SolveOptions options = _context.Options;
        Plan? start = options.ReorderGain > 0 ? options.Start : best.ToPlan(linear);
        return _context.Aside(share, start, aside =>
        {
            aside.Duties = _duties;
            Timing? found = AutoMethod.WithoutProofs.Find(linear, aside).Result;
            _duties = aside.Duties;
            return found;
        });
    }

    private void Announce(Timing timing, double cost)
    {
        _context.Report(cost, 0);
        _context.Previewer?.Offer(() => timing);
    }
}
