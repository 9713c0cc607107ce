namespace Railmend.Formats.Tests.Tables;

public class SideTableTests
{
    private const string Timetable = "train,station,arrival,departure\nG1,A,,8:00\nG1,C,8:20,\nG2,C,,8:30\nG2,A,8:50,";

    [Fact]
    public void Files_in_a_folder_add_the_network_the_rules_and_the_disturbances()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("railmend-");
        try
        {
            Save("trains.csv", Timetable);
            Save("Stations.csv", "Name;Km;Tracks\nA;0;unlimited\nB;7,5;3\nC;K30+000;");
            Save("区间.csv", "起点,终点,正线数\nA,B,单线\nb,C,2");
            Save("rules.csv", "Setting,Value\nHeadway (min),4\nclearance,0:00:45\nOvertaking,No\nobjective,Final delay");
            Save("disturbances.csv", "type,train,station,event,minutes,from,to,start,end\nDelay,G1,a,dep,2.5\n封锁,,,,,A,B,9:00,9:30 PM");
            Save("notes.txt", "Not a table");

            ImportResult result = Importer.Load(folder.FullName);

            Scenario scenario = result.Scenario;
            Assert.Empty(result.Warnings);
            Assert.Equal("A 08:00, B 08:05, C 08:20", scenario.Times("G1"));
            Assert.Equal([(0, null), (7.5, 3), (30, 2)], scenario.Stations.Select(station => (station.Km!.Value, station.Tracks)));
            Assert.Equal([new Section("A", "B") { Tracks = 1 }, new Section("B", "C")], scenario.Sections);
            Assert.Equal((new Rules { Headway = 240, Clearance = 45, Overtaking = false, MaxLineWait = 180 }, Objective.FinalDelay),
                (scenario.Rules, scenario.Objective));
            Assert.Equal(
                [new Delay("G1", "A", CallEvent.Departure, 150),
                    new SectionBlockage("A", "B", ClockTime.Parse("9:00"), ClockTime.Parse("21:30"))],
                scenario.Disturbances);
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        void Save(string name, string text) => File.WriteAllText(Path.Combine(folder.FullName, name), text);
    }

    [Fact]
    public void Stations_in_the_order_of_their_km_are_a_line() =>
        Assert.Equal("C B A", With("stations.csv", "station,km\nA,0\nB,5\nC,9").Scenario.Route("G2"));

    [Fact]
    public void Rules_may_stand_side_by_side() =>
        Assert.Equal(
            new Rules { Headway = 120, TrackReuse = 1800, MaxLineWait = 180 },
            With("rules.csv", "headway,track reuse\n2 min,\"1,800\"").Scenario.Rules);

    [Fact]
    public void A_sheet_of_no_known_kind_is_told() =>
        Assert.StartsWith("line.zip/fares.csv: This is not used.", Assert.Single(With("fares.csv", "zone,adult\nA,250\nB,310").Warnings));

    [Theory]
    [InlineData("rules.csv", "headwy,120", "rules.csv row 1 (cell A1): There is no setting 'headwy'. Did you mean 'headway'?")]
    [InlineData("rules.csv", "name,X\nheadway,-5", "rules.csv row 2 (cell B2): The rule 'headway' is -5.")]
    [InlineData("rules.csv", "headway,3:00", "(cell B1): '3:00' under 'headway' is not a duration")]
    [InlineData("stations.csv", "station;km\nA;1,234", "(cell B2): '1,234' under 'km' is not clear")]
    [InlineData("stations.csv", "station,tracks\nA,2\nC,0", "stations.csv row 3: 'tracks' of station C is 0.")]
    [InlineData("stations.csv", "station\nA\nA", "row 3: A is listed in row 2 already.")]
    [InlineData("sections.csv", "from,to\nA,C\nC,A", "sections.csv row 3: row 2 already joins C and A.")]
    [InlineData("sections.csv", "from,to\nA,B", "G1 runs from A to C, but no sections join them.")]
    [InlineData("sections.csv", "begin,finish\nA,C", "needs the headings from, to.")]
    [InlineData(
        "disturbances.csv", "kind,train,station,event,seconds\ndelay,G3,A,departure,60", "disturbances.csv row 2: The delay names 'G3'")]
    [InlineData("disturbances.csv", "kind,train,station,event,seconds\ndelay,G1,A,,60", "(cell D2): The field 'event' is missing.")]
    public void A_fault_in_a_further_table_names_its_row(string name, string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => With(name, text)).Message);

    private static ImportResult With(string name, string text) =>
        Importer.Read(Archive.Of(("times.csv", Timetable), (name, text)), "line.zip");
}
