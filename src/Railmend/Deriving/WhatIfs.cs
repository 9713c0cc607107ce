using System.Collections.ObjectModel;

namespace Railmend;

/// <summary>What is added to a scenario for one run, so that nobody must edit a file to ask "what if". A plan records its own.</summary>
public sealed record WhatIfs
{
    /// <summary>Further disturbances.</summary>
    public IReadOnlyList<Disturbance> Disturbances { get; init; } = [];

    /// <summary>Further pins.</summary>
    public IReadOnlyList<Pin> Pins { get; init; } = [];

    /// <summary>Reports of what has happened.</summary>
    public IReadOnlyList<ActualTime> ActualTimes { get; init; } = [];

    /// <summary>Replaces the scenario's present moment.</summary>
    public ClockTime? Now { get; init; }

    /// <summary>Replaces the scenario's objective.</summary>
    public Objective? Objective { get; init; }

    /// <summary>Whether the scenario's own disturbances are dropped.</summary>
    public bool NoDisturbances { get; init; }

    /// <summary>Whether <see cref="Rules.SingleLineWorking"/> is switched on.</summary>
    public bool SingleLineWorking { get; init; }

    /// <summary>Whether a scenario without a <see cref="Scenario.Service"/> gets the default one, so that trains may be cancelled.</summary>
    public bool Recover { get; init; }

    /// <summary>Replaces <see cref="Service.CancelledDelay"/>.</summary>
    public int? CancelledDelay { get; init; }

    /// <summary>For each item that a user typed, the words by which a message should point at it.</summary>
    internal IReadOnlyDictionary<object, string> Origins { get; init; } = ReadOnlyDictionary<object, string>.Empty;

    internal bool IsEmpty =>
        Disturbances.Count + Pins.Count + ActualTimes.Count == 0 && Now is null && Objective is null && !NoDisturbances && !SingleLineWorking
        && !Recover && CancelledDelay is null;
}

/// <summary>When a train did arrive or depart, at its first call at a station.</summary>
/// <param name="Train">The train's id.</param>
/// <param name="Station">The station's id.</param>
/// <param name="Event">Its arrival or its departure there.</param>
/// <param name="Time">When that happened.</param>
public sealed record ActualTime(string Train, string Station, CallEvent Event, ClockTime Time);
