using System.CommandLine;
using System.CommandLine.Help;
using Railmend.Cli.Commands;
using Railmend.Cli.Shell;

namespace Railmend.Cli;

/// <summary>The <c>railmend</c> command: picks the subcommand, and turns every fault of the user's into one message.</summary>
internal static class Application
{
    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        var root = new Command("railmend", "Reschedules trains after a disturbance, and says what to order and why.")
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption { Action = new VersionAction() },
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new ImportCommand(terminal),
            new CompareCommand(terminal),
            new BenchmarkCommand(terminal),
            new GenerateCommand(terminal),
            new MethodsCommand(terminal),
            new ModelCommand(terminal),
            new ServeCommand(terminal),
        };

        try
        {
            // Without this, a value that starts with '@' would name a file of further arguments.
            var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
            ParseResult parsed = root.Parse(args.Count == 0 ? ["--help"] : args, configuration);
            UsageErrors.ThrowIfAny(parsed);
            int status = parsed.Invoke(new InvocationConfiguration
            {
                Output = args.Count == 0 ? terminal.Error : terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
            terminal.Output.Flush();
            return args.Count == 0 ? ExitStatus.BadInput : status;
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            foreach (string line in fault is InputException { IsList: true } ? fault.Message.Split('\n') : [fault.Message])
                terminal.Fail(line);
            return ExitStatus.BadInput;
        }
    }
}
