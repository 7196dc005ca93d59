using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>Shows that b + T(X) − X is 0 at every site. It is so by its form inside each stretch, and site by site near the ends.</summary>
internal static class Defect
{
    private const int MostSites = 64;

    public static bool Vanishes(Scalar defect, Coordinate label, Facts facts) => defect.IsZero
        || (Periodic.Period(defect, label) is var period && Enumerable.Range(0, period)
            .Select(residue => (period * (Scalar)Lane.Index) + residue)
            .All(site => facts.And(Indicator.Of(site, label.Bounds)).Regions
                .All(region => Vanishes(defect.Substitute(label, site), region))));

    // The values are long and the regions short, so all that can be is asked of the regions.
    private static bool Vanishes(Scalar x, Region region) => CaseSplit.Of(region, x)
        .All(piece => piece.Value.IsZero || SignOracle.Proves(Goal.Empty(piece.Region)) || VanishesAtEachSite(piece.Value, piece.Region));

    private static bool VanishesAtEachSite(Scalar x, Region region)
    {
        if (FewValues(region, x) is var (symbol, values))
        {
            return values.All(value => region.Substitute(symbol, value) is var site
                && (site.IsEmpty || Vanishes(x.Substitute(symbol, value), site)));
        }

        return x.Vanishes || region.Constraints.Aggregate(Facts.None, (facts, constraint) => facts.And(constraint)).ProvesZero(x);
    }

    // An integer symbol that some constraint keeps within a few steps of a function of the others.
    private static (Symbol Symbol, IEnumerable<Scalar> Values)? FewValues(Region region, Scalar x) => (
        from constraint in region.Constraints
        where constraint.Form.IsInteger && Domain.IsLinear(constraint.Form) && constraint.Extent.High - constraint.Extent.Low < MostSites
        from symbol in constraint.Symbols
        let slope = constraint.Form.CoefficientOf(symbol, 1)
        where slope.AsInt32 is 1 or -1 && x.Mentions(symbol)
        let low = constraint.Extent.Low!.Value
        let count = (int)(constraint.Extent.High!.Value - low).Numerator + 1
        orderby count
        select ((Symbol, IEnumerable<Scalar>)?)(symbol, Enumerable.Range(0, count)
            .Select(step => slope * (low + (Rational)step - constraint.Form.CoefficientOf(symbol, 0))))).FirstOrDefault();
}
