using System.CommandLine;
using System.CommandLine.Invocation;
using Railmend.Cli.Shell;

namespace Railmend.Cli;

/// <summary>Prints the version of the tool, whichever program hosts it.</summary>
internal sealed class VersionAction : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        parseResult.InvocationConfiguration.Output.WriteLine($"railmend {typeof(VersionAction).Assembly.GetName().Version?.ToString(3)}");
        return ExitStatus.Done;
    }
}
