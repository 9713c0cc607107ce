using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Railmend.Web.Api;
using Railmend.Web.Hosting;
using Railmend.Web.Solving;
using Railmend.Web.Workbench;

namespace Railmend.Web;

/// <summary>The workbench and the HTTP API, listening until disposed.</summary>
public sealed class Server : IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly Sweeper _sweeper;

    private Server(ServerOptions options)
    {
        // The empty builder reads no settings file or environment variable, so nothing but the options can open a port.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, OwnedLifetime>();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(3));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = (long)options.BodyMegabytes << 20;
            kestrel.Limits.MaxConcurrentConnections = 1000;
            foreach (ListenAddress address in options.Addresses)
                address.Bind(kestrel);
        });
        _app = builder.Build();

        CancellationToken stopping = _app.Lifetime.ApplicationStopping;
        var solvers = new Lane(options.Solvers, options.Queue);

        // Checking and importing have a lane of their own, so that they never wait behind a long solve.
        var desk = new Desk(new Lane(Math.Max(2, Environment.ProcessorCount), queue: 32));
        var jobs = new JobStore(options);
        _sweeper = new Sweeper([solvers, desk.Lane], jobs);

        _app.Use(new Faults(options).Answer);
        _app.UseRouting();
        _app.Use(new Guard(options).Admit);
        ServiceRoutes.Map(_app, solvers);
        new SolveRoutes(options, solvers, jobs, stopping).Map(_app);
        JobRoutes.Map(_app, jobs);
        FileRoutes.Map(_app, desk);
        WorkbenchRoutes.Map(_app, desk, jobs, options.Opening);
        Assets.Map(_app);
    }

    /// <summary>Where it listens, with the ports that the system chose.</summary>
    public IReadOnlyList<Uri> Urls => [.. _app.Urls.Select(url => new Uri(url))];

    internal IEnumerable<RouteEndpoint> Routes =>
        ((IEndpointRouteBuilder)_app).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>();

    /// <summary>Starts to listen.</summary>
    /// <exception cref="InputException">The options are unsafe, or an address cannot be used.</exception>
    public static async Task<Server> StartAsync(ServerOptions options)
    {
        options.Validate();
        var server = new Server(options);
        try
        {
            await server._app.StartAsync();
            return server;
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            await server.DisposeAsync();
            throw new InputException(
                $"Cannot listen on {string.Join(" and ", options.Addresses)}: {fault.GetBaseException().Message.TrimEnd('.')}. "
                + "Name another address with --urls; port 0 takes any free one.");
        }
    }

    /// <inheritdoc/>
    public async ValueTask DisposeAsync()
    {
        _sweeper.Dispose();
        await _app.StopAsync();
        await _app.DisposeAsync();
    }

    /// <summary>Leaves signals to whoever started the server.</summary>
    private sealed class OwnedLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
