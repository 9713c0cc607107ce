using Railmend.Methods.Common;
using Railmend.Methods.Optimisers;

namespace Railmend.Methods.Evolution;

/// <summary>Makes each of the four methods from its parameters.</summary>
internal static class EvolutionMethods
{
    private const int MostTrains = 5000;

    public static Method DmEda(Parameters p)
    {
        var usual = new DualModelEstimation();
        var optimiser = new DualModelEstimation(
            Population(p, usual.Population, least: 2),
            p.Number("elite", usual.EliteShare, 0.001, 1, "The share of the population from which the models learn."),
            p.Number("learning-rate", usual.LearningRate, 0.001, 1, "How far the models move towards the elite in a generation."),
            Patience(p, usual.Patience));
        return new EvolutionMethod<int>("dm-eda", p, optimiser, _ => order => order, mostTrains: 1000);
    }

    public static Method Sade(Parameters p)
    {
        var usual = new SelfAdaptiveEvolution();
        return WithRandomKeys("sade", p, MostTrains, new SelfAdaptiveEvolution(
            Population(p, usual.Population, least: 6),
            p.Whole("learning-period", usual.LearningPeriod, 1, 1000, "The generations from which it learns strategies and rates."),
            p.Number("scale", usual.Scale, 0, 2, "The mean of the factor on differences."),
            p.Number("scale-deviation", usual.ScaleDeviation, 0, 2, "The standard deviation of that factor."),
            Patience(p, usual.Patience)));
    }

    public static Method Clpso(Parameters p)
    {
        var usual = new ComprehensiveLearningSwarm();
        return WithRandomKeys("clpso", p, MostTrains, new ComprehensiveLearningSwarm(
            Population(p, usual.Population, least: 3),
            p.Number("acceleration", usual.Acceleration, 0, 10, "The pull towards a teacher."),
            p.Whole("refreshing-gap", usual.RefreshingGap, 1, 1000, "The generations without a gain after which teachers change."),
            p.Number("first-inertia", usual.FirstInertia, 0, 1, "The inertia at the start."),
            p.Number("last-inertia", usual.LastInertia, 0, 1, "The inertia at the end."),
            p.Number("max-speed", usual.MaxSpeed, 0.001, 1, "The longest step of a key, whose range is 1.")));
    }

    public static Method CmaEs(Parameters p)
    {
        var usual = new CovarianceAdaptation();
        return WithRandomKeys("cma-es", p, mostTrains: 200, new CovarianceAdaptation(
            p.Whole("population", "4 + 3 ln(waiting trains)", 4, CovarianceAdaptation.LargestPopulation, "The first population."),
            p.Number("step-size", usual.StepSize, 0.001, 10, "The standard deviation of the keys at each start."),
            p.Number("growth", usual.Growth, 1, 10, "The factor on the population at each restart.")));
    }

    private static int Population(Parameters p, int usual, int least) =>
        p.Whole("population", usual, least, 2000, "The orders tried in a generation.");

    private static int Patience(Parameters p, int usual) =>
        p.Whole("patience", usual, 1, 1_000_000_000, "The generations without a gain after which it starts again.");

    private static EvolutionMethod<double> WithRandomKeys(string name, Parameters p, int mostTrains, IOptimiser<double> optimiser) =>
        new(name, p, optimiser, size => new RandomKeys(size).OrderOf, mostTrains);
}
