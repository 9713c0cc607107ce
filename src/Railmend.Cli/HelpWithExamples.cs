using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Railmend.Cli.Commands;
using Railmend.Cli.Shell;

namespace Railmend.Cli;

/// <summary>The parser's own help, followed by examples and the meaning of the exit status.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction { MaxWidth = 120 }.Invoke(parseResult);

        Command command = parseResult.CommandResult.Command;
        IEnumerable<string> examples = command is CommandWithExamples one
            ? one.Examples
            : command.Subcommands.OfType<CommandWithExamples>().SelectMany(each => each.Examples.Take(2));
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (string example in examples)
            output.WriteLine($"  railmend {example}");
        output.WriteLine();
        output.WriteLine("Exit status: 0 done; 1 conflicts found, or no valid plan; 2 bad input or usage.");
        return ExitStatus.Done;
    }
}
