using Railmend.Engine;

namespace Railmend.Generating;

/// <summary>A made-up network: junctions on a square lattice, joined by lines with stations on them.</summary>
internal sealed class Lattice
{
    /// <summary>Four junctions and the lines between them, each with a station.</summary>
    public const int FewestStations = 8;

    private const int StationsPerJunction = 8;

    private readonly int _side;
    private readonly Dictionary<(int From, int To), int[]> _lines = [];

    public Lattice(int stations)
    {
        _side = Math.Max(2, (int)Math.Ceiling(Math.Sqrt((double)stations / StationsPerJunction)));
        int next = _side * _side, linesLeft = 2 * _side * (_side - 1);
        for (int junction = 0; junction < _side * _side; junction++)
        {
            foreach (int neighbour in (int[])[junction % _side + 1 < _side ? junction + 1 : -1, junction + _side])
            {
                if (neighbour < 0 || neighbour >= _side * _side)
                    continue;
                int count = (stations - next) / linesLeft--;
                int[] between = [.. Enumerable.Range(next, count)];
                (_lines[(junction, neighbour)], _lines[(neighbour, junction)]) = ([.. between, neighbour], [.. Enumerable.Reverse(between), junction]);
                next += count;
            }
        }
    }

    public IEnumerable<(int From, int To)> Sections => _lines
        .Where(line => line.Key.From < line.Key.To)
        .SelectMany(line => line.Value.Prepend(line.Key.From).Zip(line.Value));

    public bool IsJunction(int station) => station < _side * _side;

    /// <summary>The stations along three to six lines, never turning back.</summary>
    public int[] DrawRoute(SeededRandom random)
    {
        List<int> route = [random.Next(_side * _side)];
        for (int lines = 3 + random.Next(4); lines > 0; lines--)
        {
            int here = route[^1];
            int[] onward = [.. new[] { here - 1, here + 1, here - _side, here + _side }
                .Where(next => _lines.ContainsKey((here, next)) && !route.Contains(next))];
            if (onward.Length == 0)
                break;
            route.AddRange(_lines[(here, onward[random.Next(onward.Length)])]);
        }

        return [.. route];
    }
}
