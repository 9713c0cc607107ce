using System.Text.Json;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using Railmend.Files;
using Railmend.Text;

namespace Railmend.Web.Requests;

/// <summary>A file in a request.</summary>
internal sealed record Upload(ReadOnlyMemory<byte> Bytes, string? Name)
{
    public FileKind Kind => FileKinds.Detect(Bytes, Name);

    public Scenario AsScenario(ICollection<string>? warnings = null) => ScenarioFile.Parse(Bytes, Name, warnings);

    public Plan AsPlan() => PlanFile.Parse(Bytes, Name);
}

/// <summary>
/// The files that a request carries: one as the whole body, or several as a multipart form or as the members of a JSON object.
/// Any other content type is ignored, since tools label a JSON file in all sorts of ways.
/// </summary>
internal sealed class Body
{
    private const int MostParts = 8;

    private readonly Upload _whole;
    private readonly Dictionary<string, Upload>? _form;

    private Body(Upload whole, Dictionary<string, Upload>? form) => (_whole, _form) = (whole, form);

    public static async Task<Body> Read(HttpRequest request)
    {
        // The stated length is not trusted with an allocation before the bytes have come.
        var buffer = new MemoryStream();
        await request.Body.CopyToAsync(buffer, request.HttpContext.RequestAborted);
        if (buffer.Length == 0)
            throw new InputException("The request has no body. Send the file's content, as curl does with --data-binary @FILE.");

        bool isForm = MediaTypeHeaderValue.TryParse(request.ContentType, out MediaTypeHeaderValue? type)
            && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase);
        buffer.Position = 0;
        string boundary = HeaderUtilities.RemoveQuotes(type?.Boundary ?? "").ToString();
        return new Body(new Upload(BytesOf(buffer), null), isForm ? await ReadForm(buffer, boundary) : null);
    }

    /// <summary>The files by name. A body of one file counts as the one that is required.</summary>
    public (Upload Main, Upload? Other) Files(string required, string? optional = null)
    {
        Dictionary<string, Upload> files = Parts(required, optional is null ? [] : [optional]);
        return (files[required], optional is null ? null : files.GetValueOrDefault(optional));
    }

    /// <summary>The same, for a route that takes several further files.</summary>
    public Dictionary<string, Upload> Parts(string required, params string[] optional)
    {
        Dictionary<string, Upload> files = _form ?? Members(required) ?? new() { [required] = _whole };
        if (files.Keys.FirstOrDefault(name => name != required && !optional.Contains(name)) is { } unknown)
        {
            string names = string.Join(" and ", optional.Prepend(required).Select(name => $"'{name}'"));
            throw new InputException($"The request has a part {Spelling.Quote(unknown)}, but this route takes {names}.");
        }
        return files.ContainsKey(required) ? files : throw new InputException($"The request has no part '{required}'. Add it.");
    }

    /// <summary>The parts <c>scenario</c> and <c>plan</c>, if the plan passes the checker.</summary>
    /// <param name="whatIfs">If given, they are added to the scenario, and so is the past of a part <c>start</c>.</param>
    public (Scenario Scenario, Plan Plan) ValidPlan(SituationQuery? whatIfs = null)
    {
        Dictionary<string, Upload> files = whatIfs is null ? Parts("scenario", "plan") : Parts("scenario", "plan", "start");
        Scenario scenario = files["scenario"].AsScenario();
        scenario = whatIfs?.Apply(scenario, files.GetValueOrDefault("start")?.AsPlan()).Scenario ?? scenario;
        Plan plan = files.GetValueOrDefault("plan")?.AsPlan() ?? throw new InputException("The request has no part 'plan'. Add it.");
        return Checker.Check(scenario, plan) is [Conflict first, ..]
            ? throw new InputException($"The plan is not valid for this scenario. {first.Message}")
            : (scenario, plan);
    }

    private static ReadOnlyMemory<byte> BytesOf(MemoryStream stream) => stream.GetBuffer().AsMemory(0, (int)stream.Length);

    private static async Task<Dictionary<string, Upload>> ReadForm(MemoryStream body, string boundary)
    {
        Dictionary<string, Upload> files = [];
        try
        {
            var reader = new MultipartReader(boundary, body);
            while (await reader.ReadNextSectionAsync() is { } section)
            {
                ContentDispositionHeaderValue header = section.GetContentDispositionHeader() ?? throw new InvalidDataException();
                string name = HeaderUtilities.RemoveQuotes(header.Name).ToString();
                var content = new MemoryStream();
                await section.Body.CopyToAsync(content);
                var file = new Upload(BytesOf(content), section.AsFileSection()?.FileName ?? name);
                if (files.Count == MostParts || !files.TryAdd(name, file))
                    throw new InputException($"The form has a part {Spelling.Quote(name)} too many. Send each part once.");
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw new InputException("The body is not the multipart form that its content type promises. Check its boundary.");
        }

        return files;
    }

    /// <summary>The members of a JSON object that has the named one, or null if the body is anything else.</summary>
    private Dictionary<string, Upload>? Members(string required)
    {
        Dictionary<string, Upload> members = [];
        try
        {
            ReadOnlyMemory<byte> utf8 = InputFile.ToUtf8(_whole.Bytes, null);
            var reader = new Utf8JsonReader(utf8.Span, JsonInput.Options);
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
                return null;
            while (members.Count <= MostParts && reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                string name = reader.GetString()!;
                if (name == "trains")
                    return null;
                reader.Read();
                (int start, JsonTokenType type) = ((int)reader.TokenStartIndex, reader.TokenType);
                reader.Skip();
                if (type == JsonTokenType.StartObject)
                    members[name] = new Upload(utf8[start..(int)reader.BytesConsumed], name);
            }
        }
        catch (Exception fault) when (fault is JsonException or InputException or InvalidOperationException)
        {
            // The file's own reader words the fault.
            return null;
        }

        return members.ContainsKey(required) ? members : null;
    }
}
