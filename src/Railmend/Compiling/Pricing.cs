using Railmend.Engine.Problems;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Compiling;

/// <summary>An operation under tighter or looser limits, with a fixed price for choosing it.</summary>
internal readonly record struct Variant(Operation Operation, double Price = 0, bool IsSpecial = false);

/// <summary>
/// A scenario's objective as prices. The search makes every event as early as it can, so a price may only grow with time. Where an
/// objective dislikes being early or dwelling long, the operation is split into bands, each priced at its worst.
/// </summary>
internal sealed class Pricing
{
    // Under station satisfaction a little is charged for delay, or trains could be held at their origins for nothing.
    private const double TieBreak = 1e-7;
    private const int DwellBands = 4;

    // A second of standing on the open line weighs as much as one of delay at this many events, which is several whole trains.
    private const double StrandedEvents = 300;
    private static readonly int[] SecondsEarly = [30, 60, 120, 180, 300, 600, 1200];

    private readonly Scenario _scenario;

    public Pricing(Scenario scenario)
    {
        _scenario = scenario;

        // With whole amounts the search's running sums are exact, however many moves it makes.
        bool serious = scenario.Objective == Objective.SeriousDelay;
        double scale = 1, share = serious ? scenario.Scoring.DelayShare : 1;
        foreach (Train train in scenario.Trains)
        {
            while (scale < 1e6 && !(IsWhole(train.Weight * share * scale) && IsWhole(share * scale)))
                scale *= 10;
        }

        if (Array.Exists(scenario.Journeys, journey => journey.HasPrices))
            scale = Math.Pow(10, EventPrice.Decimals);
        Scale = scale * (serious ? 60 : 1);
        IsExact = scenario.Objective != Objective.StationSatisfaction
            && (scenario.Objective != Objective.HandOverDeviation || !scenario.Trains.Any(train => train.MayRunEarly));
    }

    /// <summary>The problem's costs are the scenario's times this.</summary>
    public double Scale { get; }

    /// <summary>Whether prices give the true cost rather than a little more, so that a bound on them is a bound on it.</summary>
    public bool IsExact { get; }

    public void AddPrices(Journey journey, int index, List<Price> prices)
    {
        (Scoring scoring, int planned) = (_scenario.Scoring, journey.Planned[index]);
        double rate = Costs.RateOf(_scenario, journey, index);
        Price price = _scenario.Objective switch
        {
            Objective.StationSatisfaction => new Price(planned, TieBreak * Scale),
            Objective.ThresholdDelay => new Price(planned + scoring.DelayThreshold + 1, Scaled(rate), Scaled(rate) * (scoring.DelayThreshold + 1)),
            _ => new Price(planned, Scaled(rate)),
        };
        if (price.Rate > 0)
            prices.Add(price);
        if (_scenario.Objective == Objective.SeriousDelay && index == journey.LastArrival && scoring.DelayShare < 1)
            prices.Add(new Price(planned + Costs.SeriousDelayOf(_scenario, journey) + 1, 0, Scaled(1 - scoring.DelayShare)));
    }

    /// <summary>
    /// The rules let a train that is under way wait on the line for any time. This penalty gets it the first platform that comes free,
    /// ahead of trains that can wait in a station.
    /// </summary>
    /// <param name="journey">The train.</param>
    /// <param name="index">An event of it.</param>
    /// <param name="alone">When that would happen if no other train were about.</param>
    /// <param name="prices">Takes the penalty, if the event ends such a run.</param>
    public void AddStrandingPenalty(Journey journey, int index, int alone, List<Price> prices)
    {
        bool endsBegunRun = index == journey.FirstOpenEvent && index % 2 == 0 && index > 0;
        if (endsBegunRun && _scenario.Rules.MaxLineWait is int wait && _scenario.Objective != Objective.StationSatisfaction)
            prices.Add(new Price(alone + wait, StrandedEvents * Scale * Math.Max(1, journey.Train.Weight)) { IsPenalty = true });
    }

    /// <summary>Adds the variants of an operation. The first keeps to the timetable and has no limits but the scenario's.</summary>
    public void AddVariants(Journey journey, int index, Operation operation, List<Variant> variants)
    {
        int first = variants.Count, planned = journey.Planned[index];
        if (journey.IsSettled(index) || operation.Earliest >= planned)
        {
            variants.Add(new Variant(operation, EarlyPrice(journey, index, operation.Earliest)));
        }
        else
        {
            variants.Add(new Variant(operation with { Earliest = planned }));
            foreach (int early in EarlyPrice(journey, index, operation.Earliest) > 0 ? SecondsEarly : [])
            {
                if (planned - early > operation.Earliest)
                    variants.Add(new Variant(operation with { Earliest = planned - early }, EarlyPrice(journey, index, planned - early), true));
            }

            variants.Add(new Variant(operation, EarlyPrice(journey, index, operation.Earliest), true));
        }

        if (_scenario.Objective == Objective.StationSatisfaction && index % 2 == 0 && journey.HasBothTimes(index / 2))
        {
            for (int i = first, end = variants.Count; i < end; i++)
                SplitByDwell(journey, index / 2, variants, i);
        }
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-12 * value;

    private double Scaled(double amount) => IsWhole(amount * Scale) ? Math.Round(amount * Scale) : amount * Scale;

    private double EarlyPrice(Journey journey, int index, int time) =>
        _scenario.Objective == Objective.HandOverDeviation && index == journey.LastArrival
            ? Scaled(journey.Train.Weight) * Math.Max(0, journey.Planned[index] - time)
            : 0;

    private void SplitByDwell(Journey journey, int call, List<Variant> variants, int at)
    {
        (Scoring scoring, Operation stay) = (_scenario.Scoring, variants[at].Operation);
        double weight = _scenario.Stations[journey.Stations[call]].Weight * Scale;
        double PriceOf(int shortest, int longest) =>
            weight * (1 - Math.Min(Costs.Satisfaction(scoring, journey, call, shortest), Costs.Satisfaction(scoring, journey, call, longest)));

        if (journey.IsSettled((2 * call) + 1))
        {
            int dwell = journey.NotBefore[(2 * call) + 1] - journey.NotBefore[2 * call];
            variants[at] = variants[at] with { Price = PriceOf(dwell, dwell) };
            return;
        }

        variants[at] = variants[at] with { Price = PriceOf(stay.MinDuration, stay.MaxDuration) };
        int planned = journey.StopAt(call) == StopKind.None ? 0 : journey.Planned[(2 * call) + 1] - journey.Planned[2 * call];
        (double harmless, double worst) = planned == 0
            ? (scoring.HarmlessWait, scoring.WorstWait)
            : (scoring.HarmlessLongDwell * planned, scoring.WorstLongDwell * planned);
        int least = (int)Math.Clamp(Math.Ceiling(scoring.HarmlessShortDwell * planned), stay.MinDuration, Math.Max(stay.MinDuration, stay.MaxDuration));
        double dearest = variants[at].Price;
        for (int band = DwellBands - 1; band >= 0; band--)
        {
            int most = (int)Math.Clamp(harmless + ((worst - harmless) * band / DwellBands), least, Math.Max(least, stay.MaxDuration));
            if (PriceOf(least, most) < dearest)
                variants.Add(new Variant(stay with { MinDuration = least, MaxDuration = most }, dearest = PriceOf(least, most), true));
        }
    }
}
