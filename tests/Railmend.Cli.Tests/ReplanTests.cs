using System.Text.Json;

namespace Railmend.Cli.Tests;

public class ReplanTests : CommandLineTest
{
    [Theory]
    [InlineData("first.json")]
    [InlineData("first.csv")]
    public void What_the_earlier_plan_did_before_now_stays_as_it_was(string first)
    {
        string scenario = Save(Small);
        Solve(scenario, "--delay", "IC 1@北京南=5m", "--out", PathOf(first));
        string[] later = ["--start", PathOf(first), "--now", "8:16", "--delay", "G2@北京南=1m"];

        JsonElement plan = Solve(scenario, [.. later, "--json", "--out", PathOf("second.json")]).Json;

        Assert.Equal(["08:05:00", "08:31:00"], FirstDepartures(plan));
        Assert.Equal(0, Run(["check", scenario, PathOf("second.json"), .. later]).Status);
    }

    // With IC 1 35 minutes late, letting G2 go first saves less than 10000.
    [Theory]
    [InlineData("0", "08:30:00")]
    [InlineData("10000", "08:38:00")]
    public void An_order_changes_only_for_the_gain_that_is_asked(string gain, string departure)
    {
        string scenario = Save(Small);
        Solve(scenario, "--out", PathOf("first.json"));

        Result result = Solve(
            scenario, "--start", PathOf("first.json"), "--now", "7:00", "--delay", "IC 1@北京南=35m", "--reorder-gain", gain, "--json");

        Assert.Equal(["08:35:00", departure], FirstDepartures(result.Json));
    }

    [Fact]
    public void A_start_must_be_a_plan_and_is_never_overwritten()
    {
        string scenario = Save(Small);

        AssertRefused(Solve(scenario, "--start", scenario), "--start needs a plan");
        AssertRefused(Solve(scenario, "--start", PathOf("p.json"), "--out", PathOf("p.json")), "would overwrite the input");
    }

    [Fact]
    public void A_replan_of_single_line_working_sends_no_train_against_those_on_the_opposite_track()
    {
        string scenario = Example("xuzhou-nanjing.json");
        Solve(scenario, "--out", PathOf("first.json"));

        Solve(scenario, "--start", PathOf("first.json"), "--now", "10:30", "--out", PathOf("second.json"));

        Assert.Contains("oppositeTrack", File.ReadAllText(PathOf("second.json")));
        Assert.Equal(0, Run("check", scenario, PathOf("second.json")).Status);
    }

    [Fact]
    public void An_earlier_failure_is_missed_with_a_warning_or_carried_on()
    {
        string scenario = Save(Small);
        Solve(scenario, "--now", "8:11", "--fail", "IC 1@St. Mary-le-Bow=9:00", "--out", PathOf("first.json"));

        Result dropped = Solve(scenario, "--start", PathOf("first.json"), "--now", "8:20");
        Result carried = Solve(scenario, "--start", PathOf("first.json"), "--now", "8:20", "--carry-on");

        Assert.Contains("IC 1 has failed at St. Mary-le-Bow and stands until 09:00, and this run does not", dropped.Error);
        Assert.Contains("Withdrawn orders", dropped.Output);
        Assert.Equal("", carried.Error);
        Assert.Contains("Orders that stand\n  08:20     Leave IC 1 standing", carried.Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Checking_a_plan_for_another_situation_says_so()
    {
        string scenario = Save(Small);
        Solve(scenario, "--delay", "G2@北京南=5m", "--out", PathOf("plan.json"));

        Assert.Contains("another situation", Run("check", scenario, PathOf("plan.json")).Error);
        Assert.Equal("", Run("check", scenario, PathOf("plan.json"), "--delay", "G2@北京南=5m").Error);
    }

    [Theory]
    [InlineData("北京南..C@8:05-8:25", "08:30:00")]
    [InlineData("北京南..C:letout@8:05-8:25", "08:10:00")]
    [InlineData("C..北京南:oneway@8:05-8:25", "08:10:00")]
    public void A_closed_stretch_catches_a_train_unless_it_is_let_out(string closure, string arrival)
    {
        JsonElement plan = Solve(Save(Small), "--now", "8:05", "--block", closure, "--json").Json;

        Assert.Equal(arrival, plan.GetProperty("trains")[0].GetProperty("calls")[1].GetProperty("arrival").GetString());
    }

    private static IEnumerable<string?> FirstDepartures(JsonElement plan) =>
        plan.GetProperty("trains").EnumerateArray().Select(train => train.GetProperty("calls")[0].GetProperty("departure").GetString());
}
