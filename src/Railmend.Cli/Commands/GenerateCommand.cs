using System.CommandLine;
using Railmend.Cli.Options;
using Railmend.Cli.Output;
using Railmend.Cli.Shell;
using Railmend.Generating;
using Railmend.Model;

namespace Railmend.Cli.Commands;

/// <summary><c>railmend generate</c>.</summary>
internal sealed class GenerateCommand : CommandWithExamples
{
    // With more, trains would wait for days to get through.
    private const int MostTrainsPerStation = 20;

    private readonly Terminal _terminal;
    private readonly Option<string> _trains = Declare.Value("--trains", "N", "How many trains run. The default is 500.");
    private readonly Option<string> _stations = Declare.Value("--stations", "N", "How many stations there are. The default is a tenth of the trains.");
    private readonly Option<string> _disturbances = Declare.Value("--disturbances", "N", "How many delays and blockages there are. The default is 5.");
    private readonly Option<string> _seed = Declare.Value("--seed", "N", "The same seed gives the same scenario. The default is 0.");
    private readonly Option<string> _out = Declare.Value("--out", "SCENARIO", "The JSON file to write.");

    public GenerateCommand(Terminal terminal)
        : base("generate", "Make up a network with a valid timetable and disturbances, for trials at any size.")
    {
        _terminal = terminal;
        AddAll([_out, _trains, _stations, _disturbances, _seed]);
        SetAction(Run);
    }

    public override IReadOnlyList<string> Examples => ["generate --trains 5000 --stations 500 --disturbances 50 --out network.json"];

    private int Run(ParseResult parsed)
    {
        int Whole(Option<string> option, int least, int most, int usual) => parsed.Read(option, text => (int)Quantities.Whole(text, least, most), usual);

        string path = parsed.GetValue(_out) ?? throw new InputException("Name the file to write: --out network.json.");
        OutputPaths.Check([], [(_out, path)]);
        int trains = Whole(_trains, 1, Limits.Trains, 500), fewest = Math.Max(Lattice.FewestStations, trains / MostTrainsPerStation);
        int stations = Whole(_stations, fewest, Limits.Stations, Math.Max(fewest, trains / 10));
        int disturbances = Whole(_disturbances, 0, Limits.Disturbances, 5);
        Scenario scenario = new MadeUpScenario(stations, Whole(_seed, 0, int.MaxValue, 0)).Make(trains, disturbances);
        ScenarioFile.Save(scenario, path);
        _terminal.Print($"Wrote {Figures.Count(trains, "train")} with {Figures.Count(scenario.Trains.Sum(train => train.Calls.Count), "call")} to {path}");
        return ExitStatus.Done;
    }
}
