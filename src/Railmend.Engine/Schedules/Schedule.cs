using Railmend.Engine.Problems;

namespace Railmend.Engine.Schedules;

/// <summary>
/// The search's working state: a path for each train, an order on each resource, and the earliest times that these allow.
/// Changes are local. They are kept by <see cref="Commit"/> or taken back by <see cref="Undo"/>, at a cost that depends only on
/// what they touched.
/// </summary>
internal sealed partial class Schedule : ITimedPaths
{
    /// <summary>No event, or no slot.</summary>
    public const int None = -1;

    private readonly Operation[] _operations;
    private readonly Resource[] _resources;
    private readonly Trail<Event> _eventTrail = new();
    private readonly Trail<Slot> _slotTrail = new();
    private readonly Trail<double> _costTrail = new();
    private readonly bool[] _isTouched;
    private readonly List<int> _touchedTrains = [];
    private int _edition = 1;
    private int _freed;
    private (double Cost, long Changes) _committed;

    public Schedule(Problem problem)
    {
        Problem = problem;
        _operations = problem.Operations;
        _resources = problem.Resources;
        Events = new Event[_operations.Length];
        Slots = new Slot[problem.Uses.Length + _resources.Length];
        TrainCosts = new double[problem.TrainCount];
        _isTouched = new bool[problem.TrainCount];
        _pins = new long[2 * problem.TrainCount];
        _steps = new Step[problem.TrainCount][];
    }

    public Problem Problem { get; }

    /// <summary>Called after each commit, undo, restore and successful load. Tests pass <see cref="Verify"/>.</summary>
    public Action<Schedule>? OnSettled { get; init; }

    /// <summary>By operation.</summary>
    public Event[] Events { get; }

    /// <summary>One for each use, and then one for each resource, which closes the ring of its users.</summary>
    public Slot[] Slots { get; }

    public double[] TrainCosts { get; }

    public double Cost { get; private set; }

    /// <summary>How far it departs from the planned orders, tracks and stops.</summary>
    public long Changes { get; private set; }

    public Score Score => new(Cost, Changes);

    /// <summary>The events changed since the last commit, with what they were.</summary>
    public ReadOnlySpan<(int Index, Event Old)> ChangedEvents => _eventTrail.Entries;

    /// <summary>The slot that stands before the first user of a resource and after its last.</summary>
    public int EndsOf(int resource) => Problem.Uses.Length + resource;

    /// <summary>Whether an event is among <see cref="ChangedEvents"/>.</summary>
    public bool HasChanged(int index) => Events[index].Edition == _edition;

    public (int Time, int Next, bool IsGhost) EventOf(int operation) =>
        (Events[operation].Time, Events[operation].Next, Events[operation].IsGhost);

    public void Commit()
    {
        ForgetTrails();
        OnSettled?.Invoke(this);
    }

    public void Undo()
    {
        RollBack();
        OnSettled?.Invoke(this);
    }

    private void ForgetTrails()
    {
        foreach ((int index, _) in _eventTrail.Entries)
            Touch(_operations[index].Train);
        _eventTrail.Clear();
        _slotTrail.Clear();
        _costTrail.Clear();
        _committed = (Cost, Changes);
        NextEdition();
    }

    private void RollBack()
    {
        DropQueue();
        _freed = 0;
        _eventTrail.Restore(Events);
        _slotTrail.Restore(Slots);
        _costTrail.Restore(TrainCosts);
        (Cost, Changes) = _committed;
        NextEdition();
    }

    private void NextEdition()
    {
        if (++_edition < int.MaxValue)
            return;
        foreach (ref Event each in Events.AsSpan())
            each.Edition = 0;
        _edition = 1;
    }

    private void Touch(int train)
    {
        if (!_isTouched[train])
        {
            _isTouched[train] = true;
            _touchedTrains.Add(train);
        }
    }

    private ref Event EditEvent(int index)
    {
        ref Event edited = ref Events[index];
        if (edited.Edition != _edition)
        {
            _eventTrail.Add(index, edited);
            edited.Edition = _edition;
            edited.Postponements = 0;
        }

        return ref edited;
    }

    private ref Slot EditSlot(int index)
    {
        _slotTrail.Add(index, Slots[index]);
        return ref Slots[index];
    }

    private void Pay(int train, double amount)
    {
        if (amount == 0)
            return;
        _costTrail.Add(train, TrainCosts[train]);
        TrainCosts[train] += amount;
        Cost += amount;
    }
}
