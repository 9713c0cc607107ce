namespace Railmend.Engine.Proving;

/// <summary>
/// Learns from a failure. It traces the facts back until one choice is all that the last decision has added, and asks no more of
/// each time than the failure needs, so that the nogood fits many other branches.
/// </summary>
internal sealed class Learner(BoundTrail bounds, Propagator propagator)
{
    // Each failure weighs this much more than the one before.
    private const double Recency = 1.03;

    // How many rises are looked at to show that a fact is implied by the others.
    private const int MostSteps = 100;

    private readonly List<int> _marked = [];
    private double[] _blame = [];
    private double _bump = 1;

    // By rise, the least value that is asked of it, or 0; and by level, how many rises are asked for.
    private long[] _asked = [];
    private int[] _askedAt = [];

    public long Failures { get; private set; }

    /// <summary>How much a choice has had to do with recent failures.</summary>
    public double BlameOf(int side) => side / 2 < _blame.Length ? _blame[side / 2] : 0;

    /// <summary>
    /// Takes back decisions and reverses one choice. False if the failure needs no decision, so that no solution is left.
    /// </summary>
    public bool Recover(Nogood broken)
    {
        Failures++;
        Fit(ref _asked, bounds.Rises.Length);
        Fit(ref _askedAt, bounds.Level + 1);
        Fit(ref _blame, bounds.Count / 2);
        AskOthers(broken, -1);
        if (TraceBack() is not (>= 0 and int culprit))
            return false;

        (Nogood nogood, int level) = Collect();
        nogood.LastUsed = Failures;
        bounds.BackTo(level);
        propagator.Nogoods.Add(nogood);
        propagator.Take(culprit ^ 1, nogood);
        Age();
        return true;
    }

    private static void Fit<T>(ref T[] array, int length)
    {
        if (array.Length < length)
            Array.Resize(ref array, 2 * length);
    }

    private void Ask(Fact fact)
    {
        int rise = bounds.RiseOf(fact);
        if (rise < 0)
            return;
        if (_asked[rise] == 0)
        {
            _marked.Add(rise);
            _askedAt[bounds.Rises[rise].Level]++;
            if (!bounds.IsTime(fact.Variable))
                _blame[fact.Variable / 2] += _bump;
        }

        _asked[rise] = Math.Max(_asked[rise], fact.Least);
    }

    private int TraceBack()
    {
        ReadOnlySpan<Rise> rises = bounds.Rises;
        for (int index = rises.Length - 1; index >= 0; index--)
        {
            if (_asked[index] == 0)
                continue;
            (Rise rise, long asked) = (rises[index], _asked[index]);
            if (_askedAt[rise.Level] == 1 && !bounds.IsTime(rise.Variable))
                return rise.Variable;

            _asked[index] = 0;
            _askedAt[rise.Level]--;
            if (rise.Reason is Rule rule)
                AskInputs(rule, asked);
            else
                AskOthers((Nogood)rise.Reason!, rise.Variable ^ 1);
        }

        return -1;
    }

    private void AskInputs(Rule rule, long asked)
    {
        foreach (int guard in rule.Guards)
            Ask(Fact.Taken(guard));
        foreach (Input input in rule.Inputs)
            Ask(bounds.AtLeast(input.Variable, asked - input.Lag));
    }

    private void AskOthers(Nogood nogood, int side)
    {
        nogood.LastUsed = Failures;
        foreach (Fact fact in nogood.Facts)
        {
            if (fact.Variable != side)
                Ask(fact);
        }
    }

    // The facts, latest first, and the level at which all but the first hold.
    private (Nogood Nogood, int Level) Collect()
    {
        _marked.RemoveAll(rise => _asked[rise] == 0);
        _marked.Sort((one, other) => other - one);
        List<Fact> facts = [];
        int level = 0;
        foreach (int index in _marked)
        {
            (var fact, int steps) = (new Fact(bounds.Rises[index].Variable, _asked[index]), MostSteps);
            if (facts.Count > 0 && (facts.Exists(known => known.Variable == fact.Variable) || Follows(fact, index, ref steps)))
                continue;
            facts.Add(fact);
            level = facts.Count == 2 ? bounds.Rises[index].Level : level;
        }

        foreach (int index in _marked)
            (_asked[index], _askedAt[bounds.Rises[index].Level]) = (0, 0);
        _marked.Clear();
        return (new Nogood([.. facts]), level);
    }

    // Whether the earlier facts of the nogood imply this one, as far as a short look shows.
    private bool Follows(Fact fact, int rise, ref int steps)
    {
        if (--steps < 0 || _askedAt[bounds.Rises[rise].Level] == 0)
            return false;
        switch (bounds.Rises[rise].Reason)
        {
            case Rule rule:
                foreach (int guard in rule.Guards)
                {
                    if (!IsGiven(Fact.Taken(guard), ref steps))
                        return false;
                }

                foreach (Input input in rule.Inputs)
                {
                    if (!IsGiven(bounds.AtLeast(input.Variable, fact.Least - input.Lag), ref steps))
                        return false;
                }

                return true;
            case Nogood nogood:
                foreach (Fact other in nogood.Facts)
                {
                    if (other.Variable != (fact.Variable ^ 1) && !IsGiven(other, ref steps))
                        return false;
                }

                return true;
            default:
                return false;
        }
    }

    private bool IsGiven(Fact fact, ref int steps) =>
        bounds.RiseOf(fact) is not (>= 0 and int rise) || _asked[rise] >= fact.Least || Follows(fact, rise, ref steps);

    private void Age()
    {
        _bump *= Recency;
        if (_bump < 1e100)
            return;
        for (int i = 0; i < _blame.Length; i++)
            _blame[i] /= _bump;
        _bump = 1;
    }
}
