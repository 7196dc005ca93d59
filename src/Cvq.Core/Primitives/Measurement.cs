using Cvq.Core.Operators;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Primitives;

/// <summary>What the prover knows of a measurement.</summary>
/// <param name="Name">Its name in <c>Ops</c>.</param>
/// <param name="Pull">Takes the symbol of A(x), for outcomes x, to that of ∫ M(x)†·A(x)·M(x) dμ(x).</param>
public sealed record Measurement(string Name, Func<Scalar, Call, IReadOnlyList<Symbol>, Scalar> Pull)
{
    /// <summary>What its arguments must satisfy, beyond being real.</summary>
    public Func<Call, IEnumerable<Restriction>> Domain { get; init; } = _ => [];

    /// <summary>The values that its outcome can take on the given registers.</summary>
    public Func<ValueList<Register>, Extent> Outcomes { get; init; } = _ => default;
}
