using System.Runtime.CompilerServices;
using Railmend.Displib;

// The provers work on these types, so the engine holds them. Code that was compiled against this assembly still finds them here.
#pragma warning disable RS0041 // The members that the compiler writes for a record struct have no nullable annotations.
[assembly: TypeForwardedTo(typeof(DisplibEvent))]
#pragma warning restore RS0041
[assembly: TypeForwardedTo(typeof(DisplibProblem))]
[assembly: TypeForwardedTo(typeof(DisplibSolution))]
