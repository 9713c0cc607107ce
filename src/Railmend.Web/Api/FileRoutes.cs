using Railmend.Charts;
using Railmend.Displib;
using Railmend.Files;
using Railmend.Formats;
using Railmend.Model;
using Railmend.Solving;
using Railmend.Typed;
using Railmend.Web.Hosting;
using Railmend.Web.Requests;

namespace Railmend.Web.Api;

/// <summary>The routes that check, import and report.</summary>
internal static class FileRoutes
{
    public static void Map(IEndpointRouteBuilder routes, Desk desk)
    {
        routes.MapPost("/api/check", desk.Serve(Check));
        routes.MapPost("/api/import", desk.Serve(Import));
        routes.MapPost("/api/report", desk.Serve(WriteReport, "text/html; charset=utf-8"));
    }

    private static string Check(Body body, Query query)
    {
        var whatIfs = new SituationQuery(query);
        query.RefuseUnknown();
        Dictionary<string, Upload> files = body.Parts("scenario", "plan", "start");
        (Upload problem, Upload? answer, Upload? start) = (files["scenario"], files.GetValueOrDefault("plan"), files.GetValueOrDefault("start"));
        List<string> warnings = [];
        (double Minutes, double Stranded)? loss = null;
        if (problem.Kind == FileKind.Displib)
        {
            whatIfs.RefuseForDisplib(start);
            DisplibSolution solution = answer is null
                ? throw new InputException("A DISPLIB problem has no timetable to check. Send its solution as the part 'plan'.")
                : DisplibFile.ParseSolution(answer.Bytes, answer.Name);
            DisplibProblem displib = DisplibFile.ParseProblem(problem.Bytes, problem.Name);
            return Verdict(Checker.Check(displib, solution), solution.Cost, hasClockTimes: false);
        }

        Situation situation = whatIfs.Apply(problem.AsScenario(warnings), start?.AsPlan());
        (Scenario scenario, Plan? plan) = (situation.Scenario, answer?.AsPlan());
        warnings.AddRange(ScenarioWarnings.OfCheck(situation, plan));
        IReadOnlyList<Conflict> found = plan is null ? Checker.Check(scenario) : Checker.Check(scenario, plan);
        if (plan is not null && !found.Any(conflict => conflict.Kind == ConflictKind.Route))
            loss = Plans.PassengerLoss.Of(scenario, plan);
        return Verdict(found, plan?.Cost, hasClockTimes: true);

        string Verdict(IReadOnlyList<Conflict> conflicts, double? cost, bool hasClockTimes) => JsonOutput.Object(json =>
        {
            json.Verdict(conflicts, cost, hasClockTimes);
            json.Passengers(loss);
            json.Strings("warnings", warnings);
        });
    }

    private static string Import(Body body, Query query)
    {
        Dictionary<string, Upload> parts = body.Parts("file", "realtime", "layout", "demand");
        Upload file = parts["file"];
        string name = query.Text("name") ?? file.Name ?? "timetable";
        var options = new ImportOptions
        {
            Date = query.Date("date"),
            Routes = query.List("route") ?? [],
            From = query.Time("from"),
            Until = query.Time("until"),
            AllModes = query.Flag("allModes"),
            SkipBadTrains = query.Flag("skipBadTrains"),
            Encoding = query.Text("encoding"),
            SingleTrack = query.List("singleTrack") ?? [],
            Headway = (int?)query.Whole("headway", 0, Limits.Duration),
            Clearance = (int?)query.Whole("clearance", 0, Limits.Duration),
            StationTracks = (int?)query.Whole("stationTracks", 0, Limits.StationTracks),
            RunReserve = query.Number("runReserve", 0, 50),
            MinDwell = (int?)query.Whole("minDwell", 0, Limits.Duration),
            MaxLineWait = (int?)query.Whole("maxLineWait", 0, Limits.Duration),
            TurnTime = (int?)query.Whole("turnTime", 0, Limits.Duration),
            Recover = query.Flag("recover"),
            CancelledDelay = SituationQuery.One(query, "cancelledDelay")?.Read(Quantities.Seconds),
            TurnAt = [.. SituationQuery.Each(query, "turnAt").Select(value => value.Read(TurningPoint.Parse))],
            MaySkip = query.List("maySkip") ?? [],
            NoGuess = GuessNames.Parse(string.Join(',', query.List("noGuess") ?? [])),
        };
        query.RefuseUnknown();
        if (parts.GetValueOrDefault("realtime") is Upload realtime)
            options = options with { Realtime = realtime.Bytes, RealtimeName = realtime.Name! };
        if (parts.GetValueOrDefault("layout") is Upload layout)
            options = options with { Layout = layout.Bytes, LayoutName = layout.Name! };
        if (parts.GetValueOrDefault("demand") is Upload demand)
            options = options with { Demand = demand.Bytes, DemandName = demand.Name! };
        return Opened.Of(name, Importer.Read(file.Bytes, name, options)).ToJson();
    }

    private static string WriteReport(Body body, Query query)
    {
        var options = new DiagramOptions { Corridor = query.List("corridor") };
        var whatIfs = new SituationQuery(query);
        query.RefuseUnknown();
        (Scenario scenario, Plan plan) = body.ValidPlan(whatIfs);
        return Report.ToHtml(scenario, plan, Explanation.Of(scenario, plan), options);
    }
}
