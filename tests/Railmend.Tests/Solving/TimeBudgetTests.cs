using Railmend.Solving;

namespace Railmend.Tests.Solving;

public class TimeBudgetTests
{
    [Fact]
    public void The_method_gets_what_start_up_and_the_reserve_leave()
    {
        TimeBudget budget = Budget(limit: 10, uptime: 0.5, reserve: 1.5);

        Assert.Equal(TimeSpan.FromSeconds(2), budget.ForBaseline()?.TimeLimit);
        Assert.Equal(TimeSpan.FromSeconds(8), budget.ForMethod().TimeLimit);
    }

    [Fact]
    public void Slow_reading_up_to_doubles_the_reserve() =>
        Assert.Equal(TimeSpan.FromSeconds(5), Budget(limit: 10, uptime: 3, reserve: 1).ForMethod().TimeLimit);

    [Fact]
    public void When_time_is_up_the_baseline_is_skipped_but_the_method_still_runs()
    {
        TimeBudget budget = Budget(limit: 1, uptime: 1.5, reserve: 0.5);

        Assert.Null(budget.ForBaseline());
        Assert.True(budget.ForMethod().TimeLimit > TimeSpan.Zero);
    }

    private static TimeBudget Budget(double limit, double uptime, double reserve) => new(
        new SolveOptions { TimeLimit = TimeSpan.FromSeconds(limit) }, () => TimeSpan.FromSeconds(uptime), TimeSpan.FromSeconds(reserve));
}
