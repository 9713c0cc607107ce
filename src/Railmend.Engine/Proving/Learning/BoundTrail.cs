using System.Runtime.InteropServices;

namespace Railmend.Engine.Proving;

/// <summary>
/// Lower bounds that only rise, with the reason for each rise, so that they can be explained and taken back. The first variables
/// are times. The others come in pairs, <c>v</c> and <c>v ^ 1</c>: the two sides of a choice, each 1 once it is taken.
/// </summary>
internal sealed class BoundTrail
{
    /// <summary>The time of an event that does not happen.</summary>
    public const long Never = long.MaxValue / 4;

    private readonly long[] _latest;
    private readonly List<Rise> _rises = [];
    private readonly List<int> _levels = [];
    private long[] _least;
    private int[] _lastRise;

    /// <summary>Makes the times. One that is pushed past its latest never happens.</summary>
    public BoundTrail(long[] earliest, long[] latest)
    {
        (_latest, _least) = (latest, [.. earliest.Select((time, variable) => time > latest[variable] ? Never : time)]);
        _lastRise = Array.ConvertAll(earliest, _ => -1);
        Count = earliest.Length + (earliest.Length % 2);
    }

    public int TimeCount => _latest.Length;

    public int Count { get; private set; }

    /// <summary>How many decisions stand.</summary>
    public int Level => _levels.Count;

    public ReadOnlySpan<Rise> Rises => CollectionsMarshal.AsSpan(_rises);

    public long this[int variable] => _least[variable];

    /// <summary>Adds a choice, and returns its first side.</summary>
    public int AddChoice()
    {
        if (Count + 2 > _least.Length)
        {
            Array.Resize(ref _least, 2 * (Count + 2));
            Array.Resize(ref _lastRise, _least.Length);
        }

        _lastRise[Count] = _lastRise[Count + 1] = -1;
        return (Count += 2) - 2;
    }

    public bool IsTime(int variable) => variable < _latest.Length;

    public bool IsTooLate(int time, long least) => least > _latest[time];

    public bool IsOpen(int side) => _least[side] + _least[side ^ 1] == 0;

    public bool Holds(Fact fact) => _least[fact.Variable] >= fact.Least;

    /// <summary>The weakest fact that means the same: anything past the latest time is never.</summary>
    public Fact AtLeast(int time, long least) => new(time, Math.Min(least, _latest[time] + 1));

    /// <summary>The index of a variable's last rise, or -1.</summary>
    public int LastRise(int variable) => _lastRise[variable];

    /// <summary>The index of the rise that made a fact hold, or -1 if it needed no decision.</summary>
    public int RiseOf(Fact fact)
    {
        ReadOnlySpan<Rise> rises = Rises;
        int index = _lastRise[fact.Variable];
        while (index >= 0 && rises[index].From >= fact.Least)
            index = rises[index].Before;
        return index >= 0 && rises[index].Level > 0 ? index : -1;
    }

    public void OpenLevel() => _levels.Add(_rises.Count);

    /// <summary>Raises a variable because of a <see cref="Rule"/> or a <see cref="Nogood"/>, or with no reason, by a decision.</summary>
    public void Raise(int variable, long least, object? reason)
    {
        _rises.Add(new Rise(variable, _least[variable], _lastRise[variable], Level, reason));
        _lastRise[variable] = _rises.Count - 1;
        _least[variable] = IsTime(variable) && IsTooLate(variable, least) ? Never : least;
    }

    public void BackTo(int level)
    {
        if (level >= Level)
            return;
        ReadOnlySpan<Rise> rises = Rises;
        for (int index = rises.Length - 1; index >= _levels[level]; index--)
            (_least[rises[index].Variable], _lastRise[rises[index].Variable]) = (rises[index].From, rises[index].Before);
        CollectionsMarshal.SetCount(_rises, _levels[level]);
        CollectionsMarshal.SetCount(_levels, level);
    }
}

/// <summary>A variable has risen from a value. It links to its rise before this one by index, or by -1 to none.</summary>
internal readonly record struct Rise(int Variable, long From, int Before, int Level, object? Reason);
