namespace Railmend.Testing;

/// <summary>Adds <see cref="Extras"/> to a drafted scenario. Links and orders lead from a train to one that is listed later.</summary>
internal sealed class ExtrasDraft(Dice dice, ScenarioBuilder parts, Extras extras)
{
    public void Add()
    {
        if (Draws(Extras.Headways))
            parts.Rules = parts.Rules with { ArrivePassHeadway = dice.Sometimes(2, 0, 4), PassDepartHeadway = dice.Sometimes(2, 0, 4) };
        if (Draws(Extras.OvertakingLimit))
            parts.Rules = parts.Rules with { MaxExtraOvertakings = dice.OneIn(4) ? 1 : 0 };
        if (Draws(Extras.Pools))
            Change(parts.Stations, Divided);
        if (Draws(Extras.OppositeTrack))
            Change(parts.Sections, section => section with { OppositeTrack = section.Tracks == 2 && !dice.OneIn(4) });
        if (Draws(Extras.EarlyRunning))
            Change(parts.Trains, Early);
        ChooseObjective();
        for (int count = Draws(Extras.Connections) ? dice.Between(1, parts.Trains.Count) : 0; count > 0; count--)
            Connect();
        for (int count = Draws(Extras.Pins) ? dice.Between(1, parts.Trains.Count) : 0; count > 0; count--)
            Pin();
        if (Draws(Extras.MethodData))
            AddMethodData();
    }

    public static void Change<T>(IList<T> items, Func<T, T> change)
    {
        for (int i = 0; i < items.Count; i++)
            items[i] = change(items[i]);
    }

    private static IEnumerable<TrainCall> FirstCalls(Train train) => train.Calls.DistinctBy(call => call.Station);

    private static IEnumerable<(string From, string To)> Runs(Train train) =>
        train.Calls.Zip(train.Calls.Skip(1), (from, to) => (from.Station, to.Station));

    private bool Draws(Extras extra) => dice.Draws(extra, extras);

    private Station Divided(Station station)
    {
        int tracks = dice.Between(2, 3);
        return dice.OneIn(3)
            ? station
            : station with { Tracks = Math.Max(tracks, station.Tracks ?? 0), ForwardTracks = dice.Between(1, tracks - 1) };
    }

    private Train Early(Train train) => train with
    {
        MayRunEarly = !dice.OneIn(3),
        Calls = [.. train.Calls.Select(call => call with { Stop = dice.OneIn(2) ? dice.Pick(Enum.GetValues<StopKind>()) : null })],
    };

    private void ChooseObjective()
    {
        (bool delay, bool waiting) = (Draws(Extras.DelayObjectives), Draws(Extras.WaitingObjectives));
        if (!delay && !waiting)
            return;

        parts.Objective = delay && (!waiting || dice.OneIn(2))
            ? dice.Pick([Objective.ThresholdDelay, Objective.SeriousDelay])
            : dice.Pick([Objective.HandOverDeviation, Objective.StationSatisfaction]);
        int harmless = dice.Seconds(0, 2);
        parts.Scoring = new Scoring
        {
            DelayThreshold = dice.Seconds(0, 3),
            SeriousDelay = dice.Seconds(0, 6),
            DelayShare = dice.Between(0, 4) / 4.0,
            HarmlessWait = harmless,
            WorstWait = harmless + dice.Seconds(0, 4),
            WorstShortDwell = dice.Pick([0.25, 0.75]),
            WorstLongDwell = dice.Between(2, 3),
        };
        Change(parts.Trains, train => train with { SeriousDelay = dice.Sometimes(4, 0, 6) });
        Change(parts.Stations, station => station with { Weight = dice.Between(0, 4) / 2.0 });
    }

    private (Train First, Train Second) Pair()
    {
        int first = dice.Between(0, parts.Trains.Count - 2);
        return (parts.Trains[first], parts.Trains[dice.Between(first + 1, parts.Trains.Count - 1)]);
    }

    private void Connect()
    {
        (Train from, Train to) = Pair();
        string[] stations = [.. FirstCalls(from).Where(call => call.Arrival is not null).Select(call => call.Station)
            .Intersect(FirstCalls(to).Where(call => call.Departure is not null).Select(call => call.Station))];
        if (stations.Length > 0)
            parts.Links.Add(new Connection(from.Id, to.Id, dice.Pick(stations), dice.Seconds(0, 3)));
    }

    private void Pin()
    {
        (Train first, Train second) = Pair();
        (string From, string To)[] shared =
            [.. Runs(first).Where(run => Runs(second).Any(other => other == run || other == (run.To, run.From)))];
        if (shared.Length > 0 && !dice.OneIn(3))
        {
            (string from, string to) = dice.Pick(shared);
            parts.Pins.Add(new OrderPin(first.Id, second.Id, from, to));
            return;
        }

        Train held = dice.OneIn(2) ? first : second;
        TrainCall call = dice.Pick([.. FirstCalls(held).Where(each => each.Departure is not null)]);
        parts.Pins.Add(new HoldPin(held.Id, call.Station, call.Departure.GetValueOrDefault() + dice.Seconds(-1, 6)));
    }

    private void AddMethodData()
    {
        Tolerance? Draw() => dice.OneIn(3) ? null : new Tolerance(dice.Seconds(1, 2), dice.Between(1, 3));
        parts.Tolerances = new Tolerances { Run = Draw(), Dwell = Draw(), StationHeadway = Draw(), SectionHeadway = Draw() };
        Change(parts.Disturbances, each => each is SpeedLimit limit && dice.OneIn(2) ? limit with { UpToKmh = 2 * limit.Kmh } : each);
        Change(parts.Stations, station => station with { District = $"D{dice.Between(1, 2)}" });
        Change(parts.Trains, train => train with
        {
            Attributes = new Dictionary<string, double> { ["class"] = dice.Between(1, 4), ["load"] = dice.Between(1, 9) / 10.0 },
        });
    }
}
