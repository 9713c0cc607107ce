using Railmend.Testing;

namespace Railmend.Methods.Tests.Exact;

public sealed class ServiceProperties
{
    private const Extras Railway = Extras.Headways | Extras.Pools | Extras.Connections | Extras.Pins | Extras.LineWait;
    private const Extras Tracks = Extras.OppositeTrack | Extras.ReliefTracks | Extras.ClosedPlatforms | Extras.Whereabouts;

    [Theory]
    [InlineData(Past.None, Extras.None, ServiceExtras.None, "none")]
    [InlineData(Past.None, Railway, ServiceExtras.All, "none")]
    [InlineData(Past.Now, Railway, ServiceExtras.All, "none")]
    [InlineData(Past.Reported, Railway | Tracks, ServiceExtras.All, "none")]
    [InlineData(Past.None, Railway | Tracks, ServiceExtras.All, "search")]
    [InlineData(Past.Now, Railway, ServiceExtras.All, "search")]
    public void It_proves_what_brute_force_finds(Past past, Extras extras, ServiceExtras measures, string start) =>
        ServiceGenerator.Tiny(past, extras, measures).ForAll(15, scenario =>
            Solver.AssertProves(ServiceBruteForce.BestCost(scenario), Solver.Exact(start).Solve(scenario, Solver.Ample)));
}
