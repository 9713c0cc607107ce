using System.Runtime.InteropServices;

namespace Railmend.Engine.Proving;

/// <summary>The nogoods that have been learnt. One that lacks only a side of a choice has the other side taken.</summary>
internal sealed class Nogoods(BoundTrail bounds)
{
    // Nogoods this short are kept for good.
    private const int Short = 4;

    private readonly List<List<Watch>> _watches = [];
    private readonly List<Nogood> _all = [];

    public int Count => _all.Count;

    /// <summary>Adds a nogood whose first two facts are the last to hold.</summary>
    public void Add(Nogood nogood)
    {
        if (nogood.Facts is not [Fact first, Fact second, ..])
            return;
        _all.Add(nogood);
        Subscribe(nogood, first, second);
        Subscribe(nogood, second, first);
    }

    /// <summary>Forgets the half that has been idle longest.</summary>
    public void Thin()
    {
        foreach (Nogood nogood in _all.Where(nogood => nogood.Facts.Length > Short).OrderBy(nogood => nogood.LastUsed).Take(_all.Count / 2))
            nogood.IsForgotten = true;
        _all.RemoveAll(nogood => nogood.IsForgotten);
        foreach (List<Watch> watches in _watches)
            watches.RemoveAll(watch => watch.Nogood.IsForgotten);
    }

    /// <summary>Takes note that a variable has risen, and returns the nogood that this breaks, if any.</summary>
    public Nogood? Notice(int variable, Propagator propagator)
    {
        if (variable >= _watches.Count)
            return null;

        (List<Watch> list, long least) = (_watches[variable], bounds[variable]);
        Span<Watch> watches = CollectionsMarshal.AsSpan(list);
        int count = watches.Length;
        Nogood? broken = null;
        for (int i = count - 1; i >= 0 && broken is null; i--)
        {
            if (watches[i].Least > least || IsRuledOut(watches[i].Blocker))
                continue;

            Nogood nogood = watches[i].Nogood;
            Fact[] facts = nogood.Facts;
            if (facts[0].Variable == variable)
                (facts[0], facts[1]) = (facts[1], facts[0]);
            watches[i].Blocker = facts[0].Variable;
            if (IsRuledOut(facts[0].Variable))
                continue;
            if (TryRewatch(nogood))
                watches[i] = watches[--count];
            else if (bounds.Holds(facts[0]))
                broken = nogood;
            else if (!bounds.IsTime(facts[0].Variable))
                propagator.Take(facts[0].Variable ^ 1, nogood);
        }

        CollectionsMarshal.SetCount(list, count);
        return broken;
    }

    private bool IsRuledOut(int variable) => !bounds.IsTime(variable) && bounds[variable ^ 1] > 0;

    private bool TryRewatch(Nogood nogood)
    {
        Fact[] facts = nogood.Facts;
        for (int i = 2; i < facts.Length; i++)
        {
            if (bounds.Holds(facts[i]))
                continue;
            (facts[1], facts[i]) = (facts[i], facts[1]);
            Subscribe(nogood, facts[1], facts[0]);
            return true;
        }

        return false;
    }

    private void Subscribe(Nogood nogood, Fact fact, Fact other)
    {
        while (_watches.Count <= fact.Variable)
            _watches.Add([]);
        _watches[fact.Variable].Add(new Watch(fact.Least, other.Variable, nogood));
    }

    // The blocker is another variable of the nogood. While it is ruled out, the nogood need not be read.
    private record struct Watch(long Least, int Blocker, Nogood Nogood);
}
