using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Kernel.Signs;

/// <summary>Changes of variables that reach every point.</summary>
internal static class Coordinates
{
    private const int MostSymbols = 6;

    /// <summary>If the value depends on s and t only through m = s + c·t, putting s = m − c·t leaves one symbol fewer.</summary>
    public static IEnumerable<Goal[]> Shear(Goal goal)
    {
        var symbols = goal.Value.Symbols;
        var slopes = symbols.Length is > 1 and <= MostSymbols
            ? symbols.Select(symbol => (Symbol: symbol, Slope: goal.Value.Derivative(symbol))).ToList()
            : [];
        return (
            from s in slopes
            from t in slopes
            where s.Symbol != t.Symbol && !s.Slope.IsZero && !t.Slope.IsZero
            let c = t.Slope.SignedContent() / s.Slope.SignedContent()
            where t.Slope == c * s.Slope
            let isInteger = s.Symbol.IsInteger && t.Symbol.IsInteger && c.IsInteger
            orderby s.Symbol.IsInteger && !isInteger
            select new[] { goal.Substitute(s.Symbol, (Scalar)goal.Fresh(isInteger) - (c * (Scalar)t.Symbol)) }).Take(1);
    }

    /// <summary>
    /// Of two reals, one is w times the other with |w| ≤ 1. That splits the size off a form, and bounds all but one symbol.
    /// </summary>
    public static IEnumerable<Goal[]> Ratio(Goal goal)
    {
        if (goal.Value.Symbols is [var s, var t] && IsUnbounded(s) && IsUnbounded(t))
        {
            Scalar w = goal.Fresh(bounds: Extent.Closed(-1, 1));
            yield return [goal.Substitute(s, w * t), goal.Substitute(t, w * s)];
        }

        bool IsUnbounded(Symbol symbol) =>
            goal.Value.IsPolynomialIn(symbol) && goal.Region.ExtentOf(symbol) is { Low: null } or { High: null };
    }
}
