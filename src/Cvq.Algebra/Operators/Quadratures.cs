using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;

namespace Cvq.Algebra.Operators;

/// <summary>Which quadratures, that is linear forms in q and p, a Weyl symbol is a function of.</summary>
public static class Quadratures
{
    /// <summary>
    /// Whether every quadrature that the first symbols depend on commutes with every one that the second do. Their star
    /// product is then the pointwise one. Labels and letters count as numbers here.
    /// </summary>
    public static bool Commute(IReadOnlyList<Scalar> first, IReadOnlyList<Scalar> second)
    {
        var others = new HashSet<Symbol>(second.SelectMany(symbol => symbol.Symbols));
        var clashing = new HashSet<Coordinate>(first
            .SelectMany(symbol => symbol.Symbols)
            .OfType<Coordinate>()
            .Where(variable => variable.IsQuadrature && others.Contains(Conjugate(variable))));
        if (clashing.Count == 0)
        {
            return true;
        }

        var seconds = new Lazy<List<Dictionary<Coordinate, Scalar>>>(() => [.. second.SelectMany(Forms)]);
        return first.SelectMany(Forms).All(x => seconds.Value.All(y => Bracket(x, y).Vanishes));
    }

    /// <summary>The derivative of a Weyl symbol that is smooth everywhere in that variable.</summary>
    /// <exception cref="UnsupportedException">It has a jump or may have a kink, which would give an infinite momentum.</exception>
    public static Scalar SmoothDerivative(Scalar symbol, Symbol variable) => HasEdge(symbol, variable)
        ? throw new UnsupportedException(
            $"a sharp edge in {variable} meets an unbounded operator that does not commute with it, so the mean may be infinite")
        : symbol.Derivative(variable);

    private static bool HasEdge(Scalar symbol, Symbol variable) => symbol.Terms.Any(term =>
        (term.Monomial.Exponent.Mentions(variable) && HasEdge(term.Monomial.Exponent, variable))
        || term.Monomial.Factors.Any(factor => factor.Atom.Mentions(variable)
            && (factor.Atom is Indicator or Floor or Root || factor.Atom.Arguments.Any(argument => HasEdge(argument, variable)))));

    private static Coordinate Conjugate(Coordinate variable) =>
        variable.Role == Role.Position ? Coordinate.Momentum(variable.Register) : Coordinate.Position(variable.Register);

    private static Scalar Bracket(Dictionary<Coordinate, Scalar> x, Dictionary<Coordinate, Scalar> y)
    {
        Effort.Spend(x.Count);
        return Scalar.Sum(x.Select(entry => y.TryGetValue(Conjugate(entry.Key), out var partner)
            ? (entry.Key.Role == Role.Position ? 1 : -1) * entry.Value * partner
            : Scalar.Zero));
    }

    // Real forms whose span holds every gradient of the symbol: those of its polynomial part with the functions held
    // fixed, one for each monomial that is left, and those of the functions' arguments.
    public static IEnumerable<Dictionary<Coordinate, Scalar>> Forms(Scalar symbol)
    {
        var parts = symbol.Collect(variable => variable is Coordinate { IsQuadrature: true }).ToList();
        var gradient =
            from term in parts
            from factor in term.Part.Factors
            where factor.Atom is Coordinate
            group (Variable: (Coordinate)factor.Atom, Weight: factor.Power * term.Coefficient) by term.Part / (Scalar)factor.Atom;
        var arguments = parts.SelectMany(term => term.Part.Factors.SelectMany(factor => factor.Atom.Arguments).Append(term.Part.Exponent));
        return gradient
            .SelectMany(form => new[]
            {
                form.ToDictionary(entry => entry.Variable, entry => entry.Weight.RealPart()),
                form.ToDictionary(entry => entry.Variable, entry => entry.Weight.ImaginaryPart()),
            })
            .Where(form => form.Values.Any(weight => !weight.IsZero))
            .Concat(arguments.Where(argument => !argument.IsConstant).Distinct().SelectMany(Forms));
    }
}
