namespace Railmend.Architecture.Tests;

public class FolderTests
{
    // Lowest first. A folder may use those of its own layer and of the layers before it.
    private static readonly string[][] CoreLayers =
    [
        ["Model", "Text", "Passengers", "Plans", "Deriving", "Checking", "Files", "Displib"],
        ["Typed"],
        ["Explaining"],
        ["Generating"],
        ["Compiling"],
        ["Proving"],
        ["Solving", "Recovering"],
        ["Indicators"],
        [Project.Top],
    ];

    private static readonly Project Core = new("Railmend");

    public static TheoryData<string> OtherProjects => [.. Project.Names.Where(name => name != "Railmend")];

    [Theory]
    [MemberData(nameof(OtherProjects))]
    public void The_folders_of_a_project_form_no_cycle(string name)
    {
        Use[] uses = new Project(name).Uses();

        Assert.NotEmpty(uses);
        Assert.Empty(OnCycles(uses));
    }

    [Fact]
    public void A_cycle_is_reported_without_the_uses_that_only_lead_to_it()
    {
        Use[] cycle = [new("A", "a", "B", "b"), new("B", "b", "C", "c"), new("C", "c", "A", "a")];

        Assert.Equal(cycle, OnCycles([.. cycle, new("D", "d", "A", "a"), new("C", "c", "E", "e")]));
    }

    [Fact]
    public void Every_folder_of_the_core_has_a_layer() => Assert.Empty(Core.Folders().Values.Except(CoreLayers.SelectMany(layer => layer)));

    [Fact]
    public void No_folder_of_the_core_uses_a_higher_layer() =>
        Assert.Empty(Core.Uses().Where(use => LayerOf(use.ToFolder) > LayerOf(use.FromFolder)).ToArray());

    // The core's own solver code lies in higher layers, so the engine is all that is left to rule out.
    [Fact]
    public void The_checker_and_all_that_it_can_reach_know_no_solver()
    {
        Use[] ofEngine = [.. Core.UsesOf(new Project("Railmend.Engine")).Where(use => LayerOf(use.FromFolder) <= LayerOf("Checking"))];

        Assert.Contains(ofEngine, use => use is { From: "Checker", To: "DisplibProblem" });
        Assert.DoesNotContain(ofEngine, use => use.ToFolder != "Displib");
    }

    private static int LayerOf(string folder) => Array.FindIndex(CoreLayers, layer => layer.Contains(folder));

    // One use for each pair of folders.
    private static Use[] OnCycles(Use[] uses)
    {
        Use[] pairs = [.. uses.DistinctBy(use => (use.FromFolder, use.ToFolder))];
        return Array.FindAll(pairs, use => Reached(use.ToFolder, []).Contains(use.FromFolder));

        HashSet<string> Reached(string folder, HashSet<string> seen)
        {
            foreach (Use next in pairs.Where(use => use.FromFolder == folder && seen.Add(use.ToFolder)))
                Reached(next.ToFolder, seen);
            return seen;
        }
    }
}
