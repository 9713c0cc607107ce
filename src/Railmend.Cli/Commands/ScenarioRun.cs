using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Plans;
using Railmend.Solving;

namespace Railmend.Cli.Commands;

/// <summary>Solves a scenario and hands over the result.</summary>
internal sealed class ScenarioRun(SolveRequest request, Terminal terminal)
{
    /// <param name="situation">The scenario with its what-ifs.</param>
    /// <param name="warnings">What reading it gave cause to say. The method's warnings are added.</param>
    public int Solve(Situation situation, List<string> warnings)
    {
        (Scenario scenario, Exhibits exhibits) = (situation.Scenario, request.Exhibits);
        Rescheduling result = ProgressDisplay.While(terminal, request.Options, options => Reschedule(situation, options));
        Outcome<Plan> outcome = result.Outcome;

        warnings.AddRange(outcome.Warnings);
        var text = new Listing(terminal, request.InFull);
        text.Warn(warnings);
        if (!outcome.HasPlan)
            return NoPlan.Tell(terminal, outcome.Impasse, warnings, request.AsJson);

        // Plans are saved first, so that nothing which goes wrong later loses them.
        Plan? picked = request.Pick is int number ? outcome.Alternatives.ElementAtOrDefault(number - 1) : outcome.Plan;
        if (picked is not null && request.PlanPath is not null)
            ResultFiles.SavePlan(picked, scenario, request.Input, request.PlanPath);
        SaveAlternatives(outcome.Alternatives);
        Plan plan = picked ?? throw NoSuchAlternative(outcome.Alternatives.Count);

        Explanation explanation = result.Explain(plan);
        var written = exhibits.Write(terminal, scenario, plan, explanation, outcome.Tables);
        ResultTable[] tables = [.. outcome.Tables, .. exhibits.ToPrint(scenario, () => Timing.Of(scenario, plan))];
        if (request.AsJson)
        {
            JsonResult.Plan(terminal, plan, explanation, tables, warnings);
            return ExitStatus.Done;
        }

        new PlanText(terminal, text).Print(scenario, plan, outcome.Elapsed, explanation);
        text.Tables(tables);
        OfferAlternatives(outcome.Alternatives, plan);
        text.Written([("the plan", request.PlanPath), .. written]);
        return ExitStatus.Done;
    }

    private static IEnumerable<PlannedCall> CallsOf(Plan plan) => plan.Trains.SelectMany(train => train.Calls);

    private Rescheduling Reschedule(Situation situation, SolveOptions options)
    {
        // The tables have a row for every minute of each late train, and take about as long as two drawings.
        int drawings = request.Exhibits.FileCount + (request.Exhibits.Folder is null ? 0 : 1);
        TimeSpan reserve = TimeBudget.Reserve(situation.Scenario.Trains.Sum(train => train.Calls.Count), drawings);
        var rescheduler = new Rescheduler { Method = request.Method, Options = options, Uptime = terminal.Uptime, Reserve = reserve };
        return rescheduler.Solve(situation, terminal.Interruption);
    }

    private void OfferAlternatives(IReadOnlyList<Plan> alternatives, Plan plan)
    {
        if (alternatives.Count < 2)
            return;

        int number = request.Pick ?? 1 + alternatives.TakeWhile(each => !CallsOf(each).SequenceEqual(CallsOf(plan))).Count();
        string which = number <= alternatives.Count ? $", and this is plan {number}" : "";
        terminal.Print();
        terminal.Print($"The method offers {alternatives.Count} plans{which}. --pick N takes another.");
    }

    private void SaveAlternatives(IReadOnlyList<Plan> alternatives)
    {
        if (request.Exhibits.Folder is not { } folder)
            return;
        foreach ((int index, Plan alternative) in alternatives.Index())
            PlanFile.Save(alternative, folder.PathOf($"plan-{index + 1}.json"));
    }

    private InputException NoSuchAlternative(int count) => new(
        count == 0
            ? $"The method {request.Method.Name} offers no choice of plans here. Leave --pick out."
            : $"The method {request.Method.Name} offers {Figures.Count(count, "plan")}. Pick one from 1 to {count}.",
        $"--pick {request.Pick}");
}
