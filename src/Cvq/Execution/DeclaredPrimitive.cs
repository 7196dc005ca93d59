using System.ComponentModel;

namespace Cvq.Execution;

/// <summary>A call of a <c>[Unitary]</c> or <c>[Instrument]</c> method, as its generated body makes it. Not for use by hand.</summary>
/// <param name="name">The method's name.</param>
/// <param name="operators">The unitary, the Kraus operators, or the one Kraus density.</param>
/// <param name="outcome">The name of the real outcome in a Kraus density.</param>
/// <param name="scope">The method's parameters, with the values of this call, and the constants that its formulas name.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DeclaredPrimitive(string name, string[] operators, string? outcome, (string Name, object Value)[] scope)
{
    internal string Name => name;

    internal IReadOnlyList<string> Operators => operators;

    internal string? Outcome => outcome;

    internal IReadOnlyList<(string Name, object Value)> Scope => scope;

    /// <summary>Takes the step, and gives the index of the operator that acted or the real outcome.</summary>
    public double Run() => Machine.Run(new(name, [], []) { Declaration = this }).Real;
}
