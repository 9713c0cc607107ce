using System.Text.Json;

namespace Railmend.Files;

/// <summary>The entries of <c>links</c> and <c>pins</c> in a scenario file.</summary>
internal static class TiesJson
{
    private static readonly string[] LinkKinds = ["turnaround", "connection"];
    private static readonly string[] PinKinds = ["order", "hold", "cancel", "keep", "turn"];

    public static Link ReadLink(JsonFields json) => KindOf(json, LinkKinds) == "turnaround"
        ? new Turnaround(json.RequiredText("from"), json.RequiredText("to"), json.RequiredWhole("seconds"))
        : new Connection(json.RequiredText("from"), json.RequiredText("to"), json.RequiredText("station"), json.RequiredWhole("seconds"));

    public static Pin ReadPin(JsonFields json) => KindOf(json, PinKinds) switch
    {
        "order" => new OrderPin(json.RequiredText("train"), json.RequiredText("before"), json.RequiredText("from"), json.RequiredText("to")),
        "hold" => new HoldPin(json.RequiredText("train"), json.RequiredText("station"), json.RequiredTime("until")),
        "cancel" => new CancelPin(json.RequiredText("train")) { From = json.Text("from"), To = json.Text("to") },
        "turn" => new TurnPin(json.RequiredText("train"), json.RequiredText("station")),
        _ => new KeepPin(json.RequiredText("train")),
    };

    public static void WriteLink(Utf8JsonWriter json, Link link)
    {
        (string kind, string from, string to, string? station, int seconds) = link switch
        {
            Turnaround turnaround => ("turnaround", turnaround.From, turnaround.To, null, turnaround.Seconds),
            Connection connection => ("connection", connection.From, connection.To, (string?)connection.Station, connection.Seconds),
            _ => throw new ArgumentOutOfRangeException(nameof(link)),
        };
        json.Field("kind", kind);
        json.Field("from", from);
        json.Field("to", to);
        json.Field("station", station);
        json.Field("seconds", seconds);
    }

    public static void WritePin(Utf8JsonWriter json, Pin pin)
    {
        switch (pin)
        {
            case OrderPin order:
                json.Field("kind", "order");
                json.Field("train", order.Train);
                json.Field("before", order.Before);
                json.Field("from", order.From);
                json.Field("to", order.To);
                break;
            case HoldPin hold:
                json.Field("kind", "hold");
                json.Field("train", hold.Train);
                json.Field("station", hold.Station);
                json.Field("until", hold.Until.ToShortString());
                break;
            case CancelPin cancel:
                json.Field("kind", "cancel");
                json.Field("train", cancel.Train);
                json.Field("from", cancel.From);
                json.Field("to", cancel.To);
                break;
            case KeepPin keep:
                json.Field("kind", "keep");
                json.Field("train", keep.Train);
                break;
            case TurnPin turn:
                json.Field("kind", "turn");
                json.Field("train", turn.Train);
                json.Field("station", turn.Station);
                break;
        }
    }

    private static string KindOf(JsonFields json, string[] kinds) => kinds[json.Choice("kind", kinds) ?? throw json.Missing("kind")];
}
