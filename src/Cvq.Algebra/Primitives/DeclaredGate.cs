using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;

namespace Cvq.Algebra.Primitives;

/// <summary>The gate of a <c>[Unitary]</c>: a product of factors, of which the last acts on the state first.</summary>
public sealed record DeclaredGate(ValueList<GateFactor> Factors)
{
    /// <summary>
    /// U†U − 1 or UU† − 1 of a factor, if that is not shown to be 0. An e^(iH) with a self-adjoint quadratic H is unitary.
    /// </summary>
    public Operator? Defect(Facts facts) => Factors
        .OfType<GateFactor.Plain>()
        .SelectMany(factor => new[] { factor.Value.Adjoint() * factor.Value, factor.Value * factor.Value.Adjoint() })
        .Select(product => product - Operator.Identity)
        .FirstOrDefault(defect => !defect.VanishesUnder(facts));

    public Scalar Pull(Scalar symbol, Facts facts) => Factors.Aggregate(symbol, (pulled, factor) => factor switch
    {
        GateFactor.Plain plain => new Operator(pulled).ConjugatedBy(plain.Value).Symbol,
        GateFactor.Gaussian { Generator: var generator } when Spectrum.Diagonalise([generator], facts) is not null =>
            Representation.Try(() => LinearFlow.Pull(pulled, generator, facts))
                ?? new Operator(pulled).ConjugatedBy(Spectrum.Apply(generator, Exponential.Of)).Symbol,
        GateFactor.Gaussian gaussian => LinearFlow.Pull(pulled, gaussian.Generator, facts),
        _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
    });
}
