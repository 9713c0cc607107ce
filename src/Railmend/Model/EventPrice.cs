namespace Railmend.Model;

/// <summary>What one event costs in a derived scenario, in place of what its train's weight says.</summary>
/// <param name="Rate">For each second that it is late. It has no more than <see cref="Decimals"/> decimals.</param>
/// <param name="Missed">If it does not happen.</param>
internal readonly record struct EventPrice(double Rate, double Missed)
{
    public const int Decimals = 3;
}
