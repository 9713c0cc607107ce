using System.Runtime.Intrinsics;

namespace Railmend.Engine.Problems;

/// <summary>
/// What each train could do with the network to itself. It gives a true lower bound, and estimates that guide the search.
/// </summary>
internal sealed class SoloBounds
{
    private const int Pieces = 4;

    // A price that is only a step has no slope. For estimates it is spread over this many seconds.
    private const int StepSeconds = 60;

    private readonly Problem _problem;
    private readonly (Vector128<int> Knees, Vector128<float> Slopes)[] _curves;

    public SoloBounds(Problem problem)
    {
        _problem = problem;
        int count = problem.Operations.Length;
        (Earliest, Quickest, Remaining) = (new int[count], new int[count], new long[count]);
        _curves = new (Vector128<int>, Vector128<float>)[count];
        LeastCosts = new double[problem.TrainCount];
        double[] costToExit = new double[count];
        for (int train = 0; train < problem.TrainCount; train++)
        {
            EarliestStarts.Find(problem, train, Earliest);
            for (int o = problem.ExitOf(train); o >= problem.EntryOf(train); o--)
                LookAhead(o, costToExit);
            LeastCosts[train] = costToExit[problem.EntryOf(train)];
            Bound += LeastCosts[train];
        }

        double rates = 0;
        int priced = 0;
        foreach (Price price in problem.Prices)
            (rates, priced) = (rates + SlopeOf(price), priced + (SlopeOf(price) > 0 ? 1 : 0));
        HasSteps = Array.Exists(problem.Prices, price => price.Step > 0);
        TypicalRate = priced == 0 ? 1 : rates / priced;
    }

    /// <summary>No schedule starts an operation before this. It is <see cref="int.MaxValue"/> if none can use it.</summary>
    public int[] Earliest { get; }

    /// <summary>The successor on the cheapest, and then quickest, way to the exit; -1 for the exit.</summary>
    public int[] Quickest { get; }

    /// <summary>The least duration of that way.</summary>
    public long[] Remaining { get; }

    /// <summary>No schedule gives a train a lower cost than this. It is infinite if the train cannot run even alone.</summary>
    public double[] LeastCosts { get; }

    /// <summary>No schedule costs less.</summary>
    public double Bound { get; }

    /// <summary>The mean cost of one second at a priced event.</summary>
    public double TypicalRate { get; }

    /// <summary>Whether any price jumps, so that <see cref="CostFrom"/> may be far too high.</summary>
    public bool HasSteps { get; }

    public static double SlopeOf(in Price price) => price.Rate > 0 ? price.Rate : price.Step / StepSeconds;

    /// <summary>About what a train pays from an operation on, apart from a constant, if it starts it at a time and meets nobody.</summary>
    public float CostFrom(int operation, int time)
    {
        ref (Vector128<int> Knees, Vector128<float> Slopes) curve = ref _curves[operation];
        Vector128<int> late = Vector128.Max(Vector128.Create(time) - curve.Knees, Vector128<int>.Zero);
        return Vector128.Dot(Vector128.ConvertToSingle(late), curve.Slopes);
    }

    /// <summary>The most that a second of delay at an operation can cost its own train.</summary>
    public float RateFrom(int operation) => Vector128.Sum(_curves[operation].Slopes);

    // Merges the two neighbouring knees that differ least, keeping the curve's value beyond them.
    private static void MergeClosest(Span<(int Knee, float Slope)> pieces)
    {
        int best = 0;
        double least = double.MaxValue;
        for (int i = 0; i + 1 < pieces.Length; i++)
        {
            double error = ((double)pieces[i + 1].Knee - pieces[i].Knee) * Math.Min(pieces[i].Slope, pieces[i + 1].Slope);
            if (error < least)
                (best, least) = (i, error);
        }

        float slope = pieces[best].Slope + pieces[best + 1].Slope;
        double shift = ((double)pieces[best + 1].Knee - pieces[best].Knee) * pieces[best + 1].Slope / slope;
        pieces[best] = (pieces[best].Knee + (int)shift, slope);
        pieces[(best + 2)..].CopyTo(pieces[(best + 1)..]);
    }

    private void LookAhead(int o, double[] costToExit)
    {
        ref readonly Operation operation = ref _problem.Operations[o];
        int best = -1;
        foreach (int next in _problem.SuccessorsOf(o))
        {
            if (best < 0 || costToExit[next] < costToExit[best] || (costToExit[next] == costToExit[best] && Finish(next) < Finish(best)))
                best = next;
        }

        Quickest[o] = best;
        Remaining[o] = best < 0 ? 0 : Remaining[best] + operation.MinDuration;
        costToExit[o] = Earliest[o] == int.MaxValue
            ? double.PositiveInfinity
            : _problem.UserCostOf(o, Earliest[o]) + (best < 0 ? 0 : costToExit[best]);
        DrawCurve(o, best);
    }

    private long Finish(int operation) => Earliest[operation] + Remaining[operation];

    private void DrawCurve(int o, int next)
    {
        Span<(int Knee, float Slope)> pieces = stackalloc (int, float)[Pieces + 1];
        int count = 0;
        for (; next >= 0 && count < Pieces && _curves[next].Slopes[count] > 0; count++)
        {
            int knee = Math.Max(_curves[next].Knees[count], Math.Min(Earliest[next], Operation.Unlimited));
            pieces[count] = (Math.Max(0, knee - _problem.Operations[o].MinDuration), _curves[next].Slopes[count]);
        }

        foreach (Price price in _problem.PricesOf(o))
        {
            if (SlopeOf(price) <= 0)
                continue;
            int knee = (int)Math.Max(0, price.Threshold - (price.Rate > 0 ? price.Step / price.Rate : 1)), at = count++;
            for (; at > 0 && pieces[at - 1].Knee > knee; at--)
                pieces[at] = pieces[at - 1];
            pieces[at] = (knee, (float)SlopeOf(price));
            if (count > Pieces)
                MergeClosest(pieces[..count--]);
        }

        pieces[count..].Clear();
        _curves[o] = (
            Vector128.Create(pieces[0].Knee, pieces[1].Knee, pieces[2].Knee, pieces[3].Knee),
            Vector128.Create(pieces[0].Slope, pieces[1].Slope, pieces[2].Slope, pieces[3].Slope));
    }
}
