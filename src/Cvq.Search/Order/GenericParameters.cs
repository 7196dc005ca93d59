using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Terms;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Order;

/// <summary>Searches divide by leading coefficients. This sets aside the parameter values at which those are 0.</summary>
internal static class GenericParameters
{
    private const int MostPivots = 4;

    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next) =>
        ByContinuity(goal, facts, next) ?? ByEnds(goal, facts, next);

    // The ends of a closed range, such as no loss and total loss, become cases of their own.
    private static Positivity? ByEnds(Operator goal, Facts facts, PositivitySearch next)
    {
        var ends =
            from t in goal.Symbol.Symbols
            where t is not Coordinate && !goal.Symbol.IsEntireIn(t)
            let range = Ranges.Of(t, facts)
            from end in new[] { range.HasLow ? range.Low : null, range.HasHigh ? range.High : null }.OfType<Rational>()
            select (Parameter: t, Value: (Scalar)end);
        var cases = ends.Take(MostPivots).Aggregate(goal.Symbol, (symbol, end) =>
            (Condition.Zero(end.Parameter - end.Value) * symbol.Substitute(end.Parameter, end.Value))
            + (Condition.NonZero(end.Parameter - end.Value) * symbol));
        return cases == goal.Symbol ? null : Positivity.Sum(goal, facts, [next(new(cases), facts)], Positivity.Zero);
    }

    private static Positivity? ByContinuity(Operator goal, Facts facts, PositivitySearch next)
    {
        var pivots = goal.Summands()
            .Where(term => term.Part.IsProductOf(OperatorTerms.IsQuadrature) && term.Part.Factors is [var (_, power)] && power % 2 == 0)
            .Select(term => term.Coefficient / term.Coefficient.Content())
            .Distinct()
            .Where(x => !x.IsConstant && facts.ProvesNonNegative(x) && !facts.ProvesPositive(x))
            .Take(MostPivots)
            .ToList();
        return pivots.Count > 0 ? Positivity.ByContinuity(goal, pivots, facts, next) : null;
    }
}
