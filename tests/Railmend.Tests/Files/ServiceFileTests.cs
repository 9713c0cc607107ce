using System.Text.Json.Nodes;

namespace Railmend.Tests.Files;

public class ServiceFileTests
{
    [Fact]
    public void Every_field_is_written_as_it_was_read()
    {
        JsonNode expected = JsonNode.Parse(Samples.Recovering)!;
        expected["format"] = 1;

        Assert.True(JsonNode.DeepEquals(expected, JsonNode.Parse(ScenarioFile.ToJson(ScenarioFile.Parse(Samples.Recovering)))));
    }

    [Theory]
    [InlineData("'cancelledDelay': 900, ", "", "service", "cancelledDelay")]
    [InlineData("'cancelledDelay': 900", "'cancelledDelay': -1", "service.cancelledDelay", "-1")]
    [InlineData("'wrongYardPrice': 3000", "'wrongYardPrice': -5", "service.wrongYardPrice", "-5")]
    [InlineData("'turn': 360", "'turn': -360", "stations[1].turn", "-360")]
    [InlineData("'id': 'Spare'", "'id': 'R2'", "service.spares[0].id", "already called 'R2'. Give each its own id.")]
    [InlineData("'Spare', 'station': 'Alder'", "'Spare', 'station': 'Aldre'", "service.spares[0].station", "Did you mean 'Alder'?")]
    [InlineData("'Spare', 'station': 'Alder'", "'Spare', 'station': 'Birch'", "service.spares[0].station", "which has no yard")]
    [InlineData("'short', 'from'", "'shrot', 'from'", "service.spares[0].stock", "Did you mean 'short'?")]
    [InlineData("'Larch', 'minRun'", "'Lrach', 'minRun'", "service.diversions[0].way", "Did you mean 'Larch'?")]
    [InlineData("{'station': 'Larch', 'minRun': 600}, ", "", "service.diversions[0].way", "No section joins Alder and Cedar.")]
    [InlineData("'Cedar', 'minRun'", "'Alder', 'minRun'", "service.diversions[0].way", "two or more different stations")]
    [InlineData("'stockFrom': 'Spare'", "'stockFrom': 'Sprae'", "trains[0].calls[0].stockFrom", "neither a train nor a spare unit")]
    [InlineData("'stockFrom': 'Spare'", "'cancelled': true", "trains[0].calls[0].cancelled", "Move it to the next call.")]
    [InlineData("'Larch', 'arrival'", "'Birch', 'arrival'", "trains[1].calls[2].via", "follows none of the service's diversions")]
    [InlineData("'R1', 'from': 'Birch', 'to': 'Cedar'", "'R1', 'from': 'Cedar', 'to': 'Birch'", "pins[0].to", "Check their order.")]
    [InlineData("'keep', 'train': 'R2'", "'keep', 'train': 'R3'", "pins[2].train", "and another keeps it. Remove one.")]
    [InlineData("'R3', 'station': 'Birch'", "'R3', 'station': 'Alder'", "pins[2].station", "Train R3 ends at Alder.")]
    [InlineData(", 'turn': 360", "", "pins[0].from", "No train can turn at Birch. Give that station a 'turn'.")]
    public void A_fault_names_its_place_and_remedy(string piece, string replacement, string place, string words)
    {
        var fault = Assert.Throws<InputException>(() => ScenarioFile.Parse(Samples.Recovering.With(piece, replacement)));

        Assert.Contains(place, fault.Place);
        Assert.Contains(words, fault.Problem);
    }

    [Fact]
    public void What_is_announced_needs_a_service()
    {
        JsonObject json = JsonNode.Parse(Samples.Recovering)!.AsObject();
        json.Remove("service");

        var fault = Assert.Throws<InputException>(() => ScenarioFile.Parse(json.ToJsonString()));

        Assert.Contains("needs a 'service' (--recover)", fault.Problem);
    }
}
