using System.Text.Json;
using Railmend.Testing;

namespace Railmend.Cli.Tests;

/// <summary>What <c>solve</c> says of a plan that cancels and turns trains.</summary>
public class RecoveryTextTests : CommandLineTest
{
    [Fact]
    public void The_text_gives_the_service_the_saving_and_the_cancelled_calls()
    {
        string output = Solve(Save(ScenarioFile.ToJson(HandRecovery.ClosedLine())), "--out", PathOf("plan.json")).Output;

        Assert.Contains("Cancelled trains: 0 wholly, 2 in part.", output);
        Assert.Contains("The timetable is normal again from 08:21.", output);
        Assert.Contains("Holding every train would cost", output);
        Assert.Contains("down: down (A to B), up (B to A); ends at A", output);
        Assert.Contains("08:11 -> cancelled", output);
    }

    [Fact]
    public void The_json_gives_the_service()
    {
        JsonElement result = Solve(Save(ScenarioFile.ToJson(HandRecovery.ClosedLine())), "--json").Json;

        JsonElement service = result.GetProperty("service");
        Assert.Equal(2, service.GetProperty("partlyCancelledTrains").GetInt32());
        Assert.Equal("08:21:00", service.GetProperty("normalFrom").GetString());
        Assert.Equal("08:22:00", service.GetProperty("duties")[0].GetProperty("legs")[1].GetProperty("departure").GetString());
        Assert.Equal("turn", result.GetProperty("orders")[0].GetProperty("kind").GetString());
    }
}
