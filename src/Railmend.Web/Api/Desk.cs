using System.Text;
using Railmend.Web.Hosting;
using Railmend.Web.Requests;

namespace Railmend.Web.Api;

/// <summary>Serves the requests that take a moment rather than a search: reads the body, waits for a turn and sends the answer.</summary>
internal sealed class Desk(Lane lane)
{
    public Lane Lane => lane;

    public RequestDelegate Serve(Func<Body, Query, string> answer, string contentType = Json.ContentType) =>
        Serve((body, query) => Encoding.UTF8.GetBytes(answer(body, query)), contentType);

    public RequestDelegate Serve(Func<Body, Query, byte[]> answer, string contentType) => async context =>
    {
        using Lane.Place place = lane.Enter();
        Body body = await Body.Read(context.Request);
        byte[] bytes = await place.Run(() => answer(body, new Query(context.Request.Query)), context.RequestAborted);
        context.Response.ContentType = contentType;
        await context.Response.Body.WriteAsync(bytes, context.RequestAborted);
    };
}
