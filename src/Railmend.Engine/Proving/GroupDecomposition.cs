namespace Railmend.Engine.Proving;

/// <summary>
/// Bounds the cost by groups of trains, each solved as if it were alone. Their least costs add up to a bound. At first each train
/// is a group. One that could do better than in the best plan either improves that plan, or is joined by the groups in its way.
/// So parts that have nothing to do with each other are never solved together.
/// </summary>
internal sealed class GroupDecomposition<T>(IProofSubject<T> subject, Incumbent<T> incumbent)
    where T : class
{
    private const long FirstBudget = 200;
    private const int BudgetGrowth = 4;

    // The share of what is left that easy groups may take, however far off a proof is. Their optima lead out of deep valleys.
    private const double EasyShare = 0.7;

    // The fewest trains in a group whose optimum is worth mending.
    private const int FewestToMend = 3;

    // Each join solves the group afresh, so a large group takes in several at once.
    private const double SizeGrowth = 1.25;

    private readonly Group[] _groupOf = [.. subject.LeastCosts().Select((least, train) => new Group([train]) { Bound = least })];

    /// <summary>If set, tries to make a cheaper valid plan of a group's optimum by moving the other trains that are in its way.</summary>
    public Func<T, int[], T?>? Mend { get; init; }

    /// <summary>Goes on until the bound meets the cost, or the effort is spent.</summary>
    /// <param name="context">The limits.</param>
    /// <param name="share">
    /// If given, how much of the effort may be used once only hard groups are left, by the bound's share of the cost.
    /// </param>
    public void Run(SolveContext context, Func<double, double>? share = null)
    {
        while (true)
        {
            Group[] all = [.. _groupOf.Distinct()], open = Array.FindAll(all, group => !group.IsSpent && !Reaches(group, incumbent.Costs));
            incumbent.Raise(all.Sum(group => group.Bound));
            if (open.Length == 0 || context.IsSpent())
                return;

            // The easy groups go first, so that a hard one cannot take the time that they need.
            Group next = open.MinBy(group => (group.Budget, group.Trains.Length))!;
            bool isEasy = next.Budget <= FirstBudget * BudgetGrowth;
            double used = context.ShareUsed();
            double allowed = share is null ? 1 : Math.Max(isEasy ? EasyShare : 0, share(incumbent.Bound / incumbent.Cost));
            if (used >= allowed)
                return;
            try
            {
                long? budget = open.Length == 1 && (share is null || !isEasy) ? null : next.Budget;
                double shareOfRest = (allowed - used) / (1 - used);
                Take(next, context.Stage(shareOfRest, budget, stage => subject.Solve(next.Trains, incumbent.Best, stage)));
            }
            catch (ModelTooLargeException)
            {
                next.IsSpent = true;
            }

            context.Count(1);
        }
    }

    private static bool Reaches(Group group, double[] costs) => Incumbent<T>.Reaches(group.Bound, group.Trains.Sum(train => costs[train]));

    private void Take(Group group, Attempt<T> attempt)
    {
        (group.Bound, group.IsSpent) = (Math.Max(group.Bound, attempt.Bound), attempt.IsFinal);
        if (!attempt.IsFinal)
            group.Budget = Math.Min(group.Budget * BudgetGrowth, int.MaxValue);
        if (attempt.Plan is null)
            return;

        List<(int[] Trains, int Seconds)> conflicts = subject.ConflictsOf(attempt.Plan);
        if (conflicts.Count == 0)
        {
            incumbent.Offer(attempt.Plan);
            return;
        }

        if (Mend is not null && group.Trains.Length >= FewestToMend)
            incumbent.Offer(Mend(attempt.Plan, [.. conflicts.SelectMany(conflict => conflict.Trains).Except(group.Trains)]));
        if (attempt.IsFinal && !Reaches(group, incumbent.Costs))
            Join(group, conflicts);
    }

    private void Join(Group group, List<(int[] Trains, int Seconds)> conflicts)
    {
        IEnumerable<Group> inTheWay = conflicts
            .SelectMany(conflict => conflict.Trains.Select(train => (Group: _groupOf[train], conflict.Seconds)))
            .Where(each => each.Group != group)
            .GroupBy(each => each.Group, each => each.Seconds + 1.0)
            .OrderByDescending(seconds => seconds.Sum())
            .Select(seconds => seconds.Key);

        // A conflict need not name all the trains that bring it about.
        List<Group> members = [group];
        foreach (Group other in inTheWay.Any() ? inTheWay : _groupOf.Distinct().Where(other => other != group))
        {
            if (members.Sum(member => member.Trains.Length) > SizeGrowth * group.Trains.Length)
                break;
            members.Add(other);
        }

        var joined = new Group([.. members.SelectMany(member => member.Trains).Order()])
        {
            Bound = members.Sum(member => member.Bound),
            Budget = members.Max(member => member.Budget),
            IsSpent = members.Count == 1,
        };
        foreach (int train in joined.Trains)
            _groupOf[train] = joined;
    }

    private sealed class Group(int[] trains)
    {
        public int[] Trains => trains;

        public double Bound { get; set; }

        /// <summary>The iterations that its next attempt may take.</summary>
        public long Budget { get; set; } = FirstBudget;

        /// <summary>Whether another attempt would add nothing.</summary>
        public bool IsSpent { get; set; }
    }
}
