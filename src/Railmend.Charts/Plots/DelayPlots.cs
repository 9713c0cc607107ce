using Railmend.Charts.Working;
using Railmend.Indicators;

namespace Railmend.Charts.Plots;

/// <summary>The charts of how delay spreads, each with a name that suits a file.</summary>
internal static class DelayPlots
{
    /// <summary>More lines than there are colours make a chart hard to read.</summary>
    private const int MostLines = 6;

    /// <summary>Both indicators for the network with its districts, then for the trains. There are none if no train is late.</summary>
    public static (string Name, Plot Plot)[] Of(DelayHistory history)
    {
        if (history.Trains.Length == 0)
            return [];

        DelayCurve[] late = Array.FindAll(history.Districts, curve => curve.Peak > 0 || curve.Total > 0);
        DelayCurve[] areas = [history.Network, .. Latest(late)], trains = Latest(history.Trains);
        string ofAreas = late.Length == 0 ? "over the network" : By("district", late.Length), ofTrains = By("train", history.Trains.Length);
        return
        [
            ("delay-instantaneous", Chart($"Instantaneous delay {ofAreas}", areas, cumulative: false)),
            ("delay-cumulative", Chart($"Cumulative delay {ofAreas}", areas, cumulative: true)),
            ("delay-instantaneous-trains", Chart($"Instantaneous delay {ofTrains}", trains, cumulative: false)),
            ("delay-cumulative-trains", Chart($"Cumulative delay {ofTrains}", trains, cumulative: true)),
        ];

        Plot Chart(string title, DelayCurve[] curves, bool cumulative) => new(
            title,
            ChartStyle.Lines,
            new Axis("") { Scale = Scale.Clock },
            new Axis("minutes") { HasZero = true },
            Array.ConvertAll(curves, curve => Line(history, curve, cumulative)));
    }

    private static string By(string noun, int count) =>
        count <= MostLines ? $"by {noun}" : $"by {noun}: the {MostLines} with most delay, of {Wording.Number(count)} late";

    private static DelayCurve[] Latest(DelayCurve[] curves) =>
        [.. curves.OrderByDescending(curve => curve.Total).ThenByDescending(curve => curve.Peak).Take(MostLines)];

    private static Series Line(DelayHistory history, DelayCurve curve, bool cumulative)
    {
        double[] values = cumulative ? curve.Cumulative : curve.Instantaneous;
        List<Reading> readings = [];
        for (int i = 0; i < values.Length; i++)
        {
            // The inside of a level stretch adds nothing to the picture.
            if (i == 0 || i == values.Length - 1 || values[i] != values[i - 1] || values[i] != values[i + 1])
                readings.Add(new Reading(history.TimeOf(curve, i).Seconds, values[i] / 60));
        }

        return new Series(curve.Name, readings) { IsStepped = cumulative, IsTotal = ReferenceEquals(curve, history.Network) };
    }
}
