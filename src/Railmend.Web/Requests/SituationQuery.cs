using Railmend.Typed;

namespace Railmend.Web.Requests;

/// <summary>The what-ifs of a request, written as on the command line.</summary>
internal sealed class SituationQuery(Query query)
{
    private readonly bool _carryOn = query.Flag("carryOn");
    private readonly TypedWhatIfs _whatIfs = new()
    {
        Delays = Each(query, "delay"),
        Blockages = Each(query, "block"),
        SpeedLimits = Each(query, "speedLimit"),
        Failures = Each(query, "fail"),
        ActualTimes = Each(query, "actual"),
        Holds = Each(query, "hold"),
        Orders = Each(query, "first"),
        Cancellations = Each(query, "cancel"),
        KeptTrains = Each(query, "keep"),
        Turns = Each(query, "turn"),
        Recover = query.Flag("recover"),
        CancelledDelay = One(query, "cancelledDelay"),
        Now = One(query, "now"),
        Objective = One(query, "objective"),
        NoDisturbances = query.Flag("noDisturbances"),
        SingleLineWorking = query.Flag("singleLineWorking"),
    };

    public Situation Apply(Scenario scenario, Plan? start) => Situation.Of(scenario, _whatIfs.Read(scenario), start, _carryOn);

    /// <exception cref="InputException">The request has what only a scenario can take.</exception>
    public void RefuseForDisplib(Upload? start)
    {
        if (!_whatIfs.IsEmpty || _carryOn || start is not null)
            throw new InputException("'start', 'now' and what-ifs need a scenario, and this is a DISPLIB problem. Leave them out.");
    }

    public static TypedValue[] Each(Query query, string name) => Array.ConvertAll(query.List(name) ?? [], text => Typed(name, text));

    public static TypedValue? One(Query query, string name) => query.Text(name) is { } text ? Typed(name, text) : null;

    private static TypedValue Typed(string name, string text) => new(text, $"{name}={text}");
}
