namespace Railmend.Typed;

/// <summary>A value as a user typed it, and the words by which a message should point at it, such as <c>--delay G1@A=5m</c>.</summary>
internal sealed record TypedValue(string Text, string Origin)
{
    /// <exception cref="InputException">The text cannot be read. It names the origin.</exception>
    public T Read<T>(Func<string, T> read)
    {
        try
        {
            return read(Text);
        }
        catch (InputException fault)
        {
            throw new InputException(fault.Problem, Origin);
        }
    }
}

/// <summary>What-ifs as text, which is the same on the command line and in a query.</summary>
internal sealed record TypedWhatIfs
{
    public required TypedValue[] Delays { get; init; }

    public required TypedValue[] Blockages { get; init; }

    public required TypedValue[] SpeedLimits { get; init; }

    public required TypedValue[] Failures { get; init; }

    public required TypedValue[] ActualTimes { get; init; }

    public required TypedValue[] Holds { get; init; }

    public required TypedValue[] Orders { get; init; }

    public required TypedValue[] Cancellations { get; init; }

    public required TypedValue[] KeptTrains { get; init; }

    public required TypedValue[] Turns { get; init; }

    public required bool Recover { get; init; }

    public required TypedValue? CancelledDelay { get; init; }

    public required TypedValue? Now { get; init; }

    public required TypedValue? Objective { get; init; }

    public required bool NoDisturbances { get; init; }

    public required bool SingleLineWorking { get; init; }

    public bool IsEmpty => !NamesAnything && Now is null && Objective is null && !NoDisturbances && !SingleLineWorking
        && !Recover && CancelledDelay is null;

    private bool NamesAnything =>
        Delays.Length + Blockages.Length + SpeedLimits.Length + Failures.Length + ActualTimes.Length + Holds.Length + Orders.Length
        + Cancellations.Length + KeptTrains.Length + Turns.Length > 0;

    /// <exception cref="InputException">A value is malformed, or names what the scenario does not have.</exception>
    public WhatIfs Read(Scenario scenario)
    {
        var settings = new WhatIfs
        {
            Now = Now?.Read(Quantities.Time),
            Objective = Objective?.Read(WhatIfText.Objective),
            NoDisturbances = NoDisturbances,
            SingleLineWorking = SingleLineWorking,
            Recover = Recover,
            CancelledDelay = CancelledDelay?.Read(Quantities.Seconds),
        };
        if (!NamesAnything)
            return settings;
        var text = new WhatIfText(new Names(scenario));
        Dictionary<object, string> origins = [];
        return settings with
        {
            Disturbances = [.. Each(Delays, text.Delay), .. Each(Blockages, text.Blockage), .. Each(SpeedLimits, text.SpeedLimit), .. Each(Failures, text.Failure)],
            Pins =
            [
                .. Each(Holds, text.Hold), .. Each(Orders, text.First),
                .. Each(Cancellations, text.Cancel), .. Each(KeptTrains, text.Keep), .. Each(Turns, text.Turn),
            ],
            ActualTimes = [.. ActualTimes.SelectMany(value => value.Read(text.Report).Select(report => Noted(report, value)))],
            Origins = origins,
        };

        IEnumerable<T> Each<T>(TypedValue[] values, Func<string, T> read)
            where T : notnull => values.Select(value => Noted(value.Read(read), value));

        T Noted<T>(T item, TypedValue value)
            where T : notnull
        {
            origins[item] = value.Origin;
            return item;
        }
    }
}
