using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Predicates.Printing;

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

            x = Guards.Join(x, composer);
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
            // |f| does not change with the sign of f, so either may be written.
            var f = form - corner;
            var abs = composer.Call("abs", composer.Verbatim(-f).Length < composer.Verbatim(f).Length ? -f : f);
            yield return Fold(below.Value, above.Value, f, abs);
            yield return FoldGuard(x, above.Value - below.Value, f, abs);
        }
    }

    // B below the corner and A above it is (A + B)/2 + |f|·(A − B)/(2f), when both are polynomials and f divides A − B.
    private static Scalar? Fold(Scalar below, Scalar above, Scalar f, Glyph abs)
    {
        static bool IsEntire(Scalar x) => x.Terms.All(term => term.Monomial.Exponent.IsZero && term.Monomial.Factors.All(factor =>
            factor.Atom.Symbols.IsEmpty || factor is (Symbol or Floor, > 0)));
        var jump = above - below;
        return IsEntire(jump) && IsEntire(f) && ExactDivision.Quotient(jump, f) is { } slope && IsEntire(slope)
            && Glyph.Commute(f.Symbols, slope.Symbols) && !slope.Atoms.Any(atom => atom is Reciprocal)
            ? (above + below + (abs * slope)) * Rational.Half
            : null;
    }

    // A guard on c·f + d above the corner may be half of one on c·|f| + d.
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
