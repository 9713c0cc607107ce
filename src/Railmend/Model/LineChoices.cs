namespace Railmend.Model;

/// <summary>The tracks that one train may take through its sections. A run is named by the call where it ends.</summary>
internal sealed class LineChoices
{
    private static readonly RunningLine[][] Only = [[RunningLine.Own], [RunningLine.Opposite], [RunningLine.Relief]];

    private readonly RunningLine[][] _lines;
    private readonly HashSet<int> _keepsSide = [];
    private readonly Dictionary<int, Window[]> _barred = [];

    private LineChoices(int calls)
    {
        _lines = new RunningLine[calls][];
        Array.Fill(_lines, Only[(int)RunningLine.Own]);
    }

    /// <summary>Those of a train that has nothing but its own track.</summary>
    public static LineChoices None { get; } = new(0);

    /// <summary>Whether any run may, or must, leave its own track.</summary>
    public bool Any => this != None;

    public static LineChoices Of(Network network, Journey journey, SingleLineWorking working)
    {
        List<SingleLineStretch> stretches = working.StretchesOf(journey);
        bool MayDiffer(int call) =>
            network.TracksOf(journey.Ways[call]) > 2 || network.AllowsOpposite(journey.Ways[call]) || FactOf(journey, call) == RunningLine.Opposite;
        if (stretches.Count == 0 && !Enumerable.Range(1, journey.CallCount - 1).Any(MayDiffer))
            return None;
        var choices = new LineChoices(journey.CallCount);
        for (int call = 1; call < journey.CallCount; call++)
            choices.Add(network, journey, call, stretches.Find(each => each.First < call && call <= each.Last), working);
        return choices;
    }

    /// <summary>The track of a run that has begun, if it has.</summary>
    public static RunningLine? FactOf(Journey journey, int call) =>
        journey.Train.Calls[call].ActualLine ?? (journey.IsSettled((2 * call) - 1) ? PlannedLine(journey, call) : null);

    /// <summary>The tracks that a run may take, the usual one first.</summary>
    public RunningLine[] Of(int call) => call < _lines.Length ? _lines[call] : Only[(int)RunningLine.Own];

    /// <summary>The track that a run takes unless a plan says otherwise: the one that it is on or committed to, or else the timetable's.</summary>
    public RunningLine Usual(int call) => Of(call)[0];

    public bool Allows(int call, RunningLine line) => Array.IndexOf(Of(call), line) >= 0;

    /// <summary>Whether a run may change to the opposite track at any time, whatever the runs before and after it do.</summary>
    public bool MayCrossAlone(int call) => Usual(call) != RunningLine.Opposite && Allows(call, RunningLine.Opposite)
        && !KeepsSide(call - 1) && !KeepsSide(call) && !_barred.ContainsKey(call);

    /// <summary>
    /// Whether a call lies inside single-line working. The runs in and out are then both on the opposite track or neither is, and if
    /// they are, the train takes a platform of the other direction.
    /// </summary>
    public bool KeepsSide(int call) => Any && _keepsSide.Contains(call);

    /// <summary>When a run may not begin single-line working, because its own track is not obstructed then.</summary>
    public Window[] Barred(int call, RunningLine line) => line == RunningLine.Opposite ? _barred.GetValueOrDefault(call, []) : [];

    public static RunningLine PlannedLine(Journey journey, int call) =>
        journey.Train.Calls[call].ReliefTrack ? RunningLine.Relief : RunningLine.Own;

    private void Add(Network network, Journey journey, int call, SingleLineStretch? stretch, SingleLineWorking working)
    {
        int way = journey.Ways[call], from = call - 1;
        bool cameOpposite = Usual(from) == RunningLine.Opposite;
        // A train that is on the opposite track cannot come back before a crossover, even if the obstruction has gone.
        bool keepsSide = stretch?.First < from
            || (cameOpposite && !network.AllowsOpposite(journey.Ways[from]) && !working.CanCrossAt(journey, from));
        if (FactOf(journey, call) is { } fact)
        {
            _lines[call] = Only[(int)fact];
            keepsSide &= cameOpposite == (fact == RunningLine.Opposite);
        }
        else if (keepsSide && cameOpposite)
        {
            _lines[call] = Only[(int)RunningLine.Opposite];
        }
        else
        {
            bool opposite = keepsSide ? Allows(from, RunningLine.Opposite) : stretch is not null || network.AllowsOpposite(way);
            _lines[call] = Open(PlannedLine(journey, call), hasRelief: network.TracksOf(way) > 2, opposite);
            if (stretch?.First == from)
                _barred[call] = stretch.Barred;
        }
        if (keepsSide)
            _keepsSide.Add(from);
    }

    private static RunningLine[] Open(RunningLine planned, bool hasRelief, bool opposite)
    {
        List<RunningLine> lines = [planned];
        if (hasRelief)
            lines.Add(planned == RunningLine.Own ? RunningLine.Relief : RunningLine.Own);
        if (opposite)
            lines.Add(RunningLine.Opposite);
        return [.. lines];
    }
}
