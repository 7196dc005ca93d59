using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Integrals;

/// <summary>
/// The roots that Gaussian integrals leave. Integrating one variable after another gives √(D₁/1)·√(D₂/D₁)⋯ for the leading
/// minors D of a quadratic form. Taking the root of each minor by itself lets them cancel.
/// </summary>
internal static class Radicals
{
    /// <summary>1/√x, for an x that the facts keep in the right half-plane.</summary>
    public static Scalar InverseRoot(Scalar x, Facts facts)
    {
        if (x.HasIndicator || x.IsConstant)
        {
            return 1 / Root.Of(x);
        }

        var (rest, outside) = (x, Scalar.One);
        foreach (var (reciprocal, power) in Fraction.Of(x).Divisors)
        {
            if (Positive(reciprocal.Divisor, facts) is not { } divisor)
            {
                return 1 / Root.Of(x);
            }

            rest *= divisor.Pow(power);
            outside *= RootOf(divisor, facts).Pow(power);
        }

        return outside / RootOf(Fraction.Reduce(rest), facts);
    }

    private static Scalar? Positive(Scalar x, Facts facts) => facts.ProvesPositive(x) ? x : facts.ProvesPositive(-x) ? -x : null;

    // A positive common factor comes out first, so that multiples of one polynomial share a root.
    private static Scalar RootOf(Scalar x, Facts facts)
    {
        if (x.Terms.Length < 2)
        {
            return Root.Of(x);
        }

        var common = Reciprocal.CommonFactor(x).Monomial;
        var unit = common.Factors
            .Where(factor => factor.Atom is not Root && facts.ProvesPositive(factor.Atom))
            .Aggregate(Exponential.Of(common.Exponent.RealPart()), (product, factor) => product * Monomial.Of(factor.Atom, factor.Power));
        var reduced = x / unit;
        return PositiveRoot(unit) * (ExactRoot(reduced, facts) ?? Root.Of(reduced));
    }

    private static Scalar PositiveRoot(Scalar unit) => Scalar.Product(unit.Terms[0].Monomial.Factors
        .Select(factor => Root.Of(factor.Atom).Pow(factor.Power))) * Exponential.Of(unit.Terms[0].Monomial.Exponent * Rational.Half);

    private static Scalar? ExactRoot(Scalar x, Facts facts) =>
        x.Terms.Length > 2 && ExactDivision.MonicRoot(x) is { IsReal: true } root && Positive(root, facts) is { } positive
            && ExactDivision.Quotient(x, root * root) is { IsConstant: true } scale
            ? Root.Of(scale) * positive
            : null;
}
