using System.CommandLine;
using Railmend.Formats;

namespace Railmend.Cli.Options;

/// <summary>The options that allow cancelling and price it. They are what-ifs, and an import must know of them too.</summary>
internal sealed class ServiceOptions
{
    public Option<bool> Recover { get; } = Declare.Flag(
        "--recover", "Allow cancelling and turning trains short. An import assumes where they can turn, and at what price.");

    public Option<string> CancelledDelay { get; } = Declare.Value(
        "--cancelled-delay", "DURATION", "A cancelled arrival or departure costs as much as one that is this late.");

    public Option[] All => [Recover, CancelledDelay];

    /// <param name="parsed">The command line.</param>
    /// <param name="options">The other options of the import.</param>
    /// <param name="carriedOn">An earlier plan's what-ifs that stay in force.</param>
    public ImportOptions AddTo(ParseResult parsed, ImportOptions? options, WhatIfs? carriedOn = null) => (options ?? new()) with
    {
        Recover = parsed.GetValue(Recover) || carriedOn is { Recover: true },
        CancelledDelay = parsed.Read(CancelledDelay, text => Quantities.Seconds(text), carriedOn?.CancelledDelay),
    };
}
