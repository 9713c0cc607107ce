namespace Railmend.Engine.Search;

/// <summary>An exact method that the search calls on once it has a good schedule.</summary>
internal interface IProver
{
    /// <summary>The share of the effort that its first call deserves.</summary>
    double FirstShare { get; }

    /// <summary>Returns a cost that no schedule goes below.</summary>
    /// <param name="worker">Has the best schedule so far, and is offered any better one.</param>
    /// <param name="context">The limits. A later call goes on where this one stops.</param>
    /// <param name="share">How much of the effort to use, by the bound's share of the cost.</param>
    double Prove(Worker worker, SolveContext context, Func<double, double> share);
}
