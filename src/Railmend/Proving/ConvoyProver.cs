using Railmend.Compiling;
using Railmend.Engine;
using Railmend.Engine.Search;
using Railmend.Plans;

namespace Railmend.Proving;

/// <summary>Lets the search try <see cref="DepartureOrders"/> on a scenario whose trains are a <see cref="Convoy"/>.</summary>
internal sealed class ConvoyProver(CompiledScenario compiled) : IProver
{
    // It nearly always needs far less than this, and where it does not, much more time seldom helps.
    private const double MostSeconds = 1;

    private bool _hasRun;

    public double FirstShare => 0.8;

    public double Prove(Worker worker, SolveContext context, Func<double, double> share)
    {
        if (_hasRun || Convoy.Of(compiled.Scenario) is not { } convoy)
            return 0;
        _hasRun = true;

        // Under an iteration limit the clock may play no part, so it makes only its first pass.
        bool counted = context.Limits.Iterations is not null;
        double cost = Costs.Of(compiled.Scenario, compiled.Decode(worker.Best!).Times);
        var orders = new DepartureOrders(convoy, cost, () => context.IsOver || (!counted && context.Elapsed.TotalSeconds > MostSeconds));
        orders.Run(counted ? DepartureOrders.FirstWidth : DepartureOrders.MostWidth);
        if (orders.Best is { } times)
            worker.Consider(compiled.WithFreshTracks(Timing.Of(times)), []);
        return orders.Bound * compiled.Pricing.Scale;
    }
}
