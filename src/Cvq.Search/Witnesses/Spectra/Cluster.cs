using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Sampling;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>Registers that no term links to any others, with the terms on them.</summary>
/// <param name="Registers">In the order of their names.</param>
/// <param name="Gap">What is to be made low, with coefficients of at most about 1.</param>
/// <param name="Wall">What is to be kept at 0.</param>
/// <param name="Hints">The labels of basis states that seem low.</param>
internal sealed record Cluster(ValueList<Register> Registers, Scalar Gap, Scalar Wall, ValueList<ValueList<Rational>> Hints)
{
    // With this weight on the wall, a ground state lies within about its inverse of the wall's kernel.
    private const long Penalty = 1_000_000;

    /// <summary>The gap plus a large multiple of the wall.</summary>
    public Scalar Penalised => Gap + (Penalty * Wall);

    /// <summary>The terms of <see cref="Penalised"/>, for a cluster of qubits.</summary>
    public List<(Monomial Part, double Weight)> Terms() =>
        [.. Penalised.Collect(symbol => symbol is Coordinate).Select(term => (term.Part, Approximation.Of(term.Coefficient).Real))];
}
