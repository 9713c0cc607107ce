using System.Text.Json;
using Railmend.Files;

namespace Railmend.Web.Requests;

/// <summary>Sends an answer as JSON.</summary>
internal static class Json
{
    public const string ContentType = "application/json; charset=utf-8";

    public static Task Send(HttpContext context, Action<Utf8JsonWriter> writeProperties) =>
        Send(context, JsonOutput.Object(writeProperties));

    public static Task Send(HttpContext context, string json)
    {
        context.Response.ContentType = ContentType;
        return context.Response.WriteAsync(json, context.RequestAborted);
    }
}
