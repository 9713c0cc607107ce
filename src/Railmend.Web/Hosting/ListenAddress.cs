using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Railmend.Web.Hosting;

/// <summary>An address to listen on.</summary>
/// <param name="Ip">The interface, or null for <c>localhost</c>.</param>
/// <param name="Port">The port, or 0 for any free one.</param>
public sealed record ListenAddress(IPAddress? Ip, int Port)
{
    /// <summary>Whether only this machine can reach it.</summary>
    public bool IsLoopback => Ip is null || IPAddress.IsLoopback(Ip);

    /// <summary>Reads URLs that semicolons separate.</summary>
    /// <exception cref="InputException">One is not a plain HTTP address.</exception>
    public static ListenAddress[] ParseAll(string urls) =>
        urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } each
            ? Array.ConvertAll(each, Parse)
            : throw new InputException($"Give an address such as {ServerOptions.DefaultUrl}.");

    internal void Bind(KestrelServerOptions kestrel)
    {
        // Localhost is two addresses, and one port that is free on both cannot be asked for.
        if (Ip is null && Port != 0)
            kestrel.ListenLocalhost(Port);
        else
            kestrel.Listen(Ip ?? IPAddress.Loopback, Port);
    }

    /// <inheritdoc/>
    public override string ToString() => Ip is null ? $"http://localhost:{Port}" : $"http://{new IPEndPoint(Ip, Port)}";

    private static ListenAddress Parse(string text)
    {
        string full = text.Contains("://", StringComparison.Ordinal) ? text : $"http://{text}";
        full = full.Replace("://*:", "://0.0.0.0:", StringComparison.Ordinal).Replace("://+:", "://0.0.0.0:", StringComparison.Ordinal);

        // A bare number would be read as an IP address.
        if (text.All(char.IsAsciiDigit) || !Uri.TryCreate(full, UriKind.Absolute, out Uri? url) || url.PathAndQuery != "/")
            throw new InputException($"'{text}' is not an address to listen on. Write it like {ServerOptions.DefaultUrl}.");
        if (url.Scheme != Uri.UriSchemeHttp)
            throw new InputException("The server speaks plain HTTP. Begin the address with http://, and leave HTTPS to a proxy in front.");
        if (url.Host == "localhost")
            return new ListenAddress(null, url.Port);
        return IPAddress.TryParse(url.DnsSafeHost, out IPAddress? ip)
            ? new ListenAddress(ip, url.Port)
            : throw new InputException($"Give localhost or an IP address to listen on, and allow the name with --host {url.Host}.");
    }
}
