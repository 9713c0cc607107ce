using Railmend.Engine.Routing;

namespace Railmend.Engine.Search;

/// <summary>
/// The search's settings, one set for all problems. They were chosen by the mean gap over several seeds and families.
/// Near these values the gap is flat, so small changes are lost in the spread between seeds.
/// </summary>
internal static class Tuning
{
    /// <summary>
    /// Heat, as a share of a delayed train's cost: at the start of a cooling from a first schedule, from a good one, and at the end.
    /// </summary>
    public const double FreshHeat = 1.1, Reheat = 0.85, LastHeat = 0.08;

    /// <summary>The push factors for first schedules: in building one, and in fitting upset trains into one.</summary>
    public const double BuildPush = 2, RepairPush = 3, CarefulRepairPush = 30;

    /// <summary>The first attempt at a proof may use this share of its stage, and the bound's share of the cost on top.</summary>
    public const double LeastProofShare = 0.15;

    /// <summary>Later attempts need the bound at this share of the cost. Their share then grows with a power of it, to the most.</summary>
    public const double LeastCloseness = 0.5, ClosenessPower = 4, MostProofShare = 0.9;

    /// <summary>The moves, for each train, that a cooling needs to get near the floor of a valley.</summary>
    public const double MovesPerTrain = 22;

    /// <summary>
    /// The share of what is left that goes to fresh starts, and how much longer each of their levels is than the one below.
    /// </summary>
    public const double MultiStartShare = 0.75, MultiStartGrowth = 1.7;

    /// <summary>
    /// Fresh starts are rollouts if there is time for this many of the shortest coolings. With less, plain starts do better.
    /// </summary>
    public const double RoomForRollouts = 12;

    /// <summary>The chance that a rollout keeps the first trains of the best schedule.</summary>
    public const double KeepHead = 0.7;

    /// <summary>The share of the trains that a rollout places before it anneals, and the most that it keeps.</summary>
    public const double RolloutHead = 0.45, LongestHead = 0.9;

    /// <summary>Its heat, its moves for each later train, and the share of those that each of the first trains gets.</summary>
    public const double RolloutHeat = 0.4, RolloutMoves = 55, HeadMoves = 0.6;

    /// <summary>The chances that a move frees a second train, and each one after that.</summary>
    public const double SecondTrain = 0.65, FurtherTrain = 0.45;

    /// <summary>
    /// The chances that it starts from the worse of two late trains, from any event, and from a wait drawn by its length.
    /// </summary>
    public const double WorseTrain = 0.4, AnyEvent = 0.15, LongWait = 0.5;

    /// <summary>The chance that the walk along a chain of causes ends at each wait.</summary>
    public const double EndWalk = 0.4;

    /// <summary>The chances that it frees whole trains, frees them from their entries, and frees them to their exits.</summary>
    public const double Whole = 0.1, FromEntry = 0.1, ToExit = 0.3;

    /// <summary>Otherwise the fewest and the most events that it frees on either side, and how far off it looks for neighbours.</summary>
    public const double FewestEvents = 3, MostEvents = 24, NeighbourEvents = 7;

    /// <summary>The chance that the waiting train is sure to be laid first.</summary>
    public const double WaiterFirst = 0.3;

    /// <summary>
    /// The range of <see cref="RoutingOptions.PushFactor"/>, and the chance of <see cref="RoutingOptions.CountsQueues"/>.
    /// </summary>
    public const double LeastPush = 1, MostPush = 8, CountQueues = 0.35;

    /// <summary>The chance that a path is chosen with noise, and its range as a share of a delayed train's cost.</summary>
    public const double Noise = 0.25, LeastNoise = 0.02, MostNoise = 2;

    /// <summary>The chance that a move is given up as soon as it looks too costly, which is only nearly always right.</summary>
    public const double Prune = 0.9;

    /// <summary>When a prover's paths are mended into a schedule, the moves for each train that is in their way.</summary>
    public const double MovesToMend = 10;

    /// <summary>
    /// The chance that a costly move is followed up, and by how many delayed trains' costs it may be too costly for that.
    /// </summary>
    public const double FollowUp = 0.25, FollowUpRoom = 1.5;
}
