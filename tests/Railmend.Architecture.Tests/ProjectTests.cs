namespace Railmend.Architecture.Tests;

public class ProjectTests
{
    private static readonly string[] Libraries = ["Railmend", "Railmend.Methods", "Railmend.Formats", "Railmend.Charts"];

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Railmend.Engine"] = [],
        ["Railmend"] = ["Railmend.Engine"],
        ["Railmend.Methods"] = ["Railmend.Engine", "Railmend"],
        ["Railmend.Formats"] = ["Railmend"],
        ["Railmend.Charts"] = ["Railmend"],
        ["Railmend.Web"] = Libraries,
        ["Railmend.Cli"] = [.. Libraries, "Railmend.Web"],
    };

    public static TheoryData<string> Projects => [.. Project.Names];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_references_only_those_that_it_may_use(string name) =>
        Assert.Empty(new Project(name).Items("ProjectReference").Select(Path.GetFileNameWithoutExtension).Except(MayUse[name]));

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_shows_its_internal_types_only_to_tests_and_to_those_that_may_use_it(string name) => Assert.DoesNotContain(
        new Project(name).Items("InternalsVisibleTo"),
        friend => !friend.Contains(".Test", StringComparison.Ordinal) && !MayUse[friend].Contains(name));

    [Theory]
    [InlineData("Railmend.Engine")]
    [InlineData("Railmend")]
    public void The_engine_and_the_core_need_no_package(string name) => Assert.Empty(new Project(name).Items("PackageReference"));

    // It cannot use the core's types, so this keeps it from growing its own. Trains it does know, as DISPLIB does.
    [Fact]
    public void The_engine_names_no_railway_type()
    {
        string[] types = [.. new Project("Railmend.Engine").Folders().Keys.Select(Project.Short)];

        Assert.Contains("Problem", types);
        Assert.All(types, type => Assert.DoesNotMatch("Scenario|Timetable|Journey|Station|Section|Platform|Headway|Disturbance", type));
    }
}
