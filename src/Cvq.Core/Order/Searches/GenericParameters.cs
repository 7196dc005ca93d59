using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Searches;

/// <summary>Completing a square divides by its leading coefficient. This sets aside the parameter values at which that is 0.</summary>
internal static class GenericParameters
{
    private const int MostPivots = 4;

    public static Positivity? Prove(Operator goal, Facts facts, Search next)
    {
        var pivots = goal.Summands()
            .Where(term => term.Part.IsProductOf(Symbols.IsQuadrature) && term.Part.Factors is [var (_, power)] && power % 2 == 0)
            .Select(term => term.Coefficient / term.Coefficient.Content())
            .Distinct()
            .Where(x => !x.IsConstant && facts.ProvesNonNegative(x) && !facts.ProvesPositive(x))
            .Take(MostPivots)
            .ToList();
        return pivots.Count > 0 ? Positivity.ByContinuity(goal, pivots, facts, next) : null;
    }
}
