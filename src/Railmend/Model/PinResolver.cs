namespace Railmend.Model;

/// <summary>A pin that comes too late, since the departure that it holds back has happened.</summary>
/// <param name="Index">Its place among the pins.</param>
/// <param name="WasKept">Whether what happened is what it asks for.</param>
/// <param name="Message">What happened, in whole sentences.</param>
internal sealed record LapsedPin(int Index, bool WasKept, string Message);

/// <summary>Checks pins and states them in the terms that every method already honours.</summary>
internal sealed class PinResolver(Scenario scenario, References references)
{
    private int _index;

    public List<LapsedPin> Lapsed { get; } = [];

    public ServicePins OnService { get; } = new(scenario, references);

    /// <summary>Gives a hold to its train's journey, and returns an order as a tie.</summary>
    public Tie? Resolve(Pin? pin, int index)
    {
        _index = index;
        var mention = new Mention("pin", $"pins[{index}]");
        if (pin is OrderPin order)
            return Resolve(order, mention);

        if (pin is HoldPin hold)
            Hold(hold, mention);
        else if (OnService.Add(pin ?? throw Bounds.Null(mention.Place), mention) is { } message)
            Lapsed.Add(new LapsedPin(index, WasKept: false, message));
        return null;
    }

    private Tie Resolve(OrderPin pin, Mention mention)
    {
        (int first, int second) = (references.Train(pin.Train, mention, "train"), references.Train(pin.Before, mention, "before"));
        if (first == second)
            throw mention.Fault("before", $"The pin puts {pin.Train} before itself. Name two different trains.");

        (EventRef leads, EventRef follows) =
            (references.Entry(first, pin.From, pin.To, mention), references.Entry(second, pin.From, pin.To, mention));
        bool ledTheWay = TimeIfSettled(leads) < TimeIfSettled(follows);
        NoteIfLapsed(follows, $"sends {pin.Train} before {pin.Before} between {pin.From} and {pin.To}", ledTheWay);
        return new Tie(leads, follows, 1) { Pin = pin, Place = mention.Place };
    }

    private void Hold(HoldPin pin, Mention mention)
    {
        EventRef departure = references.Event(references.Train(pin.Train, mention, "train"), pin.Station, CallEvent.Departure, mention);
        if (Bounds.Time(pin.Until) is string fault)
            throw mention.Fault("until", $"The end of the hold of {pin.Train} at {pin.Station} {fault}");
        NoteIfLapsed(departure, $"holds {pin.Train} at {pin.Station} until {pin.Until.ToShortString()}", TimeIfSettled(departure) >= pin.Until);
        scenario.Journeys[departure.Train].Hold(departure.Index, pin);
    }

    private ClockTime? TimeIfSettled(EventRef at) =>
        scenario.Journeys[at.Train] is var journey && journey.IsSettled(at.Index) ? new ClockTime(journey.NotBefore[at.Index]) : null;

    private void NoteIfLapsed(EventRef departure, string demand, bool wasKept)
    {
        if (TimeIfSettled(departure) is not { } time)
            return;
        Train train = scenario.Trains[departure.Train];
        string verdict = wasKept ? "has been kept, and has no more effect" : "cannot be kept";
        string reason = $"{train.Id} left {train.Calls[departure.Call].Station} at {time.ToShortString()}";
        Lapsed.Add(new LapsedPin(_index, wasKept, $"The pin that {demand} {verdict}: {reason}."));
    }
}
