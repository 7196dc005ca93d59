using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>What the prover knows of a measurement.</summary>
/// <param name="Code">Which one it is.</param>
/// <param name="Pull">Takes the symbol of A(x), for outcomes x, to that of ∫ M(x)†·A(x)·M(x) dμ(x).</param>
public sealed record Measurement(Opcode Code, Func<Scalar, Call, IReadOnlyList<Symbol>, Scalar> Pull)
{
    /// <summary>What its arguments must satisfy, beyond being real.</summary>
    public Func<Call, IEnumerable<Restriction>> Domain { get; init; } = _ => [];

    /// <summary>The values that its outcome can take on the given registers.</summary>
    public Func<ValueList<Register>, Extent> Outcomes { get; init; } = _ => default;
}
