using System.Collections.Immutable;
using Railmend.Checking;
using Railmend.Model;
using Railmend.Plans;

namespace Railmend.Methods.ConflictTree;

/// <summary>One train in a draft. Never changed, so drafts share all the trains in which they do not differ.</summary>
/// <param name="Times">Its events.</param>
/// <param name="Manners">By call.</param>
/// <param name="Waits">What it waits for.</param>
/// <param name="Followers">The trains that wait for it.</param>
internal sealed record Course(int[] Times, Manner[] Manners, ImmutableArray<Wait> Waits, ImmutableArray<int> Followers)
{
    /// <summary>The track of the run that ends at a call.</summary>
    public RunningLine LineTo(Journey journey, int call) =>
        (Manners[call] & Manner.Opposite) != 0 ? RunningLine.Opposite : journey.Lines.Usual(call);
}

/// <summary>The timetable at a node of the tree: every train as early as the decisions on the way there allow.</summary>
internal sealed class Draft
{
    // Trains that wait for each other in a circle push each other on for ever. A new stop or a blockage can do so once or twice.
    private const int MostEchoes = 4;
    private const int MostRunsPerTrain = 100;

    private readonly Scenario _scenario;
    private readonly TrainTimer _timer;
    private readonly Course[] _courses;

    private Draft(Scenario scenario, TrainTimer timer, Course[] courses) => (_scenario, _timer, _courses) = (scenario, timer, courses);

    public int[][] Times => Array.ConvertAll(_courses, course => course.Times);

    public Timing Timing => new(Times, _timer.NoTracks)
    {
        Lines = Array.Exists(_courses, course => course.Manners.Any(IsOpposite)) ? [.. _courses.Select(LinesOf)] : null,
    };

    public Course this[int train] => _courses[train];

    /// <summary>The disturbed timetable with its links kept, or null if they cannot be.</summary>
    public static Draft? Root(Scenario scenario, TreeSettings settings)
    {
        int[][] forecast = Forecast.Of(scenario).Times;
        Course[] courses = Array.ConvertAll(forecast, times => new Course(times, new Manner[times.Length / 2], [], []));
        var root = new Draft(scenario, new TrainTimer(scenario, settings, forecast), courses);
        foreach (Tie tie in scenario.Ties.Turnarounds.Concat(scenario.Ties.Connections))
            root.Add(new Wait(tie.From, tie.To, tie.Seconds));
        return root.Spread(Enumerable.Range(0, forecast.Length), watched: null) ? root : null;
    }

    public int TimeOf(EventRef at) => _courses[at.Train].Times[at.Index];

    public bool Stands(EventRef at) => _scenario.Journeys[at.Train].Stands(_courses[at.Train].Times, at.Call);

    /// <summary>What has been decided about the run that an event begins or ends.</summary>
    public Manner MannerOf(EventRef at) => _courses[at.Train].Manners[at.RunCall];

    public bool HasTheTimesOf(Draft other) =>
        _courses.Zip(other._courses)
            .All(pair => pair.First.Times == pair.Second.Times || pair.First.Times.SequenceEqual(pair.Second.Times));

    /// <summary>The draft after one more decision, or null if that deadlocks or changes nothing.</summary>
    public Draft? With(Remedy remedy)
    {
        var next = new Draft(_scenario, _timer, [.. _courses]);
        List<int> touched = [.. remedy.Waits.Select(wait => wait.Held.Train)];
        Array.ForEach(remedy.Waits, next.Add);
        if (remedy.Change is var (run, manner))
        {
            Manner[] manners = [.. _courses[run.Train].Manners];
            manners[run.RunCall] |= manner;
            next._courses[run.Train] = next._courses[run.Train] with { Manners = manners };
            touched.Insert(0, run.Train);
        }

        bool settles = next.Spread(touched.Distinct(), remedy.Waits.FirstOrDefault()?.After);
        return settles && (remedy.Waits.Length == 0 || !next.HasTheTimesOf(this)) ? next : null;
    }

    private static bool IsOpposite(Manner manner) => (manner & Manner.Opposite) != 0;

    private RunningLine[] LinesOf(Course course, int train) =>
        [.. Enumerable.Range(0, course.Manners.Length).Select(call => course.LineTo(_scenario.Journeys[train], call))];

    private void Add(Wait wait)
    {
        (int leader, int follower) = (wait.After.Train, wait.Held.Train);
        _courses[follower] = _courses[follower] with { Waits = _courses[follower].Waits.Add(wait) };
        if (!_courses[leader].Followers.Contains(follower))
            _courses[leader] = _courses[leader] with { Followers = _courses[leader].Followers.Add(follower) };
    }

    private bool Spread(IEnumerable<int> trains, EventRef? watched)
    {
        var due = new Queue<int>(trains);
        for (int runs = 0, echoes = 0; due.TryDequeue(out int train); runs++)
        {
            Course course = _courses[train];
            if (runs > MostRunsPerTrain * _courses.Length || _timer.Drive(this, train) is not { } times)
                return false;
            if (times.SequenceEqual(course.Times))
                continue;
            if (watched is { } at && at.Train == train && times[at.Index] > course.Times[at.Index] && ++echoes > MostEchoes)
                return false;

            _courses[train] = course with { Times = times };
            foreach (int follower in course.Followers)
            {
                if (!due.Contains(follower))
                    due.Enqueue(follower);
            }
        }

        return true;
    }
}
