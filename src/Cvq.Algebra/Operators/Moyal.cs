using Cvq.Algebra.Integrals;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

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
        coefficient.IsZero ? coefficient : OfParts(coefficient, f, g, [.. modes.Where(mode => Clash(f, g, mode))]);

    private static Scalar OfParts(Scalar coefficient, Monomial f, Monomial g, List<Register> modes)
    {
        var variables = modes.SelectMany(mode => new[] { Coordinate.Position(mode), Coordinate.Momentum(mode) }).ToList();
        return modes.Count == 0 ? coefficient * ((Scalar)f * g)
            : IsDifferential(f, variables) ? coefficient * Apply(f, g, modes, HalfI)
            : IsDifferential(g, variables) ? coefficient * Apply(g, f, modes, -HalfI)
            : Quadratures.Commute([Functional(f, variables)], [Functional(g, variables)]) ? coefficient * Series(f, g, modes, variables)
            : f.HasIndicator || g.HasIndicator ? Integral(coefficient, f, g, modes)
            : coefficient * Integral(Scalar.One, f, g, modes);
    }

    private static Monomial Functional(Monomial f, List<Coordinate> variables) =>
        f.Without(atom => variables.Contains(atom) && f.PowerOf(atom) > 0);

    // Polynomials times functions of quadratures that commute. Each term of the Moyal series that is not 0 spends one
    // derivative of each pair on a polynomial, so the series ends at the sum of their degrees.
    private static Scalar Series(Monomial f, Monomial g, List<Register> modes, List<Coordinate> variables)
    {
        int degrees = variables.Sum(x => Math.Max(f.PowerOf(x), 0) + Math.Max(g.PowerOf(x), 0));
        List<(Scalar F, Scalar G, int Left)> pairs = [(f, g, degrees)];
        foreach (var (own, conjugate, weight) in Pairings(modes, HalfI))
        {
            pairs = [.. pairs.SelectMany(pair => Taylor(pair.F, own, pair.G, conjugate, weight, pair.Left)
                .Select((next, order) => (next.F, next.G, pair.Left - order)))];
        }

        return Scalar.Sum(pairs.Select(pair => pair.F * pair.G));
    }

    // (f ⋆ g)(z) = ∬ f(z + u)·g(z + v)·e^(2i(u_q·v_p − u_p·v_q)) du dv/π². If f is a decaying Gaussian, so is its integral over u.
    // The coefficient goes inside, for a guard that is integrated away may be what keeps it defined.
    private static Scalar Integral(Scalar coefficient, Monomial f, Monomial g, List<Register> modes)
    {
        var offsets = Pairings(modes, 2 * Scalar.I)
            .Select(pair => (pair.Own, pair.Conjugate, pair.Weight, U: new Symbol($"#u{pair.Own}"), V: new Symbol($"#v{pair.Own}")))
            .ToList();
        Scalar Transform(Scalar first, Scalar second, int sign)
        {
            var phase = Exponential.Of(Scalar.Sum(offsets.Select(x => sign * x.Weight * x.U * x.V)));
            var moved = first.Substitute(offsets.ToDictionary(x => x.Own, x => (Scalar)x.Own + x.U)) * phase;
            var spectrum = offsets.Aggregate(moved, (integrand, x) => Lebesgue.Integral(integrand, x.U, Facts.None));
            var rest = spectrum * second.Substitute(offsets.ToDictionary(x => x.Conjugate, x => (Scalar)x.Conjugate + x.V));
            return offsets.Aggregate(rest, (integrand, x) => Lebesgue.Integral(integrand, x.V, Facts.None)) * Scalar.Pi.Pow(-offsets.Count);
        }

        bool IsGaussian(Monomial h) =>
            offsets.TrueForAll(x => h.IsEntireIn(x.Own) && !h.Exponent.CoefficientOf(x.Own, 2).RealPart().IsZero);
        return IsGaussian(f) ? Transform(f, coefficient * g, 1)
            : IsGaussian(g) ? Transform(g, coefficient * f, -1)
            : throw new UnsupportedException($"a product of functions of q({modes[0]}) and p({modes[0]}) has no closed form");
    }

    private static IEnumerable<(Symbol Own, Symbol Conjugate, Scalar Weight)> Pairings(List<Register> modes, Scalar weight)
    {
        foreach (var mode in modes)
        {
            yield return (Coordinate.Position(mode), Coordinate.Momentum(mode), weight);
            yield return (Coordinate.Momentum(mode), Coordinate.Position(mode), -weight);
        }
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
        foreach (var (own, conjugate, weight) in Pairings(modes, h))
        {
            pairs = [.. pairs.SelectMany(pair => Taylor(pair.F, own, pair.G, conjugate, weight, int.MaxValue))];
            var shift = weight * f.Exponent.CoefficientOf(own, 1);
            if (!shift.IsZero && !shift.IsReal && !g.IsEntireIn(conjugate))
            {
                throw new UnsupportedException($"a function of {conjugate} would have to be continued off the real line");
            }

            shifts[conjugate] = conjugate + shift;
        }

        return Exponential.Of(f.Exponent)
            * Scalar.Sum(pairs.Select(pair => pair.F * (f.Exponent.IsZero ? pair.G : pair.G.Substitute(shifts))));
    }

    private static IEnumerable<(Scalar F, Scalar G)> Taylor(Scalar f, Symbol own, Scalar g, Symbol conjugate, Scalar weight, int highest)
    {
        yield return (f, g);
        for (int order = 1; order <= highest && f.Mentions(own) && g.Mentions(conjugate); order++)
        {
            (f, g) = (Quadratures.SmoothDerivative(f, own) * weight / order, Quadratures.SmoothDerivative(g, conjugate));
            yield return (f, g);
        }
    }
}
