using System.Numerics;
using System.Runtime.InteropServices;

namespace Railmend.Engine.Proving;

/// <summary>Raises the bounds of a <see cref="BoundTrail"/> until they keep every rule, or break a nogood.</summary>
internal sealed class Propagator(BoundTrail bounds, Func<bool> isOver)
{
    private const int MostRises = 10_000_000;

    private readonly List<List<Rule>> _readers = [.. Enumerable.Range(0, bounds.Count).Select(_ => new List<Rule>())];
    private readonly Queue<int> _taken = [];
    private readonly CycleBound _cycleBound = new(bounds);

    // Times are numbered along each train, so a sweep over these bits visits most of them once.
    private readonly ulong[] _risen = new ulong[(bounds.TimeCount / 64) + 1];
    private readonly long[] _pushedIn = new long[bounds.TimeCount];
    private int _risenCount, _word;
    private long _wave, _visits;

    public Nogoods Nogoods { get; } = new(bounds);

    public int AddChoice()
    {
        _readers.AddRange([[], []]);
        return bounds.AddChoice();
    }

    /// <summary>Adds a rule. One without guards must come before the first decision, and any other while its guard is open.</summary>
    public void Add(Rule rule)
    {
        foreach (int variable in rule.Inputs.Select(input => input.Variable).Concat(rule.Guards))
            _readers[variable].Add(rule);
        Apply(rule);
    }

    public void Take(int side, Nogood? reason)
    {
        bounds.Raise(side, 1, reason);
        _taken.Enqueue(side);
    }

    /// <summary>Returns the nogood that is broken, if any.</summary>
    /// <exception cref="ModelTooLargeException">The time or the memory has run out.</exception>
    public Nogood? Settle()
    {
        _wave++;
        while (_taken.TryDequeue(out int variable) || TryNextTime(out variable))
        {
            if (++_visits % 64 == 0 && (isOver() || bounds.Rises.Length > MostRises))
                throw new ModelTooLargeException();
            if (Nogoods.Notice(variable, this) is { } broken)
            {
                _taken.Clear();
                Array.Clear(_risen);
                _risenCount = 0;
                return broken;
            }

            foreach (Rule rule in CollectionsMarshal.AsSpan(_readers[variable]))
                Apply(rule);
        }

        return null;
    }

    private void Apply(Rule rule)
    {
        foreach (int guard in rule.Guards)
        {
            if (bounds[guard] == 0)
                return;
        }

        (int target, long least) = (rule.Target, BoundTrail.Never);
        foreach (Input input in rule.Inputs)
            least = Math.Min(least, bounds[input.Variable] + input.Lag);
        if (least <= bounds[target])
            return;

        bounds.Raise(target, least, rule);
        ulong bit = 1UL << target;
        _risenCount += (_risen[target / 64] & bit) == 0 ? 1 : 0;
        _risen[target / 64] |= bit;
        if (rule.Guards.Length == 0)
            return;

        // A time that is pushed again in one wave may be on a cycle, round which it would creep up by a lag at a time.
        if (_pushedIn[target] == _wave)
            _cycleBound.From(rule);
        _pushedIn[target] = _wave;
    }

    private bool TryNextTime(out int time)
    {
        time = -1;
        if (_risenCount == 0)
            return false;
        while (_risen[_word] == 0)
            _word = _word + 1 == _risen.Length ? 0 : _word + 1;
        time = (64 * _word) + BitOperations.TrailingZeroCount(_risen[_word]);
        _risen[_word] &= _risen[_word] - 1;
        _risenCount--;
        return true;
    }
}
