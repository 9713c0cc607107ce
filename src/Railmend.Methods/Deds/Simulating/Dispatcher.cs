using Railmend.Engine;
using Railmend.Plans;

namespace Railmend.Methods.Deds.Simulating;

/// <summary>Formulas (32) to (37): rates the trains that want each section, then picks a section and one of its trains.</summary>
/// <param name="railway">The points.</param>
/// <param name="weights">By train.</param>
/// <param name="aim">Which of the three ratings to use.</param>
/// <param name="random">Null for the rule that always picks the highest rating.</param>
internal sealed class Dispatcher(RailwayModel railway, double[] weights, Aim aim, SeededRandom? random)
{
    // The paper's 1 / M, which keeps divisors above zero. It gives no value, and a much smaller one leaves little to chance.
    private const double Tiny = 0.1;

    /// <summary>Picks one move.</summary>
    /// <param name="contests">For each section, the moves that compete for it.</param>
    /// <param name="inspector">Tells how long one of them holds up another.</param>
    /// <param name="times">The booked times.</param>
    public Move Choose(List<List<Move>> contests, ConstraintInspector inspector, int[] times)
    {
        if (contests is [[var only]])
            return only;

        List<double[]> ratings = contests.ConvertAll(rivals => rivals.Select(move => Rating(move, rivals, inspector, times)).ToArray());
        int section = Pick([.. ratings.Select(each => each.Sum())]);
        return contests[section][Pick(ratings[section])];
    }

    // Formula (36). A train that holds up no rival, or has none, gets the least divisor.
    private double Rating(Move move, List<Move> rivals, ConstraintInspector inspector, int[] times)
    {
        double harm = Tiny;
        foreach (Move rival in rivals)
        {
            int heldUntil = rival == move ? rival.Begins : inspector.After(move, rival);
            harm = Math.Max(harm, Urgency(rival.First, heldUntil, times) - Urgency(rival.First, rival.Begins, times));
        }

        return Urgency(move.First, move.Begins, times) / harm;
    }

    // One minute is added to the deviation, or a punctual train would never be drawn, whatever its weight.
    private double Urgency(int index, int leaves, int[] times)
    {
        Point point = railway.Points[index];
        double deviation = weights[point.At.Train] * (1 + (Math.Abs(leaves - point.Journey.Planned[point.At.Index]) / 60.0));
        if (aim == Aim.Punctuality)
            return deviation;

        double satisfaction = point.At.IsArrival || !point.Journey.HasBothTimes(point.At.Call)
            ? 1
            : Costs.Satisfaction(railway.Scenario.Scoring, point.Journey, point.At.Call, leaves - times[index - 1]);
        return (aim == Aim.Balance ? deviation : 1) / ((railway.Scenario.Stations[point.Station].Weight * satisfaction) + Tiny);
    }

    private int Pick(double[] ratings)
    {
        if (random is null || ratings.Length == 1)
            return Array.IndexOf(ratings, ratings.Max());

        int picked = 0;
        for (double left = random.NextDouble() * ratings.Sum(); picked < ratings.Length - 1 && (left -= ratings[picked]) >= 0;)
            picked++;
        return picked;
    }
}
