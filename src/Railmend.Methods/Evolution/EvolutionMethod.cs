using Railmend.Methods.Common;
using Railmend.Methods.Optimisers;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Evolution;

/// <summary>The methods of Ding and others, 2021: an optimiser chooses the order of departure, and the decoder gives the times.</summary>
/// <param name="name">The method's name.</param>
/// <param name="p">Its parameters.</param>
/// <param name="optimiser">What searches.</param>
/// <param name="reader">For a number of trains, makes the function that reads the optimiser's points as orders.</param>
/// <param name="mostTrains">How many trains the optimiser can order with steps short enough to keep a time limit.</param>
internal sealed class EvolutionMethod<T>(
    string name, Parameters p, IOptimiser<T> optimiser, Func<int, Func<T[], int[]>> reader, int mostTrains) : Method(name)
{
    private readonly int? _evaluations = p.Whole("evaluations", "10000 per waiting train", 1, int.MaxValue, "How many orders to try.");

    // The decoder knows trains that follow each other, at stations with room for all.
    internal override Features Honoured => Features.OvertakingRules | Features.OpenLine | Features.Berths;

    internal override string RefusalOf(string feature) =>
        $"The method {Name} only chooses an order of departure, and cannot honour {feature}. Use auto or pso.";

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        if (scenario.Journeys.Count(journey => !journey.IsSettled(0)) is var waiting && waiting > mostTrains)
            throw new InputException($"The method {Name} orders up to {mostTrains} trains, and {waiting} have yet to start. Use auto.");
        Finding<int[]?[]> underWay = TrainsUnderWay.Time(scenario, context);
        if (underWay.Result is null)
            return new Finding<Timing>(underWay.Impasse!);

        var decoder = new OrderDecoder(scenario, underWay.Result);
        double cost = decoder.Decode(decoder.Size < 2 ? new int[decoder.Size] : BestOrder(decoder, context));
        if (double.IsInfinity(cost))
        {
            string train = scenario.Trains[decoder.Stuck].Id;
            string message = $"No valid plan was found. Train {train} is too long on the line in every order that {Name} tried. Try auto.";
            return new Finding<Timing>(new Impasse(message, [train], isProven: false));
        }

        context.Report(cost, 0);
        return new Finding<Timing>(decoder.Timing, 0);
    }

    private int[] BestOrder(OrderDecoder decoder, MethodContext context)
    {
        Func<T[], int[]> orderOf = reader(decoder.Size);
        long evaluations = _evaluations ?? (10_000L * decoder.Size);
        var run = new OptimiserRun<T>(decoder.Size, point => decoder.Decode(orderOf(point)), context, evaluations);
        optimiser.Minimise(run);
        return double.IsFinite(run.BestCost) ? orderOf(run.Best) : [.. Enumerable.Range(0, decoder.Size)];
    }
}
