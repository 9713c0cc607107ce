namespace Railmend.Engine.Proving;

internal static class Bisection
{
    /// <summary>
    /// The last number of a range that passes a test which, once failed, fails all later ones. One below the range if none.
    /// </summary>
    public static int Last(int least, int most, Func<int, bool> passes)
    {
        for (least--; least < most;)
        {
            int middle = most - ((most - least) / 2);
            (least, most) = passes(middle) ? (middle, most) : (least, middle - 1);
        }

        return least;
    }
}
