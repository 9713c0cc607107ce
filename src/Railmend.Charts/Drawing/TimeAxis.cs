namespace Railmend.Charts.Drawing;

/// <summary>Maps the seconds from <paramref name="From"/> to <paramref name="To"/> onto the width of a plot, and rules it.</summary>
internal sealed record TimeAxis(int From, int To, Box Plot)
{
    /// <summary>The room that the times need above and below the plot.</summary>
    public const double LabelHeight = 22;

    private const double TallestWithoutTimes = 1000;

    private static readonly int[] Steps = [1, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, 86_400];

    public double X(int seconds) => Plot.Left + (((double)seconds - From) * Plot.Width / (To - From));

    public bool Shows(int seconds) => From <= seconds && seconds <= To;

    /// <summary>The shortest round number of seconds that is at least the given one.</summary>
    public static int RoundStep(double atLeast) =>
        atLeast > Steps[^1] ? (int)Math.Ceiling(atLeast / Steps[^1]) * Steps[^1] : Steps.First(step => step >= atLeast);

    public void Draw(SvgWriter svg)
    {
        double secondsPerPixel = (To - From) / Plot.Width;
        int labelled = RoundStep(64 * secondsPerPixel);
        int fine = Steps.FirstOrDefault(step => step >= 16 * secondsPerPixel && labelled % step == 0, labelled);
        int strong = labelled is 600 or 1800 ? 3600 : labelled;
        svg.Lines(Ticks(fine).Where(time => time % strong != 0).Select(Rule), ("stroke", Palette.FineGrid));
        svg.Lines(Ticks(strong).Select(Rule), ("stroke", Palette.Grid));
        using (svg.Open("g", ("class", "times"), ("text-anchor", "middle"), ("fill", Palette.Muted)))
        {
            foreach (int time in Ticks(labelled))
            {
                foreach (double y in new[] { Plot.Top - (LabelHeight / 2), Plot.Bottom + (LabelHeight / 2) })
                    svg.Text(new Point(X(time), y), new ClockTime(time).ToShortString(), ("font-weight", time % 3600 == 0 ? "bold" : null));
            }
        }
    }

    /// <summary>Repeats the times inside a plot so tall that both of its edges can be out of sight.</summary>
    public void DrawInside(SvgWriter svg, LabelSpace space)
    {
        int bands = (int)Math.Ceiling(Plot.Height / TallestWithoutTimes);
        for (int band = 1; band < bands; band++)
        {
            foreach (int time in Ticks(RoundStep(150 * (To - From) / Plot.Width)))
            {
                string text = new ClockTime(time).ToShortString();
                (double y, double width) = (Plot.Top + (Plot.Height * band / bands), LabelSpace.WidthOf(text, bold: true));
                IEnumerable<(Footprint, double)> places = Enumerable.Range(-3, 7).Select(shift =>
                    (Footprint.Level(new Point(X(time), y + (14 * shift)), width, LabelSpace.LabelHeight), 1.0 * Math.Abs(shift)));
                if (space.Take(places) is { } place)
                    svg.Label(place, text, Palette.Muted, bold: true, ("class", "label"));
            }
        }
    }

    private IEnumerable<int> Ticks(int step)
    {
        for (long time = ((long)From + step - 1) / step * step; time <= To; time += step)
            yield return (int)time;
    }

    private Point[] Rule(int time)
    {
        // A one-pixel line is sharp only in the middle of a pixel.
        double x = Math.Floor(X(time)) + 0.5;
        return [new Point(x, Plot.Top), new Point(x, Plot.Bottom)];
    }
}
