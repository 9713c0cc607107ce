using Railmend.Plans;

namespace Railmend.Solving;

/// <summary>The baseline of a scenario with a service: every train that has not been announced as cancelled waits for its way.</summary>
internal sealed class HoldingMethod() : Method("holding")
{
    public static HoldingMethod Instance { get; } = new();

    internal override Features Honoured => Auto.Honoured;

    internal override Finding<Timing> Find(Scenario scenario, MethodContext context) => new Recovery(scenario, context, AutoMethod.WithoutProofs).Hold();
}
