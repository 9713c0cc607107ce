namespace Railmend.Cli.Shell;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>Conflicts were found, or no valid plan was.</summary>
    public const int NotValid = 1;

    public const int BadInput = 2;
}
