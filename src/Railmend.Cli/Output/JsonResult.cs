using System.Text.Json;
using Railmend.Cli.Shell;
using Railmend.Explaining;
using Railmend.Files;

namespace Railmend.Cli.Output;

/// <summary>What <c>--json</c> prints: one object, whatever the result.</summary>
internal static class JsonResult
{
    public static void Plan(
        Terminal terminal, Plan plan, Explanation explanation, IReadOnlyList<ResultTable> tables, IReadOnlyList<string> warnings) =>
        Print(terminal, warnings, writer =>
        {
            PlanFile.WriteProperties(writer, plan);
            ExplanationJson.WriteProperties(writer, explanation);
            writer.Tables(tables);
        });

    public static void Tables(Terminal terminal, IReadOnlyList<ResultTable> tables, IReadOnlyList<string> warnings) =>
        Print(terminal, warnings, writer => writer.Tables(tables));

    public static void Impasse(Terminal terminal, Impasse impasse, IReadOnlyList<string> warnings) => Print(terminal, warnings, writer =>
    {
        writer.WriteString("status", impasse.IsProven ? "infeasible" : "unsolved");
        writer.WriteString("message", impasse.Message);
        writer.Strings("collidingTrains", impasse.Trains);
    });

    public static void Verdict(Terminal terminal, Verdict verdict) => Print(terminal, verdict.Warnings, writer =>
    {
        writer.Verdict(verdict.Conflicts, verdict.Cost, verdict.HasClockTimes);
        writer.Passengers(verdict.Passengers);
        writer.Tables(verdict.Tables);
    });

    private static void Print(Terminal terminal, IReadOnlyList<string> warnings, Action<Utf8JsonWriter> writeProperties) =>
        terminal.Output.Write(JsonOutput.Object(writer =>
        {
            writeProperties(writer);
            writer.Strings("warnings", warnings);
        }));
}
