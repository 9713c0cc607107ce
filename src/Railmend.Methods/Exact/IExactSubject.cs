using Railmend.Engine.Proving;
using Railmend.Solving;

namespace Railmend.Methods.Exact;

/// <summary>A subject that also has a first plan to offer, and an integer model.</summary>
/// <typeparam name="T">The kind of plan.</typeparam>
internal interface IExactSubject<T> : IProofSubject<T>
    where T : class
{
    /// <summary>The length of the short search that gives a first plan.</summary>
    int FirstMoves => 3000;

    /// <summary>A valid plan by Railmend's own search.</summary>
    Finding<T> Search(MethodContext context);

    /// <summary>Adds the rows and the cost of all trains. Plans that cost more than a known one may be left out.</summary>
    void Build(IntegerModel model, T? known);
}
