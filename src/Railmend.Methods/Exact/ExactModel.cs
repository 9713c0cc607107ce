using System.Text;
using Railmend.Displib;
using Railmend.Engine.Proving;
using Railmend.Files;
using Railmend.Methods.Exact;
using Railmend.Solving;

namespace Railmend.Methods;

/// <summary>
/// Writes the mixed-integer model of the method <c>exact</c> for other solvers. Its optimum is the least cost of a valid plan.
/// A short search narrows its time windows, so costlier plans may be missing from it.
/// </summary>
public static class ExactModel
{
    /// <summary>Writes a scenario's model. The file appears whole or not at all.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="path">A file that ends in <c>.lp</c> (CPLEX LP) or <c>.mps</c> (free MPS).</param>
    /// <exception cref="InputException">The path has another ending or cannot be written, or the model is too large.</exception>
    public static void Write(Scenario scenario, string path)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ExactMethod.Standard.RefuseUnknownFeatures(scenario);
        Write(ExactMethod.SubjectOf(scenario, usesOwnProver: false), path);
    }

    /// <summary>Writes a DISPLIB problem's model. The file appears whole or not at all.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="path">A file that ends in <c>.lp</c> (CPLEX LP) or <c>.mps</c> (free MPS).</param>
    /// <exception cref="InputException">The path has another ending or cannot be written, or the model is too large.</exception>
    public static void Write(DisplibProblem problem, string path)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Write(new DisplibSubject(problem, usesOwnProver: false), path);
    }

    private static void Write<T>(IExactSubject<T> subject, string path)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(path);
        Action<BigM, TextWriter> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".LP" => LpWriter.Write,
            ".MPS" => MpsWriter.Write,
            _ => throw new InputException($"{path}: The ending tells the format of a model. Use .lp or .mps."),
        };
        OutputFile.EnsureWritable(path);
        try
        {
            // The search is bounded by moves alone, so that the file is the same every time.
            var context = new MethodContext(new SolveOptions { Iterations = subject.FirstMoves, Threads = 1 }, CancellationToken.None);
            var model = new IntegerModel();
            subject.Build(model, subject.Search(context).Result);
            var programme = new BigM(model);
            OutputFile.Write(path, stream =>
            {
                using var text = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true) { NewLine = "\n" };
                write(programme, text);
            });
        }
        catch (ModelTooLargeException)
        {
            throw new InputException(FormattableString.Invariant(
                $"{path}: The exact model has more than {IntegerModel.MostRows:N0} rows. Take a smaller area or a shorter period."));
        }
    }
}
