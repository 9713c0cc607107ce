using System.Text.Json;
using Railmend.Charts.Working;
using Railmend.Explaining;
using Railmend.Files;
using Railmend.Solving;
using Traffic = Railmend.Charts.Working.Traffic;

namespace Railmend.Web.Workbench;

/// <summary>All that the page shows of a plan, or else of the forecast, in one situation. A valid plan is explained too.</summary>
internal static class Review
{
    public static string ToJson(Scenario scenario, Plan? plan)
    {
        var traffic = Traffic.Of(scenario, plan);
        return JsonOutput.Object(json =>
        {
            json.WriteStartObject("plan");
            PlanFile.WriteProperties(json, plan?.For(scenario) ?? traffic.WholeTiming.ToPlan(scenario));
            json.WriteEndObject();
            json.Field("planWarning", plan?.WarningFor(scenario));
            json.Verdict(traffic.Conflicts, cost: null, hasClockTimes: true);
            json.Strings("warnings", ScenarioWarnings.Of(scenario).Except(scenario.LapsedPins.Select(pin => pin.Message)));
            WritePast(json, scenario);
            WriteWorking(json, traffic);
            if (plan is not null && traffic.Conflicts.Count == 0)
                ExplanationJson.WriteProperties(json, Explanation.Of(scenario, plan));
        });
    }

    private static void WritePast(Utf8JsonWriter json, Scenario scenario)
    {
        json.List("lapsedPins", scenario.LapsedPins, (_, pin) =>
        {
            json.WriteNumber("index", pin.Index);
            json.WriteBoolean("wasKept", pin.WasKept);
            json.WriteString("message", pin.Message);
        });
        json.WriteStartArray("firstOpenEvents");
        Array.ForEach(scenario.Journeys, journey => json.WriteNumberValue(journey.FirstOpenEvent));
        json.WriteEndArray();
    }

    private static EventRef Arrival((int Train, int Call) run) => new(run.Train, 2 * run.Call);

    private static void WriteWorking(Utf8JsonWriter json, Traffic traffic)
    {
        IEnumerable<string[]> restricted = traffic.Whole.Disturbances.Select(Incident.EndsOf).Where(ends => ends.Length > 0);
        json.List("restrictedSections", restricted, (_, ends) =>
        {
            json.WriteString("from", ends[0]);
            json.WriteString("to", ends[1]);
        });
        json.List("halts", traffic.Halts.Where(halt => !traffic.Timetabled.IsDiverted(Arrival(halt.Key))), (_, halt) =>
        {
            json.WriteNumber("train", traffic.Timetabled.TrainOf(halt.Key.Train));
            json.WriteNumber("call", traffic.Timetabled.IndexOf(Arrival(halt.Key)) / 2);
            json.WriteNumber("start", halt.Value.Period.Start);
            json.WriteNumber("end", halt.Value.Period.End);
            json.WriteNumber("share", halt.Value.Share);
        });
        json.List("singleLinePeriods", traffic.SingleLinePeriods, (_, working) =>
        {
            json.Strings("stations", working.Stations);
            json.WriteNumber("start", working.Period.Start);
            json.WriteNumber("end", working.Period.End);
        });
    }
}
