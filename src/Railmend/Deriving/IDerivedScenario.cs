using Railmend.Plans;

namespace Railmend.Deriving;

/// <summary>An ordinary scenario made from another, the original, and the way back for its plans. Any method can solve it.</summary>
internal interface IDerivedScenario
{
    Scenario Scenario { get; }

    /// <summary>A plan for the original. Neither argument is changed.</summary>
    /// <param name="plan">A plan for <see cref="Scenario"/>.</param>
    /// <param name="rest">A plan for the original, which gives all that the derived scenario does not decide.</param>
    Timing Merge(Timing plan, Timing rest);
}
