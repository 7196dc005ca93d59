using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Operators.Modes;

/// <summary>The product of Weyl symbols: f ⋆ g = f(q + (i/2)∂p, p − (i/2)∂q) g.</summary>
internal static class Moyal
{
    private static readonly Scalar HalfI = new ComplexRational(0, Rational.Half);

    public static Scalar Product(Scalar left, Scalar right, IReadOnlyList<Register> modes)
    {
        var clashing = modes.Where(mode => Clash(left, right, mode)).ToList();
        if (clashing.Count == 0 || Quadratures.Commute([left], [right]))
        {
            return left * right;
        }

        var names = new HashSet<string>(clashing.Select(mode => mode.Name));
        bool IsClashing(Symbol symbol) => symbol is Coordinate coordinate && names.Contains(coordinate.Register.Name);
        var rights = right.Collect(IsClashing).ToList();
        return Scalar.Sum(
            from f in left.Collect(IsClashing)
            from g in rights
            select Guarded(f.Coefficient * g.Coefficient, f.Part, g.Part, clashing));
    }

    private static Scalar Guarded(Scalar coefficient, Monomial f, Monomial g, List<Register> modes) =>
        coefficient.IsZero ? coefficient : coefficient * OfParts(f, g, [.. modes.Where(mode => Clash(f, g, mode))]);

    private static Scalar OfParts(Monomial f, Monomial g, List<Register> modes)
    {
        var variables = modes.SelectMany(mode => new[] { Coordinate.Position(mode), Coordinate.Momentum(mode) }).ToList();
        return modes.Count == 0 ? (Scalar)f * g
            : IsDifferential(f, variables) ? Apply(f, g, modes, HalfI)
            : IsDifferential(g, variables) ? Apply(g, f, modes, -HalfI)
            : Quadratures.Commute([f], [g]) ? (Scalar)f * g
            : throw new UnsupportedException($"a product of functions of q({modes[0]}) and p({modes[0]}) has no closed form");
    }

    private static bool Clash(Scalar left, Scalar right, Register mode)
    {
        var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
        return (left.Mentions(q) && right.Mentions(p)) || (left.Mentions(p) && right.Mentions(q));
    }

    // A polynomial times e^(linear) acts on the other factor by finitely many derivatives and a shift.
    private static bool IsDifferential(Monomial f, List<Coordinate> variables) =>
        variables.All(f.IsEntireIn) && f.Exponent.Terms.All(term => variables.Sum(term.Monomial.PowerOf) <= 1);

    // f(q + h∂p, p − h∂q) g. From the right, f acts in the same way with −h.
    private static Scalar Apply(Monomial f, Scalar g, List<Register> modes, Scalar h)
    {
        var pairs = new List<(Scalar F, Scalar G)> { (f.WithoutExponential(), g) };
        var shifts = new Dictionary<Symbol, Scalar>();
        foreach (var mode in modes)
        {
            var (q, p) = (Coordinate.Position(mode), Coordinate.Momentum(mode));
            foreach (var (own, conjugate, weight) in new[] { (q, p, h), (p, q, -h) })
            {
                pairs = [.. pairs.SelectMany(pair => Taylor(pair.F, own, pair.G, conjugate, weight))];
                var shift = weight * f.Exponent.CoefficientOf(own, 1);
                if (!shift.IsZero && !shift.IsReal && !g.IsEntireIn(conjugate))
                {
                    throw new UnsupportedException($"a function of {conjugate} would have to be continued off the real line");
                }

                shifts[conjugate] = conjugate + shift;
            }
        }

        return Exponential.Of(f.Exponent) * Scalar.Sum(pairs.Select(pair => pair.F * (f.Exponent.IsZero ? pair.G : pair.G.Substitute(shifts))));
    }

    private static IEnumerable<(Scalar F, Scalar G)> Taylor(Scalar f, Symbol own, Scalar g, Symbol conjugate, Scalar weight)
    {
        for (int order = 1; !f.IsZero && !g.IsZero; order++)
        {
            yield return (f, g);
            f = f.Derivative(own) * weight / order;
            g = f.IsZero ? f : Quadratures.SmoothDerivative(g, conjugate);
        }
    }
}
