namespace Railmend.Model;

/// <summary>
/// A time that only comes from a followed plan gives way to news. From a train's first such time that a delay, a failure or a report
/// contradicts, none is presumed any more.
/// </summary>
internal static class Presumptions
{
    /// <summary>The trains without the presumed times that are contradicted. It takes parts that have not been validated.</summary>
    public static List<Train> Upheld(IList<Train> trains, IList<Disturbance> disturbances)
    {
        ILookup<string?, Disturbance> news = disturbances.ToLookup(each => (each as Delay)?.Train ?? (each as TrainFailure)?.Train);
        return [.. trains.Select(train => HasAny(train) ? Upheld(train, news[train.Id]) : train)];
    }

    private static bool HasAny(Train? train) => train?.Calls is { } calls
        && calls.Any(call => (call?.PresumedArrival ?? call?.PresumedDeparture) is not null)
        && calls.All(call => call is not null);

    private static Train Upheld(Train train, IEnumerable<Disturbance> news)
    {
        TrainCall[] calls = [.. train.Calls];
        int first = news.Select(each => Contradicted(calls, each)).Append(ContradictedByReports(calls)).Min();
        for (int index = first; index < 2 * calls.Length; index++)
        {
            (int call, var which) = (index / 2, (CallEvent)(index % 2));
            if (index > first && calls[call].Cancelled)
                break;
            if (!calls[call].IsPresumed(which))
                continue;
            calls[call] = calls[call].Presuming(which, null);
            if (calls[call] is { ActualArrival: null } && (which == CallEvent.Arrival || calls[call].Arrival is null))
                calls[call] = calls[call] with { ActualTrack = null };
            if (which == CallEvent.Departure && call + 1 < calls.Length)
                calls[call + 1] = calls[call + 1] with { ActualLine = null };
        }
        return first == int.MaxValue ? train : train with { Calls = calls };
    }

    private static int Contradicted(TrainCall[] calls, Disturbance disturbance)
    {
        (string station, int offset) = disturbance switch
        {
            Delay delay => (delay.Station, delay.Event == CallEvent.Arrival ? 0 : 1),
            TrainFailure failure => (failure.Station, failure.Towards is null ? 1 : 2),
            _ => ("", 0),
        };
        int named = Array.FindIndex(calls, call => call.Station == station), index = (2 * named) + offset;
        if (named < 0 || index >= 2 * calls.Length)
            return int.MaxValue;
        (TrainCall call, var which) = (calls[index / 2], (CallEvent)(index % 2));
        ClockTime? planned = which == CallEvent.Arrival ? call.Arrival : call.Departure;
        ClockTime? notBefore = disturbance is Delay late ? planned + late.Seconds : ((TrainFailure)disturbance).Until;
        return call.IsPresumed(which) && call.ActualTimeOf(which) < notBefore ? index : int.MaxValue;
    }

    // A presumed time is contradicted if it is out of order with a report, or follows one that has replaced an earlier presumed time.
    private static int ContradictedByReports(TrainCall[] calls)
    {
        int first = int.MaxValue;
        ClockTime? nextReport = null;
        for (int index = (2 * calls.Length) - 1; index >= 0; index--)
        {
            (TrainCall call, var which) = (calls[index / 2], (CallEvent)(index % 2));
            nextReport = call.Cancelled && which == CallEvent.Arrival ? null : nextReport;
            if (call.ActualTimeOf(which) is not { } time)
                continue;
            if (call.IsPresumed(which))
            {
                first = time > nextReport ? index : first;
                continue;
            }
            first = time > (which == CallEvent.Arrival ? call.PresumedArrival : call.PresumedDeparture) ? index : first;
            nextReport = time;
        }
        return first;
    }
}
