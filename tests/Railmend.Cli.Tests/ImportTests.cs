namespace Railmend.Cli.Tests;

public class ImportTests : CommandLineTest
{
    private const string Timetable = "train,station,arrival,departure\n1,A,,8:00\n1,B,8:10,8:11\n1,C,8:20,\n2,C,,8:30\n2,A,8:48,";

    [Fact]
    public void Import_prints_what_it_assumed_and_writes_it_into_the_scenario()
    {
        Result result = Run(
            "import", Save(Timetable, "t.csv"), "--out", PathOf("s.json"),
            "--single-track", "A..B", "--headway", "2m", "--station-tracks", "B=3", "--station-tracks", "unlimited");

        Scenario scenario = ScenarioFile.Load(PathOf("s.json"));
        Assert.Equal((0, ""), (result.Status, result.Error));
        Assert.Contains("(CSV): 2 trains, 3 stations, 2 sections", result.Output);
        Assert.All([result.Output, scenario.Description], text => Assert.Contains("The clearance is 1 min.", text));
        Assert.Equal((120, 1), (scenario.Rules.Headway, scenario.Sections[0].Tracks));
        Assert.Equal([null, 3, null], scenario.Stations.Select(station => station.Tracks));
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.XLSX")]
    [InlineData("plan.json")]
    public void A_timetable_is_solved_directly_and_its_plan_checked_in_any_format(string plan)
    {
        string[] options = ["--single-track", "all", "--delay", "1@A=15m"];

        Result solved = Solve(Save(Timetable, "t.txt"), ["--out", PathOf(plan), .. options]);

        Assert.Equal(0, solved.Status);
        Assert.Contains("assumed: The headway is 3 min.", solved.Error);
        Assert.Equal(plan == "plan.json", File.ReadAllBytes(PathOf(plan))[0] == '{');
        Assert.Equal(1, Run(["check", PathOf("t.txt"), .. options]).Status);
        Assert.Equal(0, Run(["check", PathOf("t.txt"), PathOf(plan), .. options]).Status);
    }

    [Fact]
    public void A_feed_is_solved_to_trip_updates_that_it_takes_back()
    {
        string feed = Directory.CreateDirectory(PathOf("feed")).FullName;
        Save("agency_timezone\nEurope/Oslo", "feed/agency.txt");
        Save("route_id,route_type\nR,2", "feed/routes.txt");
        Save("stop_id,stop_name\na,A\nb,B", "feed/stops.txt");
        Save("service_id,date,exception_type\nS,20250820,1", "feed/calendar_dates.txt");
        Save("route_id,service_id,trip_id\nR,S,1", "feed/trips.txt");
        Save("trip_id,stop_id,stop_sequence,arrival_time,departure_time\n1,a,1,,8:00:00\n1,b,2,8:10:00,", "feed/stop_times.txt");

        Solve(feed, "--delay", "1@A=5m", "--out", PathOf("plan.pb"));
        Run("import", feed, "--realtime", PathOf("plan.pb"), "--out", PathOf("s.json"));

        Assert.Equal([new Delay("1", "A", CallEvent.Departure, 300)], ScenarioFile.Load(PathOf("s.json")).Disturbances);
        AssertRefused(Solve(PathOf("s.json"), "--out", PathOf("again.pb")), "Solve the feed itself");
        AssertRefused(Solve(PathOf("plan.pb")), "--realtime");
    }

    [Fact]
    public void A_written_layout_is_found_beside_the_timetable_and_never_overwritten()
    {
        (string table, string layout) = (Save(Timetable, "t.csv"), PathOf("t.layout.json"));
        Assert.Equal(0, Run("import", table, "--write-layout", layout).Status);
        File.WriteAllText(layout, File.ReadAllText(layout).Replace("\"maxLineWait\": 180", "\"maxLineWait\": 45"));

        Assert.Contains("The layout is t.layout.json, found beside the timetable.", Run("import", table).Output);
        Assert.Equal(45, MaxLineWait(table));
        Assert.Equal(180, MaxLineWait(table, "--layout", "none"));
        Assert.Equal(60, MaxLineWait(table, "--max-line-wait", "1m"));
        Assert.Equal(45, MaxLineWait(Save(Timetable, "other.csv"), "--layout", layout));
        Assert.Null(MaxLineWait(PathOf("other.csv"), "--no-guess", "yards,line-wait"));
        AssertRefused(Run("import", table, "--write-layout", layout), "would overwrite the input");

        int? MaxLineWait(params string[] arguments)
        {
            Assert.Equal(0, Run(["import", .. arguments, "--out", PathOf("s.json")]).Status);
            return ScenarioFile.Load(PathOf("s.json")).Rules.MaxLineWait;
        }
    }

    [Fact]
    public void A_scenario_comes_back_the_same_from_a_workbook()
    {
        Run("import", Example("beijing-zhengzhou.json"), "--out", PathOf("s.xlsx"));
        Run("import", PathOf("s.xlsx"), "--out", PathOf("s.json"));

        Assert.Equal(ScenarioFile.ToJson(ScenarioFile.Load(Example("beijing-zhengzhou.json"))), File.ReadAllText(PathOf("s.json")));
    }

    [Fact]
    public void Each_fault_has_a_line_of_its_own_and_nothing_is_written()
    {
        Result result = Run("import", Save(Timetable.Replace("8:10", "8:70").Replace("8:48", "8:28"), "t.csv"), "--out", PathOf("s.json"));

        Assert.Equal(2, result.Status);
        Assert.Collection(
            result.Error.TrimEnd().Split(Environment.NewLine),
            line => Assert.Matches(@"^error: .*\(cell C3\): 1 has '8:70'", line),
            line => Assert.Matches(@"^error: .*\(cell C6\): 2 reaches A at 08:28", line));
        Assert.False(File.Exists(PathOf("s.json")));
    }

    [Fact]
    public void Rules_that_the_timetable_breaks_earn_a_warning() => Assert.Contains(
        "the timetable has 2 conflicts of its own",
        Run("import", Save(Timetable, "t.csv"), "--single-track", "all", "--clearance", "1h").Error);

    [Theory]
    [InlineData("--single-track", "A..Z", "There is no station 'Z'.")]
    [InlineData("--date", "20.8.2025", "Write it as 2025-08-20.")]
    [InlineData("--run-reserve", "80", "Give 0 to 50.")]
    [InlineData("--period", "1:00-2:00", "No train of the chosen routes runs in the chosen period.")]
    [InlineData("--no-guess", "platform", "Did you mean 'platforms'?")]
    [InlineData("--layout", "absent.json", "There is no such file.")]
    [InlineData("--encoding", "klingon", "is not an encoding")]
    public void A_bad_option_is_refused(string option, string value, string expected) =>
        AssertRefused(Run("import", Save(Timetable, "t.csv"), option, value), expected);

    [Fact]
    public void A_format_that_cannot_hold_the_result_is_refused()
    {
        AssertRefused(Run("import", Save(Timetable, "t.csv"), "--out", PathOf("s.csv")), "A scenario is written as .json or .xlsx.");
        AssertRefused(Solve(Save(Displib), "--out", PathOf("plan.xlsx")), "Name a .json file.");
        AssertRefused(Run("import", Save(Displib)), "has no timetable to import");
    }
}
