using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops;

/// <summary>
/// Whether a positive operator has a finite mean on a dense set of states. Having no <c>inf</c> is not enough: by Hardy's
/// uncertainty principle, exp(q²) + exp(p²) is infinite in every state.
/// </summary>
internal static class DenseDomain
{
    /// <summary>The variance of a thermal state that is close to the vacuum.</summary>
    private static readonly Rational Faithful = new(129, 256);

    /// <summary>
    /// Polynomials in q and p, and any function of the labels, are finite on the finite sums of basis states. That leaves the
    /// other functions of q and p.
    /// </summary>
    public static bool IsShown(Operator positive, Facts facts)
    {
        var rough = positive.Symbol.Where(term => !QuadraturesOf(term).All(term.IsPolynomialIn));
        return rough.IsZero
            || Spectrum.Diagonalise([positive], facts) is not null
            || IsLocal(rough, positive.Symbol - rough)
            || HasThermalMean(rough, facts);
    }

    // A smooth function of commuting quadratures, plus a polynomial, is finite on the smooth waves of compact support in those.
    private static bool IsLocal(Scalar rough, Scalar others) => Domain.IsEntire(rough)
        && Quadratures.Commute([rough], [rough])
        && !QuadraturesOf(rough).Any(x => Representation.IsOnLadder(rough + others, x.Register));

    // A thermal state gives weight to every photon number, so a finite mean in it is a finite mean at each of them.
    private static bool HasThermalMean(Scalar rough, Facts facts)
    {
        var modes = QuadraturesOf(rough).Select(x => x.Register).Distinct();
        Scalar Mean() => modes.Aggregate(rough, (mean, mode) => PhaseSpace.Average(mean, mode, Faithful, facts));
        return Representation.Try(Mean) is not null;
    }

    private static IEnumerable<Coordinate> QuadraturesOf(Scalar x) => x.Symbols.OfType<Coordinate>().Where(each => each.IsQuadrature);
}
