using Railmend.Formats.Drafts;
using Railmend.Formats.Layouts;
using Railmend.Text;

namespace Railmend.Formats.Completing;

/// <summary>Gives an import that is to recover its service, and works out what cancelling costs.</summary>
internal static class Services
{
    private const int Nuisance = 300;
    private const int LeastPrice = 900;
    private const int GreatestPrice = 3600;

    /// <summary>For a whole scenario, of which nothing is guessed.</summary>
    public static Scenario Grant(Scenario scenario, ImportOptions options)
    {
        if (!IsWanted(scenario.Service, options) || (scenario.Service is not null && options.CancelledDelay is null))
            return scenario;
        Service service = scenario.Service ?? Service.Default;
        ScenarioBuilder builder = scenario.ToBuilder();
        builder.Service = service with { CancelledDelay = options.CancelledDelay ?? service.CancelledDelay };
        return builder.Build();
    }

    public static void Settle(Draft draft)
    {
        if (!IsWanted(draft.Service, draft.Options))
            return;
        int price = draft.Options.CancelledDelay ?? draft.Layout.Service.CancelledDelay ?? draft.Service?.CancelledDelay ?? Guess(draft);
        draft.Service = LayoutMeasures.AddTo((draft.Service ?? Service.Default) with { CancelledDelay = price }, draft);
    }

    private static bool IsWanted(Service? own, ImportOptions options)
    {
        bool wanted = own is not null || options.Recover;
        if (!wanted && options.CancelledDelay is not null)
            throw new InputException("A price is given for cancelling, which the scenario does not allow. Add --recover.");
        return wanted;
    }

    // Some of a cancelled train's passengers wait a whole interval and some find another way, but all are put out.
    private static int Guess(Draft draft)
    {
        if (draft.IsSaved)
            return Service.Default.CancelledDelay;
        int? interval = UsualInterval(draft);
        int price = Math.Clamp(ToMinute(((interval ?? 0) / 2) + Nuisance), LeastPrice, GreatestPrice);
        string reason = interval is int seconds ? $", as trains run about every {Durations.Format(ToMinute(seconds))}" : "";
        draft.Notes.Assume($"A cancelled arrival or departure costs as much as one that is {Durations.Format(price)} late{reason}. "
            + "Change with --cancelled-delay.");
        return price;
    }

    private static int ToMinute(int seconds) => Math.Max(1, (seconds + 30) / 60) * 60;

    /// <summary>The median time from one train to the next that leaves a station the same way.</summary>
    private static int? UsualInterval(Draft draft)
    {
        int[] intervals =
        [
            .. draft.Trains.SelectMany(train => train.Calls.Zip(train.Calls.Skip(1)))
                .Where(run => !run.First.IsPassing)
                .GroupBy(run => (run.First.Station, run.Second.Station), run => run.First.Ends)
                .Select(departures => departures.Order().ToList())
                .SelectMany(times => times.Zip(times.Skip(1), (one, next) => next - one))
                .Order(),
        ];
        return intervals.Length == 0 ? null : intervals[intervals.Length / 2];
    }
}
