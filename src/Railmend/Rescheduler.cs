using System.Diagnostics;
using Railmend.Solving;

namespace Railmend;

/// <summary>Does what <c>railmend solve</c> does: finds a baseline, runs a method, checks its plan and explains it.</summary>
public sealed class Rescheduler
{
    /// <summary>The method. <see cref="Method.Auto"/> by default.</summary>
    public Method Method { get; init; } = Method.Auto;

    /// <summary>The limits of the whole work. The start is the situation's, if that has one.</summary>
    public SolveOptions Options { get; init; } = new();

    /// <summary>Whether up to a quarter of the time goes to a baseline, to measure the saving against. True by default.</summary>
    public bool MeasuresSaving { get; init; } = true;

    /// <summary>How long the caller has been at work, if its time limit began before the call.</summary>
    internal Func<TimeSpan>? Uptime { get; init; }

    /// <summary>The time that the caller needs afterwards.</summary>
    internal TimeSpan Reserve { get; init; }

    /// <summary>Reschedules.</summary>
    /// <param name="situation">The scenario with its what-ifs, and any earlier plan.</param>
    /// <param name="cancellation">Ends the work early. The best plan so far is returned, and nothing is thrown.</param>
    /// <exception cref="InputException">The method cannot honour a rule of the scenario.</exception>
    public Rescheduling Solve(Situation situation, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(situation);
        var clock = Stopwatch.StartNew();
        var budget = new TimeBudget(Options with { Start = situation.Start ?? Options.Start }, Uptime ?? (() => clock.Elapsed), Reserve);
        Plan? baseline = MeasuresSaving && Method != Method.KeepOrder && budget.ForBaseline() is { } brief
            ? Baseline.Of(situation.Scenario, brief, cancellation)
            : null;
        Outcome<Plan> outcome = Method.Solve(situation.Scenario, budget.ForMethod(), cancellation);
        // Both have searched among the plans that hold every train, and either may have been luckier.
        if (situation.Scenario.Service is not null && Method == Method.Auto && baseline is not null && !(outcome.Plan?.Cost <= baseline.Cost))
            outcome = outcome with { Plan = baseline with { Method = Method.Name }, Impasse = null };
        Plan Recorded(Plan plan) => situation.WhatIfs.IsEmpty ? plan : plan with { WhatIfs = situation.WhatIfs };
        outcome = outcome with
        {
            Plan = outcome.HasPlan ? Recorded(outcome.Plan) : null,
            Alternatives = [.. outcome.Alternatives.Select(Recorded)],
            Warnings = [.. situation.Warnings, .. outcome.Warnings, .. ScenarioWarnings.OfLongHolds(situation.Scenario, outcome.Plan)],
        };
        return new Rescheduling(situation, outcome, baseline);
    }
}

/// <summary>What a <see cref="Rescheduler"/> returns.</summary>
public sealed class Rescheduling
{
    private readonly Situation _situation;
    private readonly Plan? _baseline;

    internal Rescheduling(Situation situation, Outcome<Plan> outcome, Plan? baseline) =>
        (_situation, Outcome, _baseline) = (situation, outcome, baseline);

    /// <summary>The checked plan, or why there is none, and all warnings.</summary>
    public Outcome<Plan> Outcome { get; }

    /// <summary>The plan's orders and causes, or null if there is no plan. It is worked out when first asked for.</summary>
    public Explanation? Explanation => field ??= Outcome.HasPlan ? Explain(Outcome.Plan) : null;

    /// <summary>Explains the plan or one of its alternatives, against the baseline and the earlier plan.</summary>
    public Explanation Explain(Plan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        // The baseline gives up no margins, so it is no measure for a plan that does.
        var explanation = Explanation.Of(_situation.Scenario, plan, plan.Concessions.Count == 0 ? _baseline : null);
        return explanation.Since(_situation);
    }
}
