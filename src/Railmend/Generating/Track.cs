namespace Railmend.Generating;

/// <summary>The runs booked on one track of a section while a timetable is being made.</summary>
/// <param name="minutes">The running time of a fast train.</param>
internal sealed class Track(int minutes)
{
    public const int Headway = 180, Clearance = 60;

    private readonly List<(int Enters, int Leaves, int From)> _runs = [];

    public int FastRun => 60 * minutes;

    /// <summary>Books the first run from a time on that keeps clear of all others, and returns its entry.</summary>
    public int Book(int from, int ready, int run)
    {
        int place = 0;
        for (; place < _runs.Count; place++)
        {
            (int enters, int leaves, int origin) = _runs[place];
            bool fitsAhead = origin == from ? ready + Headway <= enters && ready + run + Headway <= leaves : ready + run + Clearance <= enters;
            if (fitsAhead)
                break;
            ready = Math.Max(ready, origin == from ? Math.Max(enters, leaves - run) + Headway : leaves + Clearance);
        }

        _runs.Insert(place, (ready, ready + run, from));
        return ready;
    }
}
