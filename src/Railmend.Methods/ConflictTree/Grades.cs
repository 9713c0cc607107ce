using Railmend.Model;

namespace Railmend.Methods.ConflictTree;

/// <summary>The paper's two objectives. Both are rounded as they are shown, so that no plan of a front looks dominated.</summary>
/// <param name="Delay">(9): graded minutes late, over the events that are later than the threshold.</param>
/// <param name="Adjustments">(11): the mean number of stations and sections at which an affected train is rescheduled.</param>
/// <param name="Affected">(17): the trains with such an event.</param>
internal readonly record struct Merit(double Delay, double Adjustments, int Affected)
{
    public bool IsNoWorseThan(Merit other) => Delay <= other.Delay && Adjustments <= other.Adjustments;
}

/// <summary>The grade of each train at each station, and the costs that are weighed with it.</summary>
internal sealed class Grades(Scenario scenario)
{
    private const string SpeedAttribute = "speedGrade";
    private const int Decimals = 2;

    private readonly double[][] _grades = [.. scenario.Journeys.Select((journey, train) => Along(scenario, journey, train))];

    public double Of(int train, int call) => _grades[train][call];

    /// <summary>
    /// (7) and (8): the graded delay of the conflict's trains at the ends of its section, or at its station and the two beside it.
    /// </summary>
    public double ResolutionCost(TreeConflict conflict, Draft resolved)
    {
        double cost = 0;
        foreach (EventRef at in new[] { conflict.First, conflict.Second }.Distinct())
        {
            Journey journey = scenario.Journeys[at.Train];
            (int from, int to) = conflict.IsOnSection ? (at.RunCall - 1, at.RunCall) : (at.Call - 1, at.Call + 1);
            for (int index = Math.Max(2 * from, journey.FirstEvent); index <= Math.Min((2 * to) + 1, journey.LastEvent); index++)
                cost += _grades[at.Train][index / 2] * Math.Max(0, resolved[at.Train].Times[index] - journey.Planned[index]);
        }

        return cost / 60;
    }

    public Merit MeritOf(Draft draft)
    {
        (double delay, int adjustments, int affected) = (0, 0, 0);
        for (int train = 0; train < _grades.Length; train++)
        {
            (Journey journey, int[] times, bool isAffected) = (scenario.Journeys[train], draft[train].Times, false);
            for (int index = journey.FirstEvent; index <= journey.LastEvent; index++)
            {
                int late = times[index] - journey.Planned[index];
                if (late > scenario.Scoring.DelayThreshold)
                    (delay, isAffected) = (delay + (_grades[train][index / 2] * late), true);
            }

            if (isAffected)
                (adjustments, affected) = (adjustments + Adjustments(journey, draft[train]), affected + 1);
        }

        return new Merit(Math.Round(delay / 60, Decimals), Math.Round((double)adjustments / Math.Max(1, affected), Decimals), affected);
    }

    // A dwell or a run is rescheduled if the train's delay changes over it. A delay that is only carried along is no adjustment.
    private static int Adjustments(Journey journey, Course course)
    {
        int count = 0;
        for (int index = journey.FirstEvent, before = 0; index <= journey.LastEvent; index++)
        {
            int late = course.Times[index] - journey.Planned[index];
            count += late != before || (index % 2 == 0 && (course.Manners[index / 2] & Manner.Opposite) != 0) ? 1 : 0;
            before = late;
        }

        return count;
    }

    // (10). The terminus counts as a stop, and has the grade of the station before it, or no last arrival would count.
    private static double[] Along(Scenario scenario, Journey journey, int train)
    {
        double speed = journey.Train.Attributes.GetValueOrDefault(SpeedAttribute, 1);
        if (speed < 0)
        {
            string problem = $"The {SpeedAttribute} of train {journey.Train.Id} is below 0. Give a factor such as 1.2.";
            throw new InputException(problem, $"trains[{train}].attributes");
        }

        int runs = journey.CallCount - 1;
        if (runs == 0)
            return [journey.Train.Weight * speed];

        double stopShare = (1.0 + Enumerable.Range(1, runs - 1).Count(call => journey.Stands(journey.Planned, call))) / runs;
        double?[] km = Array.ConvertAll(journey.Stations, station => scenario.Stations[station].Km);
        double[] lengths = [.. km.Zip(km.Skip(1), (from, to) => Math.Abs((to - from).GetValueOrDefault()))];
        if (lengths.Contains(0))
            Array.Fill(lengths, 1);
        double RangeLeft(int call) => lengths.Skip(Math.Min(call, runs - 1)).Sum() / lengths.Sum();
        return [.. Enumerable.Range(0, journey.CallCount).Select(call => journey.Train.Weight * speed * RangeLeft(call) / stopShare)];
    }
}
