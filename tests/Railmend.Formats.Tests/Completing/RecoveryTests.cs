using System.Text;
using Railmend.Formats.Tests.Gtfs;

namespace Railmend.Formats.Tests.Completing;

public class RecoveryTests
{
    private const string Layout = """
        {"service": {"cancelledDelay": 1500, "wrongYardPrice": 90, "spares": [{"id": "S", "station": "birch"}],
                     "diversions": [{"from": "Ash", "way": [{"station": "Dale", "minRun": 60}]}]},
         "stations": [{"id": "Birch", "turn": 420, "maySkip": true}, {"id": "Cedar", "canTurn": false}],
         "routes": [{"id": "express", "stock": "long"}]}
        """;

    private static readonly ImportOptions Recover = new() { Recover = true };

    [Fact]
    public void Without_being_asked_an_import_allows_no_cancelling()
    {
        Scenario scenario = Imported.Text(Metro(every: 10)).Scenario;

        Assert.Equal((null, ""), (scenario.Service, Turns(scenario)));
    }

    [Fact]
    public void Trains_turn_at_the_ends_and_every_few_stations_where_crossovers_are_far_apart()
    {
        ImportResult result = Imported.Text(Metro(every: 10), Recover);

        Assert.Equal("A 300, D 300, G 300, J 300", Turns(result.Scenario));
        Assert.Contains(result.Assumptions, line => line.StartsWith("Trains can be turned short in 5 min", StringComparison.Ordinal));
        Assert.Empty(Checker.Check(result.Scenario));
    }

    [Theory]
    [InlineData(10, 15)]
    [InlineData(30, 20)]
    [InlineData(60, 35)]
    [InlineData(180, 60)]
    public void Cancelling_costs_more_where_trains_are_rare(int every, int minutes) =>
        Assert.Equal(60 * minutes, Imported.Text(Metro(every), Recover).Scenario.Service?.CancelledDelay);

    [Fact]
    public void Options_replace_the_guesses()
    {
        ImportOptions options = Recover with
        {
            CancelledDelay = 70,
            TurnAt = [new("b", 90), new("E")],
            TurnTime = 200,
            MaySkip = ["C"],
            NoGuess = Guesses.TurningPoints,
        };

        Scenario scenario = Imported.Text(Metro(every: 10), options).Scenario;

        Assert.Equal((70, "B 90, E 200"), (scenario.Service?.CancelledDelay, Turns(scenario)));
        Assert.Equal(["C"], scenario.Trains[0].Calls.Where(call => call.MaySkip).Select(call => call.Station));
    }

    [Fact]
    public void A_shuttle_that_only_shares_a_station_keeps_its_own_units()
    {
        //  Ash ----- Birch ----- Cedar - - - Dale      the shuttle works the last section alone
        Scenario scenario = new SmallFeed().Trip("L1", "a 8:00, b1 8:10, c 8:20").Trip("L2", "c 9:00, b2 9:10, a 9:20")
            .Trip("X1", "c 8:30, d 8:40", "x,week").Import(Recover with { Date = SmallFeed.Date }).Scenario;

        Assert.Equal([("L1", null), ("L2", null), ("X1", "Express")], scenario.Trains.Select(train => (train.Id, train.Stock)).Order());
        Assert.Equal([new Turnaround("L1", "L2", 300)], scenario.Links);
    }

    [Fact]
    public void A_layout_states_what_is_otherwise_guessed_or_absent()
    {
        ImportResult result = Import(Layout);

        Scenario scenario = result.Scenario;
        Assert.Equal("Ash 300, Birch 420, Dale 300", Turns(scenario));
        Assert.Equal((1500, 90), (scenario.Service?.CancelledDelay, scenario.Service?.WrongYardPrice));
        Assert.Equal([new SpareUnit("S", "Birch")], scenario.Service?.Spares);
        Assert.Equal([(null, true), ("long", false)], scenario.Trains.Select(train => (train.Stock, train.Calls[1].MaySkip)));
        Assert.Contains("service.diversions[0]: No section joins Ash and Dale", Assert.Single(result.Warnings));
        Assert.Null(Import(Layout, recover: false).Scenario.Service);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData(Layout)]
    public void A_written_layout_gives_the_same_scenario(string layout)
    {
        ImportResult first = Import(layout);
        using var stream = new MemoryStream();
        Exporter.WriteLayout(stream, first);

        Assert.Equal(first.Scenario.Substance(), Import(Encoding.UTF8.GetString(stream.ToArray())).Scenario.Substance());
    }

    [Theory]
    [InlineData("\"birch\"", "\"Brich\"", "line 1, service.spares[0].station: The timetable has no station 'Brich'. Did you mean 'Birch'?")]
    [InlineData("\"S\"", "\"L1\"", "line 1, service: A train or another spare unit is already called 'L1'.")]
    [InlineData("\"maySkip\": true", "\"yard\": false", "The spare unit S is at Birch, whose 'yard' is false.")]
    [InlineData("\"maySkip\": true", "\"canTurn\": false", "line 3, stations[0].turn: Birch has a time to turn trains")]
    public void A_fault_in_the_layout_names_its_line(string piece, string replacement, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Import(Layout.Replace(piece, replacement))).Message);

    private static ImportResult Import(string layout, bool recover = true) =>
        SmallFeed.Usual.Import(new() { Date = SmallFeed.Date, Recover = recover, Layout = Encoding.UTF8.GetBytes(layout) });

    private static string Turns(Scenario scenario) =>
        string.Join(", ", scenario.Stations.Where(station => station.Turn is not null).Select(station => $"{station.Id} {station.Turn}"));

    /// <summary>Ten stations from A to J, 500 m apart, with three trains each way.</summary>
    private static string Metro(int every)
    {
        var text = new StringBuilder("train,station,km,arrival,departure");
        for (int train = 0; train < 6; train++)
        {
            for (int call = 0; call < 10; call++)
            {
                int station = train % 2 == 0 ? call : 9 - call;
                ClockTime arrival = ClockTime.Parse("8:00") + (60 * ((train / 2 * every) + (2 * call)));
                string times = $"{(call == 0 ? null : arrival)},{(call == 9 ? null : arrival + 30)}";
                text.Append(FormattableString.Invariant($"\n{train},{(char)('A' + station)},{station * 0.5},{times}"));
            }
        }

        return text.ToString();
    }
}
