using Railmend.Engine.Proving;

namespace Railmend.Methods.Exact;

/// <summary>A sum that must not be negative where all the literals are true.</summary>
internal readonly record struct Row(Linear Slack, Literal[] When);

/// <summary>
/// An integer programme that knows no solver: bounded variables, linear rows that literals enforce, and a cost to minimise.
/// What the bounds already decide is folded away. Every variable has a hint, and the helpers derive theirs from those before,
/// so hinting a valid plan's times hints a whole solution.
/// </summary>
/// <param name="mostRows">Past this many rows, a <see cref="ModelTooLargeException"/> is thrown.</param>
/// <param name="isOver">It is thrown too once this says yes.</param>
internal sealed class IntegerModel(int mostRows = IntegerModel.MostRows, Func<bool>? isOver = null)
{
    /// <summary>The most rows of any model. Each takes some hundred bytes here, and kilobytes in a solver.</summary>
    public const int MostRows = 1_000_000;

    private readonly Dictionary<(Term, long), Literal> _thresholds = [];
    private long _steps;

    public List<(long Least, long Most, string? Name)> Variables { get; } = [];

    public List<long> Hints { get; } = [];

    public List<Row> Rows { get; } = [];

    /// <summary>The cost is the sum of these. No weight and no amount is ever negative.</summary>
    public List<(double Weight, Linear Amount)> Charges { get; } = [];

    /// <summary>A new variable, or a constant if the bounds leave no choice.</summary>
    public Linear Integer(long least, long most, long hint, string? name = null)
    {
        if (least > most)
            Forbid();
        return least >= most ? least : new Linear([new Term(Add(least, most, Math.Clamp(hint, least, most), name), 1)], 0);
    }

    public Literal Boolean(bool hint, string? name = null) => new(Add(0, 1, hint ? 1 : 0, name), false);

    public long Least(Linear sum) => Extreme(sum, least: true);

    public long Most(Linear sum) => Extreme(sum, least: false);

    public void Charge(double weight, Linear amount)
    {
        if (weight > 0 && Most(amount) > 0)
            Charges.Add((weight, amount));
    }

    /// <summary>Counts work that may add no row, so that building stays within its limits too.</summary>
    public void Step() => Step(0);

    public void Step(int rowsToCome)
    {
        if (Rows.Count + rowsToCome > mostRows || ++_steps > 40L * mostRows || (_steps % 1024 == 0 && isOver?.Invoke() == true))
            throw new ModelTooLargeException();
    }

    /// <summary>Demands a condition wherever all the literals are true.</summary>
    public void Require(Condition condition, params Literal[] when)
    {
        Step();
        if (IsCertain(condition) || when.Contains(Literal.False))
            return;
        Literal[] open = [.. when.Append(condition.When).Where(literal => !literal.IsConstant).Distinct()];
        if (!Array.Exists(open, literal => open.Contains(!literal)))
            Rows.Add(new Row(Most(condition.Slack) < 0 ? -1 : condition.Slack, open));
    }

    /// <summary>Demands that the literals are not all true.</summary>
    public void Forbid(params Literal[] all) => Require(Condition.Never, all);

    /// <summary>Demands all the conditions of at least one option, wherever the literals are true.</summary>
    public void RequireAny(Condition[][] options, params Literal[] when)
    {
        if (when.Contains(Literal.False) || Array.Exists(options, option => Array.TrueForAll(option, IsCertain)))
            return;
        Condition[][] open = Array.FindAll(options, IsPossible);
        int hinted = Array.FindIndex(open, IsHinted);
        Literal[] chosen = open.Length switch
        {
            1 => [Literal.True],
            2 when Boolean(hinted == 0) is var first => [first, !first],
            _ => [.. open.Select((_, index) => Boolean(index == hinted))],
        };
        Forbid([.. when, .. chosen.Select(literal => !literal)]);
        for (int i = 0; i < open.Length; i++)
            RequireAll(open[i], [.. when, chosen[i]]);
    }

    public void RequireAll(Condition[] conditions, params Literal[] when)
    {
        foreach (Condition condition in conditions)
            Require(condition, when);
    }

    /// <summary>A literal that is true exactly if a plain comparison holds.</summary>
    public Literal Whether(Condition comparison)
    {
        Linear slack = comparison.Slack;
        if (Least(slack) >= 0 || Most(slack) < 0)
            return Least(slack) >= 0 ? Literal.True : Literal.False;
        if (slack.Terms is [var known] && _thresholds.TryGetValue((known, slack.Constant), out Literal holds))
            return holds;

        holds = Boolean(comparison.HoldsIn(Hints));
        Require(slack >= 0, holds);
        Require(slack < 0, !holds);
        if (slack.Terms is [var term])
            _thresholds[(term, slack.Constant)] = holds;
        return holds;
    }

    /// <summary>A literal that is true exactly if both are.</summary>
    public Literal Both(Literal one, Literal other)
    {
        if (one.IsConstant || other.IsConstant)
            return one == Literal.True ? other : other == Literal.True ? one : Literal.False;
        if (one.Variable == other.Variable)
            return one == other ? one : Literal.False;
        Literal both = Boolean(one.HoldsIn(Hints) && other.HoldsIn(Hints));
        Forbid(both, !one);
        Forbid(both, !other);
        Forbid(!both, one, other);
        return both;
    }

    /// <summary>At least 0, and at least the sum where the literal is true. Use it only where more is never a gain.</summary>
    public Linear Excess(Linear sum, Literal when)
    {
        if (when == Literal.True && Least(sum) >= 0)
            return sum;
        Linear excess = Integer(0, when == Literal.False ? 0 : Math.Max(0, Most(sum)), when.HoldsIn(Hints) ? sum.ValueIn(Hints) : 0);
        Require(excess >= sum, when);
        return excess;
    }

    public bool IsPossible(Condition[] option) => !Array.Exists(option, each => each.When == Literal.True && Most(each.Slack) < 0);

    public bool IsHinted(Condition[] option) => Array.TrueForAll(option, each => each.HoldsIn(Hints));

    private bool IsCertain(Condition condition) => condition.When == Literal.False || Least(condition.Slack) >= 0;

    private int Add(long least, long most, long hint, string? name)
    {
        Variables.Add((least, most, name));
        Hints.Add(hint);
        return Variables.Count - 1;
    }

    private long Extreme(Linear sum, bool least)
    {
        long value = sum.Constant;
        foreach (Term term in sum.Terms)
            value += term.Factor * (term.Factor > 0 == least ? Variables[term.Variable].Least : Variables[term.Variable].Most);
        return value;
    }
}
