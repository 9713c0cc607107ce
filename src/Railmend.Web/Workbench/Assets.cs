using Railmend.Web.Hosting;

namespace Railmend.Web.Workbench;

/// <summary>Serves the page, its styles and its compiled scripts. They hold no data, so they need no token.</summary>
internal static class Assets
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (string name in Embedded.Names("assets/"))
        {
            string type = Path.GetExtension(name) switch
            {
                ".html" => "text/html",
                ".css" => "text/css",
                ".svg" => "image/svg+xml",
                _ => "text/javascript",
            };
            routes.MapGet(name == "assets/index.html" ? "/" : $"/{name}", context =>
            {
                context.Response.ContentType = $"{type}; charset=utf-8";
                return context.Response.Body.WriteAsync(Embedded.Read(name), context.RequestAborted).AsTask();
            }).AllowAnonymous();
        }
    }
}
