using Railmend.Methods.Common;
using Railmend.Text;

namespace Railmend.Methods;

/// <summary>Every method by name, with its parameters.</summary>
public static class MethodCatalogue
{
    private static readonly Entry[] Entries =
    [
        new("auto", "Railmend's own search.", _ => Method.Auto),

        new("exact", "Proves a plan optimal, or bounds how far from it the plan is.", given => new Exact.ExactMethod(given)),

        new("conflict-tree", "A tree of conflict resolutions and its Pareto front (Zhang, Wu, Deng and Ye, 2024).", given => new ConflictTree.ConflictTreeMethod(given)),

        new("keep-order", "Baseline: trains keep their planned order.", _ => Method.KeepOrder),

        new("fcfs", "Baseline: first come, first served.", _ => Method.FirstComeFirstServed),

        new("pso", "Particle swarm over arrival and departure times.", Swarm.SwarmMethod.Classic),
        new("hfpso", "Hybrid fuzzy particle swarm over arrival and departure times.", Swarm.SwarmMethod.HybridFuzzy),
        new("dm-eda", "Order of departure, by a dual-model estimation of distribution.", Evolution.EvolutionMethods.DmEda),
        new("sade", "Order of departure, by self-adaptive differential evolution.", Evolution.EvolutionMethods.Sade),
        new("clpso", "Order of departure, by a comprehensive learning particle swarm.", Evolution.EvolutionMethods.Clpso),
        new("cma-es", "Order of departure, by covariance matrix adaptation.", Evolution.EvolutionMethods.CmaEs),

        new("deds", "Simulates a single-track district, class by class, with random choices.", given => new Deds.DedsMethod(given)),

        new("fuzzy", "Gives up a little of the stated tolerances for much of the delay.", given => new Fuzzy.FuzzyMethod(given)),
    ];

    /// <summary>The names of all methods.</summary>
    public static IReadOnlyList<string> Names { get; } = Array.ConvertAll(Entries, entry => entry.Name);

    /// <summary>Makes a method. Parameters that are not given have the values of its paper.</summary>
    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="parameters">Values by name, written as on the command line.</param>
    /// <exception cref="InputException">The method or a parameter is unknown, or a value is out of range.</exception>
    public static Method Create(string name, IReadOnlyDictionary<string, string>? parameters = null)
    {
        var given = new Parameters(name, parameters);
        Method method = Find(name).Create(given);
        given.RefuseUnknown();
        return method;
    }

    /// <summary>The parameters that a method takes.</summary>
    /// <exception cref="InputException">The method is unknown.</exception>
    public static IReadOnlyList<MethodParameter> ParametersOf(string name)
    {
        var none = new Parameters(name, null);
        Find(name).Create(none);
        return none.Declared;
    }

    /// <summary>What a method does, in one sentence.</summary>
    /// <exception cref="InputException">The method is unknown.</exception>
    public static string SummaryOf(string name) => Find(name).Summary;

    private static Entry Find(string name) => Array.Find(Entries, entry => entry.Name == name)
        ?? throw new InputException($"There is no method {Spelling.Quote(name)}.{Spelling.Hint(name, Names)} The methods are {string.Join(", ", Names)}.");

    private sealed record Entry(string Name, string Summary, Func<Parameters, Method> Create);
}
