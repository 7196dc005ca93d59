using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Terms;
using Cvq.Syntax.Numbers;

namespace Cvq.Search.Order;

/// <summary>Writes an operator as Σ w·A, with weights w ≥ 0 that hold its parameters and operators A that hold fewer.</summary>
internal static class PositiveWeights
{
    private const int MostParts = 8;

    public static Positivity? Prove(Operator goal, Facts facts, PositivitySearch next)
    {
        Positivity? Weighted(Scalar weight, Scalar part) =>
            Positivity.Pointwise(new(weight), facts) is { } sign && next(new(part), facts) is { } theorem
                ? Positivity.Product(sign, theorem)
                : null;
        Positivity? Combine(List<(Scalar Weight, Scalar Part)> parts)
        {
            var theorems = parts.Select(each => Weighted(each.Weight, each.Part) ?? Weighted(-each.Weight, -each.Part))
                .TakeWhile(each => each is not null)
                .ToList();
            return theorems.Count == parts.Count ? Positivity.Sum(goal, facts, theorems, Positivity.Zero) : null;
        }

        var parameters = goal.Symbol.Symbols.Where(symbol => symbol is not Coordinate).ToList();
        var byMonomial = goal.Symbol
            .Collect(parameters.Contains)
            .Select(term => (Weight: (Scalar)term.Part, Part: term.Coefficient))
            .ToList();
        bool isSeparable = parameters.Count > 0 && byMonomial.Count <= MostParts
            && byMonomial.TrueForAll(term => new Operator(term.Weight).IsScalar);
        return parameters.Select(parameter => AtEnds(goal.Symbol, parameter, facts)).OfType<List<(Scalar, Scalar)>>().Take(1)
            .Concat(isSeparable ? [byMonomial] : [])
            .Select(Combine)
            .FirstTheorem();
    }

    // A polynomial in t in the basis (t − low)^j·(high − t)^(degree − j), where a missing end gives no factor.
    private static List<(Scalar Weight, Scalar Part)>? AtEnds(Scalar symbol, Symbol t, Facts facts)
    {
        var range = Ranges.Of(t, facts);
        int degree = symbol.DegreeIn(t);
        if (range.IsEverything || range.Point is not null || degree > MostParts || !symbol.IsPolynomialIn(t))
        {
            return null;
        }

        var (start, span) = range.Low is { } low ? (low, range.High - low ?? Rational.One) : (range.High!.Value, -Rational.One);
        var x = (t - (Scalar)start) / span;
        var powers = symbol.Substitute(t, start + (span * (Scalar)t)).ByPowersOf(t).ToList();
        if (range is not { Low: not null, High: not null })
        {
            return powers.ConvertAll(term => (x.Pow(term.Power), term.Coefficient));
        }

        // x^k = Σ C(degree − k, j − k)·x^j·(1 − x)^(degree − j), over j ≥ k.
        Scalar Coefficient(int j) => Scalar.Sum(
            from term in powers
            where term.Power <= j
            select Functions.Binomial(degree - term.Power, j - term.Power) * term.Coefficient);
        return [.. Enumerable.Range(0, degree + 1).Select(j => (x.Pow(j) * (1 - x).Pow(degree - j), Coefficient(j)))];
    }
}
