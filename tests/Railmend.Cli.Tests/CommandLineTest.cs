using System.Text.Json;
using Railmend.Cli.Shell;

namespace Railmend.Cli.Tests;

/// <summary>What one run of the command line gave.</summary>
public sealed record Result(int Status, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);
}

/// <summary>Runs the command line in this process, with a folder of its own.</summary>
public abstract class CommandLineTest : IDisposable
{
    //  北京南 ===== St. Mary-le-Bow ===== C      double track; 1 stops on the way and 2 passes
    protected const string Small = """
        {"format": 1, "name": "Small", "rules": {"headway": 180},
         "stations": [{"id": "北京南", "km": 0}, {"id": "St. Mary-le-Bow", "km": 10}, {"id": "C", "km": 20}],
         "sections": [{"from": "北京南", "to": "St. Mary-le-Bow"}, {"from": "St. Mary-le-Bow", "to": "C"}],
         "trains": [
          {"id": "IC 1", "calls": [{"station": "北京南", "departure": "08:00"},
            {"station": "St. Mary-le-Bow", "arrival": "08:10", "departure": "08:12"}, {"station": "C", "arrival": "08:22"}]},
          {"id": "G2", "weight": 1, "calls": [{"station": "北京南", "departure": "08:30"},
            {"station": "St. Mary-le-Bow", "arrival": "08:40", "departure": "08:40"}, {"station": "C", "arrival": "08:50"}]}]}
        """;

    // Two trains want one resource for ten seconds each, so one of them is ten seconds late.
    protected const string Displib = """
        {"trains": [
          [{"min_duration": 0, "successors": [1]}, {"min_duration": 10, "resources": [{"resource": "r"}], "successors": [2]},
           {"min_duration": 0, "successors": []}],
          [{"min_duration": 0, "successors": [1]}, {"min_duration": 10, "resources": [{"resource": "r"}], "successors": [2]},
           {"min_duration": 0, "successors": []}]],
         "objective": [{"type": "op_delay", "train": 0, "operation": 2, "threshold": 10, "coeff": 1},
                       {"type": "op_delay", "train": 1, "operation": 2, "threshold": 10, "coeff": 2}]}
        """;

    protected string Folder { get; } = Directory.CreateTempSubdirectory("railmend-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Example(string name) => Path.Combine(AppContext.BaseDirectory, "examples", name);

    protected static void AssertRefused(Result result, string expected)
    {
        Assert.Equal((2, ""), (result.Status, result.Output));
        string message = Assert.Single(result.Error.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries));
        Assert.StartsWith("error: ", message);
        Assert.Contains(expected, message);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string text, string name = "input.json")
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    protected Result Run(params string[] args) => Run(args, CancellationToken.None);

    protected Result Run(string[] args, CancellationToken interruption)
    {
        using StringWriter output = new(), error = new();
        int status = Application.Run(args, new Terminal(output, error) { Folder = Folder, Interruption = interruption });
        return new Result(status, output.ToString(), error.ToString());
    }

    protected Result Solve(string path, params string[] options) =>
        Run(["solve", path, "--iterations", "200", "--threads", "1", .. options]);
}
