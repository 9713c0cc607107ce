using Railmend.Cli.Shell;

namespace Railmend.Cli.Output;

/// <summary>Tells the user that a method came back without a plan.</summary>
internal static class NoPlan
{
    public static int Tell(Terminal terminal, Impasse impasse, IReadOnlyList<string> warnings, bool asJson)
    {
        terminal.Fail(impasse.Message);
        if (asJson)
            JsonResult.Impasse(terminal, impasse, warnings);
        return ExitStatus.NotValid;
    }
}
