using Railmend.Deriving;

namespace Railmend.Methods.Districts;

/// <summary>Which district each station belongs to. Districts are numbered in the order of their first stations.</summary>
internal sealed class DistrictMap
{
    private readonly Scenario _scenario;
    private readonly string[] _nameByStation;
    private readonly int[] _byStation;

    private DistrictMap(Scenario scenario, string[] nameByStation)
    {
        (_scenario, _nameByStation) = (scenario, nameByStation);
        Names = [.. nameByStation.Distinct()];
        _byStation = Array.ConvertAll(nameByStation, name => Array.IndexOf(Names, name));
    }

    public string[] Names { get; }

    /// <exception cref="InputException">A station has no district.</exception>
    public static DistrictMap Of(Scenario scenario)
    {
        foreach ((int index, Station station) in scenario.Stations.Index())
        {
            if (string.IsNullOrWhiteSpace(station.District))
            {
                throw new InputException(
                    $"Station {station.Id} has no district. To reschedule district by district, give every station its 'district'.",
                    $"stations[{index}].district");
            }
        }

        return new DistrictMap(scenario, [.. scenario.Stations.Select(station => station.District!)]);
    }

    public int At(int train, int call) => _byStation[_scenario.Journeys[train].Stations[call]];

    public int At(string station) => _byStation[_scenario.Network.StationIndex(station)];

    /// <summary>The districts that a section joins to this one.</summary>
    public IEnumerable<int> Neighbours(int district) => _scenario.Sections
        .Select(section => (From: At(section.From), To: At(section.To)))
        .Where(ends => ends.From != ends.To && (ends.From == district || ends.To == district))
        .Select(ends => ends.From + ends.To - district)
        .Distinct();

    /// <summary>A map in which the given districts are one.</summary>
    public DistrictMap Joining(IReadOnlyCollection<int> districts)
    {
        string joint = string.Join(" + ", districts.Order().Select(district => Names[district]));
        return new DistrictMap(
            _scenario, [.. _nameByStation.Select((name, station) => districts.Contains(_byStation[station]) ? joint : name)]);
    }

    public Region RegionOf(int district) => new(_scenario, Array.ConvertAll(_byStation, each => each == district));
}
