using Cvq.Algebra.Scalars;

namespace Cvq.Algebra.Quadrature;

/// <summary>Finds periods. The floors, phases and periodic integrals in a function propose them, and a substitution checks them.</summary>
internal static class Periodicity
{
    private const int MostProposals = 4;

    private static readonly int[] Multiples = [1, 2, 3, 4];

    /// <summary>A constant other than 0 by which x can be moved without changing f; null if none is found.</summary>
    public static Scalar? Of(Scalar f, Symbol x)
    {
        var periods = Turns(f)
            .Select(turns => turns.CoefficientOf(x, 1))
            .Where(rate => rate is { IsConstant: true, Terms.Length: 1, IsReal: true } && Sign.OfConstant(rate) is 1 or -1)
            .Select(rate => Reciprocal.Of(rate * rate.SignedContent().Sign))
            .Distinct()
            .Take(MostProposals)
            .ToList();
        return Multiples.SelectMany(multiple => periods.Select(period => multiple * period))
            .FirstOrDefault(period => f.Substitute(x, x + period) == f);
    }

    // The quantities in which parts of f have the period 1, or gain 1.
    private static IEnumerable<Scalar> Turns(Scalar f) => Domain.FactorsWithin(f)
        .SelectMany(factor => factor.Atom switch
        {
            Floor floor => [floor.Argument],
            Integral integral =>
                integral.Arguments.Zip(integral.Integrand.Periods, (argument, period) => period is null ? 0 : argument / period),
            var atom => atom.Arguments.SelectMany(Phases),
        })
        .Concat(Phases(f));

    private static IEnumerable<Scalar> Phases(Scalar f) => f.Terms.Select(term => term.Monomial.Exponent.ImaginaryPart() / (2 * Scalar.Pi));
}
