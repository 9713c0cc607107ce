using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Methods.Districts;

/// <summary>
/// Section 3.2 of Zhang, Wu, Deng and Ye, 2024. Districts that cannot agree are joined and the work begins again, so it ends at the
/// latest with the inner method on the whole network.
/// </summary>
internal sealed class DistrictMethod(Method inner) : Method($"{inner.Name} by district")
{
    // The number of turns is not known beforehand, so each has a share of the time that is left.
    private const int ExpectedTurnsPerDistrict = 2;

    internal override Features Honoured =>
        inner.Honoured & (Features.Meets | Features.OvertakingRules | Features.OpenLine | Features.Berths | Features.ClosedPlatforms);

    internal override string RefusalOf(string feature) =>
        inner.Honoured == Honoured ? inner.RefusalOf(feature) : $"Solving by district cannot honour {feature}. Solve the network as one.";

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context)
    {
        var map = DistrictMap.Of(scenario);
        while (true)
        {
            var relay = new Relay(scenario, map);
            double share = 1.0 / (ExpectedTurnsPerDistrict * map.Names.Length);
            int[] atOdds = relay.Run(local => Run(inner, local, context, share, context.Warnings));
            if (atOdds.Length == 0)
                return Conclude(scenario, relay, context);
            if (map.Names.Length == 1)
                return relay.Impasse is { } impasse ? new(impasse) : new(relay.Plan.Timing, 0);

            context.Warnings.Add($"The districts {string.Join(" and ", atOdds.Order().Select(district => map.Names[district]))} "
                + "found no plan that fits together, so they were rescheduled as one.");
            map = map.Joining(atOdds);
        }
    }

    private static Finding<Timing> Conclude(Scenario scenario, Relay relay, MethodContext context)
    {
        Timing plan = relay.Plan.Finish();
        context.Report(Costs.Of(scenario, plan.Times), 0);
        context.Tables.Add(DistrictTables.HandOvers(scenario, relay));
        Finding<Timing> whole = Run(Auto, scenario, context, share: 1, warnings: []);
        context.Tables.Add(DistrictTables.Districts(scenario, relay, whole.Result));
        context.Tables.Add(DistrictTables.Saving(scenario, plan, whole.Result));

        // What the search has proven of the whole network holds for any plan that gives up no margin.
        return new Finding<Timing>(plan, plan.Concessions.Count == 0 ? whole.Bound : 0);
    }

    // A turn that runs out of time before it has any plan is taken again with a greater share.
    private static Finding<Timing> Run(Method method, Scenario scenario, MethodContext context, double share, List<string> warnings)
    {
        TimeSpan? time = double.IsFinite(context.Deadline)
            ? TimeSpan.FromSeconds(Math.Max(0.001, share * (context.Deadline - context.Elapsed.TotalSeconds)))
            : null;
        var options = new SolveOptions
        {
            TimeLimit = context.IsOpenEnded ? null : time,
            Iterations = context.Options.Iterations,
            Threads = context.Options.Threads,
            Seed = context.Options.Seed,
        };

        // A method with no limit stops once it no longer gains, which a time limit would prevent.
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        if (context.IsOpenEnded)
            cancellation.CancelAfter(time.GetValueOrDefault());

        // A district's scenario can have pins that the whole has not.
        method.RefuseUnknownFeatures(scenario);
        var part = new MethodContext(options, cancellation.Token);
        Finding<Timing> finding = method.Find(scenario, part);
        context.Count(part.Iterations);
        if (finding.Result is null && part.IsOver && !context.IsOver && share < 1)
            return Run(method, scenario, context, Math.Min(1, 2 * share), warnings);

        warnings.AddRange([.. part.Warnings.Except(warnings)]);
        return finding;
    }
}
