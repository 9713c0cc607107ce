using System.Text.Json.Nodes;
using Railmend.Files;
using Railmend.Methods;
using Railmend.Web.Hosting;
using Railmend.Web.Requests;

namespace Railmend.Web.Api;

/// <summary>What the server says about itself: its health, its methods and its routes.</summary>
internal static class ServiceRoutes
{
    private static readonly string Version = typeof(ServiceRoutes).Assembly.GetName().Version!.ToString(3);
    private static readonly Lazy<string> OpenApi = new(ComposeOpenApi);

    public static void Map(IEndpointRouteBuilder routes, Lane solvers)
    {
        routes.MapGet("/health", context => Json.Send(context, json =>
        {
            json.WriteString("status", "ok");
            json.WriteString("version", Version);
            json.WriteNumber("running", solvers.Running);
            json.WriteNumber("waiting", solvers.Waiting);
        })).AllowAnonymous();

        routes.MapGet("/openapi/v1.json", context => Json.Send(context, OpenApi.Value)).AllowAnonymous();

        routes.MapGet("/api/methods", context => Json.Send(context, json => json.List("methods", MethodCatalogue.Names, (_, name) =>
        {
            json.WriteString("name", name);
            json.WriteString("summary", MethodCatalogue.SummaryOf(name));
            json.List("parameters", MethodCatalogue.ParametersOf(name), (_, parameter) =>
            {
                json.WriteString("name", parameter.Name);
                json.WriteString("default", parameter.Default);
                json.WriteString("meaning", parameter.Meaning);
            });
        })));
    }

    // The scenario's schema and the list of methods each have one source, from which the document takes them.
    private static string ComposeOpenApi()
    {
        JsonNode document = JsonNode.Parse(Embedded.Read("openapi.json"))!;
        string schema = System.Text.Encoding.UTF8.GetString(Embedded.Read("scenario.schema.json"));
        schema = schema.Replace("#/$defs/", "#/components/schemas/scenario.", StringComparison.Ordinal);
        JsonObject scenario = JsonNode.Parse(schema)!.AsObject();

        JsonNode schemas = document["components"]!["schemas"]!;
        foreach ((string name, JsonNode? definition) in scenario["$defs"]!.AsObject())
            schemas[$"scenario.{name}"] = definition!.DeepClone();
        scenario.Remove("$defs");
        scenario.Remove("$schema");
        schemas["Scenario"] = scenario;

        document["info"]!["version"] = Version;
        document["components"]!["parameters"]!["method"]!["schema"]!["enum"] =
            new JsonArray([.. MethodCatalogue.Names.Select(name => (JsonNode)name)]);
        return document.ToJsonString();
    }
}
