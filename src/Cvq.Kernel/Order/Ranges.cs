using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Order;

/// <summary>What the facts say of one parameter alone.</summary>
public static class Ranges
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
