namespace Railmend.Methods.Deds.Simulating;

/// <summary>Turns the classes of trains into the groups of duties that are simulated one after another.</summary>
internal static class Precedence
{
    /// <summary>Each duty has the highest class of its trains.</summary>
    public static int[][] ByClass(RailwayModel railway, int[] classes)
    {
        int[] ranks = new int[railway.DutyCount];
        Array.Fill(ranks, int.MaxValue);
        foreach (Point point in railway.Points)
            ranks[point.Duty] = Math.Min(ranks[point.Duty], classes[point.At.Train]);
        return Groups(railway, ranks);
    }

    /// <summary>Each duty alone, the heaviest first, but after those that it waits for.</summary>
    public static int[][] OneByOne(RailwayModel railway, double[] weights)
    {
        ILookup<int, int> feeders = Waits(railway).ToLookup(wait => wait.Held, wait => wait.Feeder);
        int[] ranks = new int[railway.DutyCount];
        Stack<int> open = new(Enumerable.Range(0, ranks.Length).OrderBy(duty => weights[railway.Points[railway.Starts[duty]].At.Train]));
        HashSet<int> seen = [];
        for (int rank = 1; open.TryPeek(out int duty);)
        {
            if (seen.Add(duty))
            {
                foreach (int feeder in feeders[duty].Where(feeder => !seen.Contains(feeder)))
                    open.Push(feeder);
            }
            else if (ranks[open.Pop()] == 0)
            {
                ranks[duty] = rank++;
            }
        }

        return Groups(railway, ranks);
    }

    // A duty that is under way holds tracks that no class could book around, so it joins the first. A feeder joins the duty that
    // waits for it, if that would come first.
    private static int[][] Groups(RailwayModel railway, int[] ranks)
    {
        foreach (Point point in railway.Points.Where(point => point.IsSettled))
            ranks[point.Duty] = 0;

        (int Feeder, int Held)[] waits = [.. Waits(railway)];
        while (Array.FindIndex(waits, wait => ranks[wait.Feeder] > ranks[wait.Held]) is >= 0 and int found)
            ranks[waits[found].Feeder] = ranks[waits[found].Held];

        return [.. Enumerable.Range(0, ranks.Length).GroupBy(duty => ranks[duty]).OrderBy(group => group.Key)
            .Select(group => group.ToArray())];
    }

    private static IEnumerable<(int Feeder, int Held)> Waits(RailwayModel railway) =>
        railway.Points.SelectMany(point => point.Feeders.Select(feeder => (railway.Points[feeder.Point].Duty, point.Duty)));
}
