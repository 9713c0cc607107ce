using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Methods;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend methods</c>.</summary>
internal sealed class MethodsCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly Argument<string> _name = new("NAME") { Description = "A method.", Arity = ArgumentArity.ZeroOrOne };

    public MethodsCommand(Terminal terminal)
        : base("methods", "List the methods, or the parameters of one.")
    {
        _terminal = terminal;
        Add(_name);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples => ["methods", "methods exact"];

    private int Run(ParseResult parsed)
    {
        if (parsed.GetValue(_name) is { } name)
        {
            Describe(MethodOptions.NameOf(name));
            return ExitStatus.Done;
        }

        int width = MethodCatalogue.Names.Max(each => each.Length);
        foreach (string each in MethodCatalogue.Names)
            _terminal.Print($"{each.PadRight(width)}  {MethodCatalogue.SummaryOf(each)}");
        _terminal.Print();
        _terminal.Print("'railmend methods NAME' lists a method's parameters.");
        return ExitStatus.Done;
    }

    private void Describe(string name)
    {
        IReadOnlyList<MethodParameter> parameters = MethodCatalogue.ParametersOf(name);
        _terminal.Print($"{name}: {MethodCatalogue.SummaryOf(name)}");
        if (parameters.Count == 0)
            _terminal.Print("It takes no parameters.");
        new Listing(_terminal, inFull: true).Section("Parameters, each set with --param NAME=VALUE", parameters, most: 0, parameter =>
        {
            _terminal.Print($"  {parameter.Name} (default: {parameter.Default})");
            _terminal.Print($"      {parameter.Meaning}");
        });
    }
}
