namespace Railmend.Web.Hosting;

/// <summary>Where a server listens, whom it serves, and how much work it takes on. The manual states the same figures.</summary>
public sealed record ServerOptions
{
    /// <summary>The address if none is given.</summary>
    public const string DefaultUrl = "http://127.0.0.1:5170";

    /// <summary>Where it listens.</summary>
    public IReadOnlyList<ListenAddress> Addresses { get; init; } = ListenAddress.ParseAll(DefaultUrl);

    /// <summary>If set, every request for work or data must carry it.</summary>
    public string? Token { get; init; }

    /// <summary>Further host names by which clients reach the server.</summary>
    public IReadOnlyList<string> Hosts { get; init; } = [];

    /// <summary>What the workbench opens first.</summary>
    public Opened? Opening { get; init; }

    /// <summary>Told of faults that are the server's own.</summary>
    public Action<string> Log { get; init; } = _ => { };

    /// <summary>How many solves run at once.</summary>
    public int Solvers { get; init; } = Environment.ProcessorCount;

    /// <summary>How many more may wait.</summary>
    public int Queue { get; init; } = 16;

    internal int BodyMegabytes { get; init; } = 64;

    internal TimeSpan LongestSolve { get; init; } = TimeSpan.FromHours(1);

    internal int KeptJobs { get; init; } = 64;

    internal long KeptBytes { get; init; } = 256L << 20;

    internal TimeSpan KeptFor { get; init; } = TimeSpan.FromHours(1);

    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <exception cref="InputException">The options would let strangers in.</exception>
    internal void Validate()
    {
        const int ShortestToken = 16;
        const string Remedy = "Set RAILMEND_TOKEN to a secret of 16 or more letters and digits.";
        if (Token is not null && (Token.Length < ShortestToken || Token.Any(each => each is <= ' ' or > '~')))
            throw new InputException($"The token is too short, or has spaces or characters outside ASCII. {Remedy}");
        if (Token is null && Addresses.FirstOrDefault(address => !address.IsLoopback) is { } open)
            throw new InputException($"Other machines can reach {open}, so it needs a token. {Remedy}");
        if (Token is null && Hosts.Count > 0)
            throw new InputException($"Other machines can use the name {Hosts[0]}, so it needs a token. {Remedy}");
    }
}
