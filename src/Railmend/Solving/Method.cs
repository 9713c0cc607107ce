using Railmend.Displib;
using Railmend.Files;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend;

/// <summary>
/// A way to reschedule. A method keeps no state, so one instance serves any number of calls at once. Every plan that it returns
/// has passed the <see cref="Checker"/>.
/// </summary>
public abstract class Method
{
    private protected Method(string name) => Name = name;

    /// <summary>Railmend's own search, and the one to use unless there is a reason not to.</summary>
    public static Method Auto { get; } = new AutoMethod();

    /// <summary>The baseline of doing nothing: trains keep their planned order, tracks and stops wherever that is still possible.</summary>
    public static Method KeepOrder { get; } = new KeepOrderMethod();

    /// <summary>The baseline in which each section and track goes to the train that is ready first, unless that would deadlock.</summary>
    public static Method FirstComeFirstServed { get; } = new FirstComeMethod();

    /// <summary>Its name on the command line and in plan files.</summary>
    public string Name { get; }

    /// <summary>The features whose rules its plans keep. It need not use a permission, unless it claims a bound.</summary>
    internal virtual Features Honoured => Features.None;

    /// <summary>Reschedules a scenario.</summary>
    /// <param name="scenario">The timetable and what disturbs it.</param>
    /// <param name="options">The limits of the work.</param>
    /// <param name="cancellation">Ends the work early. The best plan so far is returned, and nothing is thrown.</param>
    /// <exception cref="InputException">The method cannot honour a rule of the scenario.</exception>
    public Outcome<Plan> Solve(Scenario scenario, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        RefuseUnknownFeatures(scenario);
        var context = new MethodContext(options ?? new SolveOptions(), cancellation);
        context.Warnings.AddRange(ScenarioWarnings.Of(scenario));
        if (options?.Previews is { } previews)
            context.Previewer = new Previewer(timing => Preview(scenario, ToPlan(scenario, timing, 0), previews));

        // Taken now, so that it counts against the time limit.
        ScenarioFingerprint.Of(scenario);
        // Checking the plan will take about as long as checking the timetable did.
        context.Reserve(context.Elapsed / 2);
        Finding<Timing> finding = Impasses.InThePast(scenario) is { } impasse ? new(impasse)
            : scenario.Objective == Objective.PassengerMinutes ? PassengerRounds.Find(this, scenario, context)
            : Find(scenario, context);
        if (finding.Result is null)
            return Conclude<Plan>(null, finding.Impasse, context);

        Plan plan = ToPlan(scenario, NeedlessChanges.TakeBack(scenario, finding.Result), finding.Bound);
        Plan[] alternatives = [.. finding.Alternatives.Select(timing => ToPlan(scenario, NeedlessChanges.TakeBack(scenario, timing), finding.Bound))];
        Impasse? rejection = Impasses.OfRejected(Name, [.. alternatives.Prepend(plan).SelectMany(each => Checker.Check(scenario, each))]);
        return Conclude(plan, rejection, context) with { Alternatives = rejection is null ? alternatives : [] };
    }

    /// <summary>Solves a DISPLIB problem.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">The limits of the work.</param>
    /// <param name="cancellation">Ends the work early. The best solution so far is returned, and nothing is thrown.</param>
    /// <exception cref="InputException">The method needs a timetable, which such a problem does not have.</exception>
    public Outcome<DisplibSolution> Solve(DisplibProblem problem, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var context = new MethodContext(options ?? new SolveOptions(), cancellation);
        Finding<DisplibSolution> finding = Find(problem, context);
        if (finding.Result is null)
            return Conclude<DisplibSolution>(null, finding.Impasse, context);

        DisplibSolution solution = finding.Result with { Bound = Math.Min(finding.Result.Cost, (long)finding.Bound) };
        return Conclude(solution, Impasses.OfRejected(Name, Checker.Check(problem, solution)), context);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal void RefuseUnknownFeatures(Scenario scenario)
    {
        if (ScenarioFeatures.Beyond(scenario, Honoured) is { } feature)
            throw new InputException(RefusalOf(feature));
    }

    internal virtual string RefusalOf(string feature) => $"The method {Name} cannot honour {feature}. Use auto.";

    internal abstract Finding<Timing> Find(Scenario scenario, MethodContext context);

    internal virtual Finding<DisplibSolution> Find(DisplibProblem problem, MethodContext context) =>
        throw new InputException($"The method {Name} needs a timetable, which a DISPLIB problem does not have. Use auto.");

    private static void Preview(Scenario scenario, Plan plan, IProgress<Plan> previews)
    {
        if (Checker.Check(scenario, plan).Count == 0)
            previews.Report(plan);
    }

    private static Outcome<TPlan> Conclude<TPlan>(TPlan? plan, Impasse? impasse, MethodContext context)
        where TPlan : class => new()
        {
            Plan = impasse is null ? plan : null,
            Impasse = impasse,
            Warnings = context.Warnings,
            Tables = context.Tables,
            Convergence = context.Convergence(),
            Iterations = context.Iterations,
            Elapsed = context.Elapsed,
        };

    private Plan ToPlan(Scenario scenario, Timing timing, double bound)
    {
        Plan plan = timing.ToPlan(scenario);
        bool isOptimal = bound >= plan.Cost * (1 - 1e-12);
        return plan with { Method = Name, Bound = isOptimal ? plan.Cost : bound, Fingerprint = ScenarioFingerprint.Of(scenario) };
    }
}
