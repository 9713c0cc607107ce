using System.Text.Json;

namespace Railmend.Cli.Tests;

public class RecoverOptionTests : CommandLineTest
{
    //  A ===== B ===== C ===== D
    private const string Timetable = """
        train,station,arrival,departure
        1,A,,8:00
        1,B,8:10,8:11
        1,C,8:20,8:21
        1,D,8:30,
        2,D,,8:00
        2,C,8:10,8:11
        2,B,8:20,8:21
        2,A,8:30,
        """;

    private string Line => Save(Timetable, "line.csv");

    [Fact]
    public void A_plan_records_the_what_ifs_of_recovery()
    {
        string[] whatIfs = ["--recover", "--cancelled-delay", "1m", "--cancel", "1@B..C", "--turn", "2@C"];

        Result result = Solve(Line, [.. whatIfs, "--json", "--out", PathOf("plan.csv")]);

        JsonElement recorded = result.Json.GetProperty("whatIfs");
        Assert.Equal((true, 60), (recorded.GetProperty("recover").GetBoolean(), recorded.GetProperty("cancelledDelay").GetInt32()));
        Assert.Equal(["cancel", "turn"], recorded.GetProperty("pins").EnumerateArray().Select(pin => pin.GetProperty("kind").GetString()));
        Assert.Equal(4 * 60, result.Json.GetProperty("objective").GetInt32());
        Assert.Equal(0, Run(["check", Line, PathOf("plan.csv"), .. whatIfs]).Status);
    }

    [Fact]
    public void Carrying_on_gives_an_import_its_turning_points_again()
    {
        string plan = Save("""
            {"objective": 480, "whatIfs": {"recover": true, "cancelledDelay": 60}, "trains": [
              {"id": "1", "calls": [{"station": "A", "departure": "8:00"}, {"station": "B", "arrival": "8:10"},
                {"station": "C"}, {"station": "D"}]},
              {"id": "2", "calls": [{"station": "D"}, {"station": "C"}, {"station": "B", "departure": "8:21", "stockFrom": "1"},
                {"station": "A", "arrival": "8:30"}]}]}
            """, "plan.json");

        Result result = Run("check", Line, plan, "--start", plan, "--carry-on", "--now", "8:05");

        Assert.Equal(0, result.Status);
    }

    [Fact]
    public void Import_gives_a_scenario_the_default_service_and_the_turning_points_that_are_named()
    {
        Run("import", Save(Small), "--recover", "--turn-at", "St. Mary-le-Bow=4m", "--out", PathOf("out.json"));

        Scenario scenario = ScenarioFile.Load(PathOf("out.json"));
        Assert.Equal(900, scenario.Service?.CancelledDelay);
        Assert.Equal([null, 240, null], scenario.Stations.Select(station => station.Turn));
    }

    [Fact]
    public void A_service_with_nowhere_to_turn_gets_a_warning() =>
        Assert.Contains("only whole trains can be cancelled. Give those that can a 'turn'", Solve(Save(Small), "--recover").Error);

    [Fact]
    public void A_closure_beside_which_nothing_turns_names_the_nearest_station_that_can()
    {
        string warnings = Solve(Line, "--recover", "--no-guess", "turning-points", "--turn-at", "A", "--block", "B..C@9:00+1h").Error;

        Assert.Contains("No train can turn at B, beside the closure. The nearest station on that side that can turn one is A.", warnings);
        Assert.Contains("No train can turn at C, beside the closure. Nor can one anywhere on that side.", warnings);
    }

    [Fact]
    public void A_train_that_has_left_is_cancelled_from_the_next_turning_point() => Assert.Contains(
        "it has left A. It is cancelled from B.", Solve(Line, "--recover", "--now", "8:05", "--cancel", "1", "--cancel", "2").Error);

    [Theory]
    [InlineData("--cancel G2", "--cancel G2: The pin is about cancelling, which the scenario does not allow.")]
    [InlineData("--cancelled-delay 5m", "A price is given for cancelling, which the scenario does not allow.")]
    [InlineData("--recover --cancelled-delay 5", "--cancelled-delay 5: '5' has no unit.")]
    [InlineData("--recover --keep G3", "--keep G3: There is no train 'G3'.")]
    [InlineData("--recover --cancel G2@C", "Write it as TRAIN or TRAIN@A..B.")]
    [InlineData("--recover --turn G2@C", "--turn G2@C: Train G2 ends at C.")]
    [InlineData("--recover --turn G2@C:arr", "Write it as TRAIN@STATION.")]
    [InlineData("--recover --turn-at Nowhere", "--turn-at Nowhere: The timetable has no station 'Nowhere'.")]
    [InlineData("--recover --turn-at C=4", "--turn-at C=4: '4' has no unit.")]
    public void A_bad_option_is_refused_with_its_remedy(string options, string message) =>
        AssertRefused(Solve(Save(Small), options.Split(' ')), message);
}
