using System.CommandLine;
using Railmend.Cli.Shell;

namespace Railmend.Cli.Options;

/// <summary>Makes options. Values stay text until a command reads them, so that each fault gets a message with its remedy.</summary>
internal static class Declare
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Value(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string[]> Repeatable(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description, Arity = ArgumentArity.OneOrMore };

    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>Reads an option's value if it is given, and names the option in any fault.</summary>
    public static T? Read<T>(this ParseResult parsed, Option<string> option, Func<string, T> read, T? absent = default) =>
        parsed.GetValue(option) is { } text ? Reading(option, text, read) : absent;

    public static T Reading<T>(Option option, string text, Func<string, T> read) => Typed(option, text).Read(read);

    public static TypedValue Typed(Option option, string text) => new(text, $"{option.Name} {text}");

    /// <summary>Refuses options that only a scenario can take.</summary>
    public static void RefuseFor(Input input, ParseResult parsed, Option[] options)
    {
        if (Array.Find(options, parsed.Has) is { } option)
            throw new InputException($"{option.Name} needs a scenario, with stations and a timetable, but {input.Identity}. Leave it out.");
    }
}
