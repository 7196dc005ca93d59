using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Printing;

/// <summary>Finds the <c>abs</c> and <c>mod</c> that a scalar holds as indicators and floors.</summary>
internal static class Kinks
{
    public static Scalar Respell(Scalar x, Composer composer)
    {
        if (x.HasIndicator)
        {
            x = composer.Shortest(x, Piecewise.Coalesce(x));
            foreach (var form in x.Atoms.OfType<Indicator>().Select(guard => guard.Form).Distinct())
            {
                x = composer.Shortest([x, .. Absolutes(x, form, composer)]);
            }

            x = Guards.Join(KeepTogether(x, composer), composer);
        }

        return composer.Shortest(x, Remainders(x, composer));
    }

    /// <summary>⌊y/P + 1/2⌋ = (y − mod(y, P))/P, where P makes a coefficient of y 1.</summary>
    public static Scalar Remainders(Scalar x, Composer composer) => Composer.Replace(x, factor =>
    {
        if (factor is not (Floor floor, > 0) || Period(floor.Argument) is not { } period)
        {
            return null;
        }

        var y = (floor.Argument - Rational.Half) * period;
        return ((y - composer.Call("mod", y, period)) / period).Pow(factor.Power);
    });

    // (q − p)·[q > p] is an operator, but q·[q > p] has no mean. So a polynomial that commutes with its guards only as a
    // whole is put in parentheses.
    private static Scalar KeepTogether(Scalar x, Composer composer) => Scalar.Sum(x.Terms
        .GroupBy(term => Guards.Product(term.Monomial.Indicators), term => (Scalar)term)
        .Select(group =>
        {
            var (guard, value) = (group.Key, Scalar.Sum(group).Map(monomial => monomial.Without(atom => atom is Indicator)));
            var forms = guard.Atoms.Select(atom => atom.Arguments[0]).ToList();
            var modes = Glyph.FootprintOf(guard.Symbols).Select(touch => touch.Register).Distinct().ToList();
            bool mustEnclose = value.Terms.Length > 1 && !Glyph.Commute(guard.Symbols, value.Symbols)
                && forms.TrueForAll(form => PoissonBracket(value, form, modes)?.Vanishes == true);
            return guard * (mustEnclose ? Glyph.Of($"({composer.Write(value)})", value, GlyphShape.Bracket) : value);
        }));

    // For a linear form, this being 0 makes the other symbol constant along the form's flow, so the two commute.
    private static Scalar? PoissonBracket(Scalar x, Scalar form, List<Register> modes)
    {
        var pairs = modes.Select(mode => (Q: Letters.GlyphOf(Coordinate.Position(mode)), P: Letters.GlyphOf(Coordinate.Momentum(mode))));
        bool IsPolynomial(Scalar y) => pairs.All(pair => y.IsPolynomialIn(pair.Q) && y.IsPolynomialIn(pair.P));
        return IsPolynomial(x) && IsPolynomial(form)
            ? Scalar.Sum(pairs.Select(pair =>
                (x.Derivative(pair.Q) * form.Derivative(pair.P)) - (x.Derivative(pair.P) * form.Derivative(pair.Q))))
            : null;
    }

    private static Scalar? Period(Scalar turns)
    {
        bool hasOperator = turns.Symbols.Any(Glyph.IsOperator);
        var (_, slope) = turns
            .Collect(symbol => hasOperator ? Glyph.IsOperator(symbol) : turns.Terms.All(term => term.Monomial.PowerOf(symbol) >= 0))
            .FirstOrDefault(pair => !pair.Part.IsOne);
        return slope?.Terms is [{ Coefficient.IsReal: true } term] && slope.IsReal ? term.Coefficient.Re.Sign / slope : null;
    }

    private static IEnumerable<Scalar?> Absolutes(Scalar x, Scalar form, Composer composer)
    {
        if (Piecewise.Along(x, form).Take(3).ToList() is not [var below, var above])
        {
            yield break;
        }

        foreach (var corner in new[] { below.Extent.High, above.Extent.Low }.Distinct().OfType<Rational>())
        {
            // |f| holds its corner on the side where f ≥ 0. Keeping to that side gives back the very same indicators.
            bool rises = form.AsSymbol is { IsInteger: true } || above.Extent.Contains(corner);
            var (f, negative, positive) = rises ? (form - corner, below.Value, above.Value) : (corner - form, above.Value, below.Value);
            var abs = composer.Call("abs", f);
            yield return Fold(negative, positive, f, abs);
            yield return FoldGuard(x, positive - negative, f, abs);
        }
    }

    // B where f < 0 and A where f > 0 is (A + B)/2 + |f|·(A − B)/(2f), when both are polynomials and f divides A − B.
    private static Scalar? Fold(Scalar below, Scalar above, Scalar f, Glyph abs)
    {
        static bool IsPlain(Factor factor) => factor.Atom.Symbols.IsEmpty || factor is (Symbol or Floor, > 0);
        static bool IsEntire(Scalar x) => x.Terms.All(term => term.Monomial.Exponent.IsZero && term.Monomial.Factors.All(IsPlain));
        var jump = above - below;
        return IsEntire(jump) && IsEntire(f) && ExactDivision.Quotient(jump, f) is { } slope && IsEntire(slope)
            && Glyph.Commute(f.Symbols, slope.Symbols) && !slope.Atoms.Any(atom => atom is Reciprocal)
            ? (above + below + (abs * slope)) * Rational.Half
            : null;
    }

    // A guard on c·f + d where f > 0 may be half of one on c·|f| + d.
    private static Scalar? FoldGuard(Scalar x, Scalar jump, Scalar f, Glyph abs)
    {
        var lead = f.Terms.FirstOrDefault(term => !term.Monomial.IsConstant);
        foreach (var (coefficient, monomial) in lead.Monomial is null ? [] : jump.Terms)
        {
            foreach (var guard in monomial.Indicators)
            {
                var slope = guard.Form.CoefficientOf(lead.Monomial!) * lead.Coefficient.Inverse();
                var offset = guard.Form - (slope * f);
                var rest = (Scalar)new Term(coefficient, monomial.Without(guard.Equals));
                if (!slope.IsZero && slope.IsReal
                    && Piecewise.Coalesce(x - (rest * Indicator.Of((slope * Functions.Abs(f)) + offset, guard.Extent))) is var left
                    && left.Terms.Length < x.Terms.Length - 1)
                {
                    return left + (rest * Indicator.Of((slope * (Scalar)abs) + offset, guard.Extent));
                }
            }
        }

        return null;
    }
}
