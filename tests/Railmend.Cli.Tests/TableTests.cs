using System.Text.Json;
using Railmend.Cli.Output;
using Railmend.Testing;

namespace Railmend.Cli.Tests;

public class TableTests : CommandLineTest
{
    private static readonly string[] Late = ["--delay", "IC 1@北京南=5m"];

    [Fact]
    public void Solve_and_check_write_the_same_tables_for_a_plan()
    {
        string scenario = Save(Small);

        Solve(scenario, [.. Late, "--out", PathOf("plan.json"), "--tables", PathOf("solved")]);
        Result check = Run(["check", scenario, PathOf("plan.json"), .. Late, "--tables", PathOf("checked/"), "--report", PathOf("r.html")]);

        Assert.Equal(0, check.Status);
        Assert.Contains("IC 1,,08:10:00,300,300", File.ReadAllLines(PathOf("solved/delay-trains.csv")));
        Assert.StartsWith("<svg", File.ReadAllText(PathOf("solved/delay-cumulative.svg")));
        Assert.All(Directory.GetFiles(PathOf("solved")), file =>
            Assert.Equal(File.ReadAllText(file), File.ReadAllText(Path.Combine(PathOf("checked"), Path.GetFileName(file)))));
        Assert.Contains("Instantaneous delay by train", File.ReadAllText(PathOf("r.html")));
    }

    [Fact]
    public void Scores_and_propagation_are_printed_as_text_and_as_json()
    {
        string[] options = [.. Late, "--scores", "--propagation", "--objective", "final-delay"];

        JsonElement json = Solve(Save(Small), [.. options, "--json"]).Json;

        Assert.Equal(300, json.GetProperty("objective").GetInt32());
        JsonElement[] tables = [.. json.GetProperty("tables").EnumerateArray()];
        Assert.Equal(["totalDelay", "1200", ""], tables[0].GetProperty("rows")[0].EnumerateArray().Select(cell => cell.ToString()));
        Assert.Equal(
            ["network", "", "600", "300", "08:05"], tables[1].GetProperty("rows")[0].EnumerateArray().Select(cell => cell.ToString()));
        Assert.Matches(@"train +IC 1 +600 +300 +08:05", Run(["check", Save(Small), .. options]).Output);
    }

    [Fact]
    public void A_table_never_replaces_an_input()
    {
        string scenario = Save(Small, "scores.csv");

        AssertRefused(Solve(scenario, "--tables", Folder), "would overwrite the input");
        AssertRefused(Solve(scenario, "--tables", scenario), "is a file");
        Assert.Equal(Small, File.ReadAllText(scenario));
    }

    [Fact]
    public void Columns_line_up_and_markdown_stays_text()
    {
        ResultTable table = Results.Table(["name", "cost"], [["北京", 5], ["a_b|<c>", 12.5]]);

        Assert.Equal(["name     cost", "北京      5", "a_b|<c>  12.5"], TableText.Plain(table));
        Assert.Equal(
            ["| name       | cost |", "| ---------- | ---: |", "| 北京       |  5   |", @"| a_b\|\<c\> | 12.5 |"], TableText.Markdown(table));
    }
}
