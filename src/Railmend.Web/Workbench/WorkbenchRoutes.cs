using System.Security.Cryptography;
using System.Text;
using Railmend.Charts;
using Railmend.Charts.Diagrams;
using Railmend.Files;
using Railmend.Formats;
using Railmend.Web.Api;
using Railmend.Web.Hosting;
using Railmend.Web.Requests;
using Railmend.Web.Solving;
using Traffic = Railmend.Charts.Working.Traffic;

namespace Railmend.Web.Workbench;

/// <summary>
/// What the workbench asks of the server beyond the API. The browser holds the work and sends it along, so the server keeps none.
/// These routes serve only the page of the same release, and may change with it.
/// </summary>
internal static class WorkbenchRoutes
{
    public static void Map(IEndpointRouteBuilder routes, Desk desk, JobStore jobs, Opened? opening)
    {
        // Named by its content, so that serving the same file again takes up the same work.
        string? file = opening?.ToJson();
        string? stamp = file is null ? null : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(file)), 0, 8);
        routes.MapGet("/workbench/start", context => Json.Send(context, json =>
        {
            json.Field("opening", stamp);
            Examples.WriteList(json);
        }));
        routes.MapGet("/workbench/opening", context => Json.Send(context, file ?? throw new Refusal(404, "The server was given no file.")));
        routes.MapGet("/workbench/examples/{file}", context => Json.Send(context, Examples.Open(Value(context, "file")).ToJson()));
        routes.MapGet("/workbench/jobs/{id}/charts", context => Json.Send(context, Charts(jobs.Find(Value(context, "id")))));
        routes.MapPost("/workbench/review", desk.Serve((body, _) => ReviewOf(body)));
        routes.MapPost("/workbench/corridor", desk.Serve(Corridor));
        routes.MapPost("/workbench/scenario", desk.Serve((body, _) => ScenarioFile.ToJson(body.Files("scenario").Main.AsScenario())));
        routes.MapPost("/workbench/workbook", desk.Serve((body, _) => Workbook(body), "application/octet-stream"));

        static string Value(HttpContext context, string name) => (string)context.Request.RouteValues[name]!;
    }

    private static string ReviewOf(Body body)
    {
        (Upload problem, Upload? answer) = body.Files("scenario", "plan");
        return Review.ToJson(problem.AsScenario(), answer?.AsPlan());
    }

    private static string Corridor(Body body, Query query)
    {
        Scenario scenario = body.Files("scenario").Main.AsScenario();
        var layout = new Layout(Traffic.Of(scenario, null), new DiagramOptions { Corridor = query.List("through") });
        return JsonOutput.Object(json =>
        {
            json.Strings("stations", layout.Corridor.Stations.Select(station => station.Id));
            json.WriteStartArray("places");
            Array.ForEach(WindowPlaces.Of(layout), json.WriteNumberValue);
            json.WriteEndArray();
        });
    }

    private static byte[] Workbook(Body body)
    {
        (Scenario scenario, Plan plan) = body.ValidPlan();
        using var stream = new MemoryStream();
        Exporter.WritePlan(stream, scenario, plan, TableFormat.Excel);
        return stream.ToArray();
    }

    private static string Charts(Job job) => JsonOutput.Object(json =>
        json.List("charts", (job.Result?.Tables ?? []).Where(table => table.Chart is not null), (_, table) =>
        {
            json.WriteString("name", table.Name);
            json.Field("svg", ResultChart.ToSvg(table));
            json.WriteNumber("across", table.Chart!.Across);
            json.WriteStartArray("series");
            Array.ForEach(table.Chart.Series, json.WriteNumberValue);
            json.WriteEndArray();
        }));
}
