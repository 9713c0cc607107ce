using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Railmend.Cli.Options;
using Railmend.Cli.Shell;
using Railmend.Web;
using Railmend.Web.Hosting;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend serve</c>. Only its action names the web layer's types, so that no other command loads them.</summary>
internal sealed class ServeCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _file = new("FILE") { Description = "A timetable to open.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _urls = Declare.Value(
        "--urls", "URL", $"Where to listen; {ServerOptions.DefaultUrl} by default. Any address but loopback needs RAILMEND_TOKEN set.");

    private readonly Option<string[]> _hosts = Declare.Repeatable("--host", "NAME", "A host name to answer to. Needs RAILMEND_TOKEN set.");
    private readonly Option<string> _solvers = Declare.Value("--solvers", "N", "How many solves run at once; one a core by default.");
    private readonly Option<string> _queue = Declare.Value("--queue", "N", "How many more may wait; 16 by default.");
    private readonly Option<bool> _noBrowser = Declare.Flag("--no-browser", "Do not open the workbench in a browser.");

    public ServeCommand(Terminal terminal)
        : base("serve", "Start the dispatcher's workbench and the HTTP API.")
    {
        _terminal = terminal;
        Add(_file);
        AddAll([_urls, _hosts, _solvers, _queue, _noBrowser]);
        SetAction(parsed => Run(parsed).GetAwaiter().GetResult());
    }

    public override IReadOnlyList<string> Examples =>
    [
        "serve",
        "serve examples/beijing-zhengzhou.json",
        "serve --urls http://127.0.0.1:8080 --no-browser",
    ];

    private static void OpenBrowser(string url)
    {
        // Without a desktop the system would start a text browser in the server's own terminal.
        string? desktop = Environment.GetEnvironmentVariable("DISPLAY") ?? Environment.GetEnvironmentVariable("WAYLAND_DISPLAY");
        if (OperatingSystem.IsLinux() && desktop is null)
            return;

        try
        {
            Process.Start(new ProcessStartInfo(url) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // The address has been printed.
        }
    }

    private async Task<int> Run(ParseResult parsed)
    {
        var standard = new ServerOptions();
        ServerOptions options = standard with
        {
            Addresses = parsed.Read(_urls, ListenAddress.ParseAll) ?? standard.Addresses,
            Token = Environment.GetEnvironmentVariable("RAILMEND_TOKEN") is { Length: > 0 } token ? token : null,
            Hosts = parsed.GetValue(_hosts) ?? [],
            Solvers = parsed.Read(_solvers, text => (int)Quantities.Whole(text, 1, 256), standard.Solvers),
            Queue = parsed.Read(_queue, text => (int)Quantities.Whole(text, 0, 500), standard.Queue),
            Opening = parsed.GetValue(_file) is { } path ? Opened.Load(path) : null,
            Log = _terminal.Fail,
        };

        await using Server server = await Server.StartAsync(options);
        foreach (Uri url in server.Urls)
            _terminal.Print($"The workbench is at {url} and the API is described at {url}openapi/v1.json");
        _terminal.Print("Press Ctrl+C to stop.");
        await _terminal.Output.FlushAsync();
        if (_terminal.ShowsProgress && !parsed.GetValue(_noBrowser) && server.Urls[0].IsLoopback)
            OpenBrowser(server.Urls[0].ToString());

        await Task.Delay(Timeout.Infinite, _terminal.Interruption).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitStatus.Done;
    }
}
