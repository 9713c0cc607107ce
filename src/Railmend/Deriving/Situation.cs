using Railmend.Deriving;

namespace Railmend;

/// <summary>A scenario as it stands for one run: with its what-ifs, and with what has happened of the plan that trains have followed.</summary>
public sealed class Situation
{
    private readonly Scenario _timetable;

    private Situation(Scenario timetable, Scenario scenario, WhatIfs whatIfs, Plan? start, IReadOnlyList<string> warnings) =>
        (_timetable, Scenario, WhatIfs, Start, Warnings) = (timetable, scenario, whatIfs, start, warnings);

    /// <summary>The scenario to solve, and to check a plan against.</summary>
    public Scenario Scenario { get; }

    /// <summary>The what-ifs in force, those that were carried on included.</summary>
    public WhatIfs WhatIfs { get; }

    /// <summary>The earlier plan, if there is one.</summary>
    public Plan? Start { get; }

    /// <summary>The earlier plan's what-ifs that would still be in force and have gone, each in whole sentences.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Derives the situation.</summary>
    /// <param name="scenario">The scenario as its file has it.</param>
    /// <param name="whatIfs">What to add to it.</param>
    /// <param name="start">The plan that trains have followed. If there is a present moment, what it says before then has happened.</param>
    /// <param name="carryOn">Whether that plan's what-ifs stay in force, except where a new one is about the same thing.</param>
    /// <exception cref="InputException">A what-if or the plan does not fit the scenario.</exception>
    public static Situation Of(Scenario scenario, WhatIfs? whatIfs = null, Plan? start = null, bool carryOn = false)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        whatIfs ??= new WhatIfs();
        if (start is null && carryOn)
            throw new InputException("There is no earlier plan whose what-ifs could be carried on. Give it as the start.");
        if (start is null)
            return new Situation(scenario, WhatIfScenario.Of(scenario, whatIfs, whatIfs.Now ?? scenario.Now), whatIfs, null, []);

        var earlier = new EarlierWhatIfs(scenario, start, whatIfs);
        whatIfs = carryOn ? earlier.CarriedOn() : earlier.WithEarlierFacts();
        string[] warnings = [.. new EarlierWhatIfs(scenario, start, whatIfs).Gone()];
        // What has happened is what the earlier plan says, and not what the timetable does.
        Scenario changed = WhatIfScenario.Of(scenario, whatIfs, now: null);
        return new Situation(scenario, (whatIfs.Now ?? scenario.Now) is { } now ? changed.At(now, start) : changed, whatIfs, start, warnings);
    }

    /// <summary>The scenario that the earlier plan was made for, with nothing settled. Null if its what-ifs no longer fit.</summary>
    internal Scenario? Earlier()
    {
        try
        {
            return WhatIfScenario.Of(_timetable, Start?.WhatIfs ?? (Start?.Fingerprint is null ? WhatIfs : new WhatIfs()), now: null);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
