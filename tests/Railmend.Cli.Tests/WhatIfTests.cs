using System.CommandLine;
using CsCheck;
using Railmend.Cli.Options;
using Railmend.Testing;

namespace Railmend.Cli.Tests;

public class WhatIfTests : CommandLineTest
{
    [Theory]
    [InlineData("--hold", "IC 1@北京南=8:07", "08:07:00")]
    [InlineData("--first", "G2,IC 1@北京南..St. Mary-le-Bow", "08:33:00")]
    public void A_pin_binds_the_plan_and_the_check(string option, string value, string departure)
    {
        string scenario = Save(Small);
        Solve(scenario, "--out", PathOf("free.json"));

        Result pinned = Solve(scenario, option, value, "--json");

        Assert.Equal(departure, pinned.Json.GetProperty("trains")[0].GetProperty("calls")[0].GetProperty("departure").GetString());
        Assert.Equal(1, Run("check", scenario, PathOf("free.json"), option, value).Status);
    }

    [Theory]
    [InlineData("--hold", "G2@C=9:00", "Only a departure can be held")]
    [InlineData("--first", "G2@北京南..St. Mary-le-Bow", "Name two trains and a section")]
    [InlineData("--first", "G2,IC 2@北京南..St. Mary-le-Bow", "Did you mean 'IC 1'?")]
    [InlineData("--first", "G2,IC 1@C", "in order on a section")]
    [InlineData("--first", "G2,G2@St. Mary-le-Bow..C", "--first G2,G2@St. Mary-le-Bow..C: ")]
    [InlineData("--speed-limit", "St. Mary-le-Bow..C=60-50@8:00+1h", "--speed-limit St. Mary-le-Bow..C=60-50@8:00+1h: ")]
    public void A_faulty_pin_or_range_is_refused(string option, string value, string expected) =>
        AssertRefused(Solve(Save(Small), option, value), expected);

    [Fact]
    public void A_range_of_speeds_binds_at_its_lower_end()
    {
        Result result = Solve(Save(Small), "--speed-limit", "St. Mary-le-Bow..C=30-40@8:00+20m", "--json", "--diagram", PathOf("d.svg"));

        Assert.Equal(600, result.Json.GetProperty("objective").GetInt32());
        Assert.Contains("30–40 km/h", File.ReadAllText(PathOf("d.svg")));
    }

    private const string Middle = "St. Mary-le-Bow";

    public static TheoryData<string, string, string> Faults => new()
    {
        { "--delay", "G2@北京南=12", "--delay G2@北京南=12: '12' has no unit. Write 12m for minutes or 12s for seconds." },
        { "--delay", "G2@北京南=1h30", "is not a duration" },
        { "--delay", "G2@北京南=-5m", "is not a duration" },
        { "--delay", "G2@北京南=0.5s", "not a whole number of seconds" },
        { "--delay", "G2@北京南=99999999999999999999h", "too long" },
        { "--delay", "G3@北京南=1m", "Did you mean 'G2'?" },
        { "--delay", "G2@北京=1m", "Did you mean '北京南'?" },
        { "--delay", "G2@C:depart=1m", "'depart' is not an event" },
        { "--delay", "G2@C:departure=1m", "G2 ends at C" },
        { "--delay", "G2=1m", "TRAIN@STATION" },
        { "--delay", "G2@C", "The '=' is missing" },
        { "--block", "C@9:00-8:00", "does not end after it starts" },
        { "--block", "C@9-10", "'9' is not a time" },
        { "--block", "C@9:00", "is not a period" },
        { "--block", "C@99999:00+1h", "--block C@99999:00+1h: " },
        { "--block", "北京南..C:open@8:00-9:00", "Write :oneway, :letout or both" },
        { "--block", $"{Middle}-C@8:00-9:00", $"Write a section as {Middle}..C" },
        { "--speed-limit", "C=80@8:00-9:00", "lies on a section" },
        { "--speed-limit", $"{Middle}..C=0@8:00-9:00", "is not a speed" },
        { "--actual", $"IC 1@{Middle}=8:15", "Add :arrival or :departure" },
        { "--now", "noon", "--now noon: 'noon' is not a time" },
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_faulty_option_is_refused_with_its_remedy(string option, string value, string expected) =>
        AssertRefused(Run("check", Save(Small), option, value), expected);

    [Fact]
    public void Every_kind_of_disturbance_can_be_typed()
    {
        Scenario scenario = Apply(
            ScenarioFile.Parse(Small),
            "--delay", "IC 1@北京南=1h30m", "--delay", $"G2@{Middle}:arrival=1.5min", "--delay=G2@C=45s",
            "--block", $"{Middle}@8:00-8:30", "--block", $"C..{Middle}:oneway@8:00+30m",
            "--speed-limit", $"北京南..{Middle}=80km/h@8:00-8:30");

        var (start, end) = (ClockTime.Parse("8:00"), ClockTime.Parse("8:30"));
        Disturbance[] expected =
        [
            new Delay("IC 1", "北京南", CallEvent.Departure, 5400),
            new Delay("G2", Middle, CallEvent.Arrival, 90),
            new Delay("G2", "C", CallEvent.Arrival, 45),
            new StationBlockage(Middle, start, end),
            new SectionBlockage("C", Middle, start, end) { BothDirections = false },
            new SpeedLimit("北京南", Middle, 80, start, end),
        ];
        Assert.Equal(expected, scenario.Disturbances);
    }

    [Fact]
    public void Actual_times_add_up_and_a_pass_takes_one_time_for_both_events()
    {
        Scenario scenario = Apply(
            ScenarioFile.Parse(Small), "--actual", "G2@北京南=8:31", "--actual", $"G2@{Middle}=8:42", "--now", "8:45");

        IReadOnlyList<TrainCall> calls = scenario.Trains[1].Calls;
        Assert.Equal("08:31:00 08:42:00 08:42:00", $"{calls[0].ActualDeparture} {calls[1].ActualArrival} {calls[1].ActualDeparture}");
        Assert.Equal(ClockTime.Parse("8:45"), scenario.Now);
    }

    [Fact]
    public void Names_may_hold_the_characters_that_separate_them()
    {
        Gen<string> inside = Gen.Char["@=.:-, 站"].Array[0, 5].Select(letters => new string(letters));
        Gen.Select(inside, inside, inside).ForAll(300, middles =>
        {
            var (train, from, to) = ($"T{middles.Item1}1", $"A{middles.Item2}a", $"B{middles.Item3}b");
            Scenario line = Line.DoubleTrack(from, to).Train(train, from, "8:00");

            Scenario scenario = Apply(line, "--delay", $"{train}@{from}=2m", "--speed-limit", $"{from}..{to}=40@8:00-9:00");

            Assert.Equal(new Delay(train, from, CallEvent.Departure, 120), scenario.Disturbances[0]);
            Assert.Equal(new SpeedLimit(from, to, 40, ClockTime.Parse("8:00"), ClockTime.Parse("9:00")), scenario.Disturbances[1]);
        });
    }

    private static Scenario Apply(Scenario scenario, params string[] args)
    {
        var options = new WhatIfOptions();
        var command = new Command("test");
        Array.ForEach(options.All, command.Add);
        return options.Apply(command.Parse(args), scenario).Scenario;
    }
}
