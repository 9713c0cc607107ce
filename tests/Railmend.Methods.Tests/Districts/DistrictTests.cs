using Railmend.Methods.Tests.ConflictTree;
using Railmend.Plans;
using Railmend.Solving;
using Railmend.Testing;

namespace Railmend.Methods.Tests.Districts;

public sealed class DistrictTests
{
    private static readonly SolveOptions Brief = new() { Iterations = 300, Threads = 1 };

    [Fact]
    public void A_late_train_is_handed_on_and_a_district_that_it_reaches_on_time_gets_no_turn()
    {
        //  A = B | C = D | E = F      it makes up 3 minutes on each section
        Line line = InPairs(Line.DoubleTrack, "A", "B", "C", "D", "E", "F").Train("late", from: "A", at: "08:00").Delay("late", minutes: 10)
            .Change("late", train => train with
            {
                Calls = [train.Calls[0], .. train.Calls.Skip(1).Select(call => call with { MinRun = 420 })],
            });

        Outcome<Plan> outcome = Solve(line);

        Assert.Equal([[1, "late", "handed on", "AB", "CD", "C", "08:24", 4.0]], outcome.Tables.Single(table => table.Name == "hand-overs")
            .Rows);
        Assert.Equal([["AB", 1], ["CD", 1], ["EF", 0]], outcome.Cells("districts", "district", "turns"));
    }

    [Fact]
    public void Delay_comes_back_over_a_border_through_a_turnaround()
    {
        Line line = InPairs(Line.DoubleTrack, "A", "B", "C", "D")
            .Train("out", from: "A", at: "08:00")
            .Train("back", from: "D", at: "08:40")
            .Turnaround("out", "back", minutes: 10)
            .Delay("out", minutes: 15);

        Outcome<Plan> outcome = Solve(line);

        Assert.Equal([[1, "out", "CD"], [2, "back", "AB"]], outcome.Cells("hand-overs", "turn", "train", "to"));
        Assert.Equal("09:25", outcome.Plan!.ArrivalOf("back", "A"));
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void Neighbours_agree_on_a_single_track_that_trains_cross_both_ways()
    {
        //  A - B | C - D      the late train would meet the other between B and C
        Line line = InPairs(Line.SingleTrack, "A", "B", "C", "D")
            .Train("east", from: "A", at: "08:00")
            .Train("west", from: "D", at: "08:10")
            .Delay("east", minutes: 4);

        Outcome<Plan> outcome = Solve(line);

        Assert.Equal("C", outcome.Plan!.MeetOf("east", "west"));
        Assert.Contains(["west", "held back"], outcome.Cells("hand-overs", "train", "action"));
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void The_whole_network_saves_what_a_district_cannot_see()
    {
        // Letting the local go first costs the first district least, but makes the through train later in all the others.
        Line line = InPairs(Line.DoubleTrack, "A", "B", "C", "D", "E", "F").Rules(new Rules { Headway = 240 })
            .Train("through", from: "A", at: "07:55")
            .Train("local", from: "A", at: "08:00", to: "B", weight: 3)
            .Delay("through", minutes: 5);

        // 4 minutes on each of 10 events, against 4 minutes on 2 events of weight 3. The first 5 minutes cost 3000 either way.
        Assert.Equal([[5400.0, 4440.0, 960.0, 17.8]], Solve(line).Tables.Single(table => table.Name == "saving").Rows);
    }

    [Fact]
    public void A_limit_on_overtakings_holds_over_all_districts_together()
    {
        // Each district alone may overtake the freight once, but the limit is for its whole way.
        Line line = InPairs(Line.DoubleTrack, "A", "B", "C", "D").Rules(new Rules { Headway = 120, MaxExtraOvertakings = 1 })
            .Train("freight", from: "A", at: "06:00", run: 30, dwell: 1, weight: 0.01)
            .Train("one", from: "A", at: "07:55", to: "C")
            .Train("two", from: "B", at: "08:35")
            .Delay("freight", minutes: 90);

        Outcome<Plan> outcome = Solve(line);

        Assert.Contains(outcome.Cells("districts", "turns"), row => (int)row[0]! > 1);
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void A_district_that_finds_no_plan_is_rescheduled_as_one_with_its_neighbours()
    {
        Line line = InPairs(Line.DoubleTrack, "A", "B", "C", "D", "E", "F").Train("late", from: "A", at: "08:00").Delay("late", minutes: 5);

        Outcome<Plan> outcome = DistrictByDistrict.Around(new NeedsFourStations()).Solve(line, Brief with { Iterations = 1 });

        Assert.Equal("08:55", outcome.Plan!.ArrivalOf("late", "F"));
        Assert.Contains("AB and CD found no plan that fits together", outcome.Warnings[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_station_without_a_district_is_refused()
    {
        Line line = InPairs(Line.DoubleTrack, "A", "B").Station("B", station => station with { District = null })
            .Train("1", from: "A", at: "08:00");

        Assert.Contains("Station B has no district", Assert.Throws<InputException>(() => Solve(line)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("keep-order")]
    [InlineData("conflict-tree")]
    public void The_example_is_solved_with_its_four_districts_apart(string method)
    {
        Scenario scenario = ScenarioFile.Load(Path.Combine(AppContext.BaseDirectory, "examples", "districts.json"));

        Outcome<Plan> outcome = DistrictByDistrict.Around(MethodCatalogue.Create(method)).Solve(scenario, Brief with { Iterations = 10 });

        object?[][] borders = outcome.Cells("hand-overs", "action", "from", "to");
        Assert.Contains(["handed on", "Trunk", "Shanghai"], borders);
        Assert.Contains(["handed on", "Shanghai", "Trunk"], borders);
        Assert.Empty(outcome.Warnings);
    }

    private static Outcome<Plan> Solve(Scenario scenario) => DistrictByDistrict.Around(Method.Auto).Solve(scenario, Brief);

    private static Line InPairs(Func<string[], Line> make, params string[] stations) => stations.Chunk(2)
        .SelectMany(pair => pair.Select(id => (Id: id, District: string.Concat(pair))))
        .Aggregate(make(stations), (line, each) => line.Station(each.Id, station => station with { District = each.District }));

    private sealed class NeedsFourStations() : Method("choosy")
    {
        internal override Features Honoured => Auto.Honoured;

        internal override Finding<Timing> Find(Scenario scenario, MethodContext context) =>
            scenario.Stations.Count < 4 ? new(new Impasse("Too small.", [], isProven: false)) : Auto.Find(scenario, context);
    }
}
