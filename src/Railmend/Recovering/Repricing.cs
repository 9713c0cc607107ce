namespace Railmend.Recovering;

/// <summary>Carries duties over to a problem that differs from theirs only in its prices.</summary>
internal static class Repricing
{
    /// <summary>The same duties at the problem's prices, or null if it does not have their legs.</summary>
    public static Trip[][]? Of(Trip[][] duties, RosterProblem problem) =>
        duties.Length == problem.Units.Length && duties.SelectMany(duty => duty).All(trip => CourseLike(trip.Course, problem) is not null)
            ? Array.ConvertAll(duties, duty => Array.ConvertAll(duty, trip => Of(trip, CourseLike(trip.Course, problem)!)))
            : null;

    private static Course? CourseLike(Course old, RosterProblem problem)
    {
        Leg first = old.Legs[0];
        Leg? leg = problem.Legs.ElementAtOrDefault(first.Index);
        bool isSame = leg is not null && (leg.Train, leg.Call, leg.IsDistant) == (first.Train, first.Call, first.IsDistant);
        Course? course = isSame ? leg!.Courses.ElementAtOrDefault(first.Courses.IndexOf(old)) : null;
        return course?.Steps.Length == old.Steps.Length ? course : null;
    }

    private static Trip Of(Trip trip, Course course) =>
        trip with { Course = course, Cost = trip.Cost - CostOf(trip.Course, trip.Moves) + CostOf(course, trip.Moves) };

    private static double CostOf(Course course, Move[] moves) => course.Price
        + course.Steps.Zip(moves, (step, move) => step.Departure.CostAt(move.Departure) + step.Arrival.CostAt(move.Arrival)).Sum();
}
