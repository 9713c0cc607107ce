namespace Railmend.Charts.Diagrams;

/// <summary>Spaces a diagram's stations for a window on a screen.</summary>
internal static class WindowPlaces
{
    /// <summary>For each station of the corridor, its share of the height from the top.</summary>
    public static double[] Of(Layout layout)
    {
        double[] gaps = [.. layout.Corridor.Sections.Select((_, row) => layout.Y(row + 1) - layout.Y(row))];

        // A window is lower than a printed sheet, so short sections get a larger share for their stations' names to fit.
        double least = gaps.Sum() * Math.Min(1.0 / 22, 0.8 / gaps.Length);
        gaps = Array.ConvertAll(gaps, gap => Math.Max(gap, least));
        (double above, double total) = (0, Math.Max(1, gaps.Sum()));
        return [.. gaps.Prepend(0).Select(gap => (above += gap) / total)];
    }
}
