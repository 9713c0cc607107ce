using Railmend.Testing;

namespace Railmend.Methods.Tests.Exact;

public sealed class ModelFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("railmend-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("model.lp")]
    [InlineData("model.MPS")]
    public void Another_solver_finds_a_scenarios_optimum_in_the_file(string name) => ScenarioGenerator.Tiny(Past.Now).ForAll(8, scenario =>
    {
        string path = Path.Combine(_folder.FullName, name);

        ExactModel.Write(scenario, path);

        Assert.Equal(BruteForce.BestCost(scenario) ?? -1, Highs.OptimumOf(path) ?? -1, 1e-4);
    });

    [Theory]
    [InlineData("model.lp")]
    [InlineData("model.mps")]
    public void Another_solver_finds_a_DISPLIB_optimum_in_the_file(string name) => TinyDisplib.Problems.ForAll(8, problem =>
    {
        string path = Path.Combine(_folder.FullName, name);

        ExactModel.Write(problem, path);

        Assert.Equal(TinyDisplib.BestCost(problem) ?? -1, Highs.OptimumOf(path) ?? -1, 1e-4);
    });

    [Fact]
    public void Another_solver_finds_a_services_optimum() => ServiceGenerator.Tiny(measures: ServiceExtras.All).ForAll(5, scenario =>
    {
        string path = Path.Combine(_folder.FullName, "model.lp");

        ExactModel.Write(scenario, path);

        Assert.Equal(ServiceBruteForce.BestCost(scenario) ?? -1, Highs.OptimumOf(path) ?? -1, 1e-4);
    });

    [Fact]
    public void An_unknown_ending_is_refused_and_leaves_no_file()
    {
        Scenario scenario = Line.SingleTrack("A", "B").Train("1", "A", "08:00");

        InputException refusal =
            Assert.Throws<InputException>(() => ExactModel.Write(scenario, Path.Combine(_folder.FullName, "model.txt")));

        Assert.Contains("Use .lp or .mps", refusal.Message);
        Assert.Empty(_folder.GetFiles());
    }
}
