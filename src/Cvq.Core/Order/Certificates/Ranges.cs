using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Certificates;

/// <summary>What the facts say of one parameter alone.</summary>
internal static class Ranges
{
    /// <summary>The extent that its own bounds and the plain bounds among the facts leave it.</summary>
    public static Extent Of(Symbol parameter, Facts facts) => facts.Conditions
        .Where(condition => IsBoundOn(parameter, condition))
        .Aggregate(parameter.Bounds, (known, bound) => known.Intersect(GuardOf(bound).Extent));

    /// <summary>Whether a condition just keeps the parameter between numbers.</summary>
    public static bool IsBoundOn(Symbol parameter, Scalar condition) =>
        condition.Terms is [{ Monomial.Factors: [(Indicator, _)] }] && parameter.Equals(GuardOf(condition).Form.AsSymbol);

    private static Indicator GuardOf(Scalar bound) => (Indicator)bound.Atoms[0];
}
