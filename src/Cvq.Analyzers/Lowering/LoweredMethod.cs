using Cvq.Analyzers.Lowering.Linking;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Lowering;

/// <summary>What a quantum method means, or why it has no meaning.</summary>
/// <param name="Routine">Null when the body or the signature is refused, or has errors that the compiler reports.</param>
/// <param name="Claims">The well-formed claims, in the order of their attributes.</param>
/// <param name="Sites">Where in the source the sites of the routine and the claims are.</param>
/// <param name="Faults">What was refused.</param>
/// <param name="Size">The number of commands in the routine.</param>
public sealed record LoweredMethod(Routine? Routine, ValueList<StatedClaim> Claims, SiteTable Sites, ValueList<Fault> Faults, int Size)
{
    /// <summary>The methods whose bodies or attributes were looked at, this one included.</summary>
    internal ValueList<SyntaxNode> MethodsRead { get; init; }

    /// <summary>The routine as it is embedded, which names the calls that need not be inlined.</summary>
    internal Routine? Stored { get; init; }

    /// <summary>The methods of other assemblies whose IR <see cref="Routine"/> holds a copy of.</summary>
    internal ValueList<InlinedBody> Inlined { get; init; }

    /// <summary>Those that must not change: all if the method has claims, and otherwise those inlined in <see cref="Stored"/>.</summary>
    internal ValueList<InlinedBody> Recorded { get; init; }
}

/// <summary>A claim as its attribute states it.</summary>
/// <param name="Claim">What it says.</param>
/// <param name="Name">Its <c>Name</c>, which may be empty, or else <c>Terminates</c> or <c>InfiniteCost</c>.</param>
/// <param name="IsLeftToHarness">Whether it is to be tested instead of proved.</param>
public sealed record StatedClaim(Claim Claim, string Name, bool IsLeftToHarness = false);

/// <summary>Something that lowering refuses. It lies inside the method, at the call when the cause is in a callee.</summary>
public sealed record Fault(DiagnosticDescriptor Descriptor, Location Location, string Message);
