using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Operators;

/// <summary>
/// Takes parity, and phases such as e^(iθn), through steps that need a Weyl symbol. Theirs is singular, but that of
/// ρⁿ times them is a Gaussian for 0 &lt; ρ &lt; 1, and on rapidly decreasing states it tends to them as ρ → 1.
/// A symbol that mentions ρ stands for that limit, and must not reach the order check.
/// </summary>
public static class Damping
{
    private static readonly Symbol Rho = new("#rho", isInteger: false, Extent.Open(0, 1));

    /// <summary>Applies a step on some registers, with damping if it needs that, and takes the limit in each term that has one.</summary>
    public static Scalar Through(Scalar symbol, IEnumerable<Register> registers, Facts facts, Func<Scalar, Scalar> step)
    {
        var modes = registers.Where(register => Representation.IsOnLadder(symbol, register)).ToList();
        var result = modes.Count == 0 ? step(symbol) : Representation.Try(() => step(symbol)) ?? step(modes.Aggregate(symbol, Damp));
        return result.Mentions(Rho) ? Fraction.Tidy(result).Map(monomial => Limit(monomial, facts) ?? monomial) : result;
    }

    /// <summary>The limit itself.</summary>
    /// <exception cref="UnsupportedException">It has no symbol, as a displaced parity has none.</exception>
    public static Scalar Remove(Scalar symbol, Facts facts)
    {
        if (!symbol.Mentions(Rho))
        {
            return symbol;
        }

        // Averaged over the vacuum, a bounded operator's symbol is smooth, and stays so in the limit.
        var damped = symbol.Where(monomial => monomial.Mentions(Rho));
        var modes = damped.Symbols.OfType<Coordinate>().Where(coordinate => coordinate.IsQuadrature)
            .Select(coordinate => coordinate.Register).Distinct().ToList();
        var husimi = Fraction.Tidy(modes.Aggregate(damped, (smoothed, mode) => PhaseSpace.Smooth(smoothed, mode, Rational.Half, facts)));
        return symbol - damped + (Representation.Try(() => modes.Aggregate(
                Fraction.Tidy(husimi.Map(monomial => Limit(monomial, facts) ?? throw Singular())),
                (converted, mode) => NormalSymbol.OfHusimi(converted, mode).ToLadder(mode)))
            ?? throw Singular());
    }

    private static UnsupportedException Singular() => new("a parity or a phase e^(i·theta·n) has no closed form before these gates");

    private static Scalar Damp(Scalar symbol, Register mode)
    {
        var (onLadder, others) = Representation.Separate(symbol, mode);
        return others + (onLadder * Exponential.Of(Log.Of(Rho) * Coordinate.Label(mode)));
    }

    private static Scalar? Limit(Monomial term, Facts facts) =>
        !term.Mentions(Rho) ? term
        : Representation.Try(() => WithoutGuards(term, facts) is { } plain && IsContinuous(plain, facts)
            ? plain.Substitute(Rho, 1)
            : throw new UnsupportedException("the limit is singular"));

    // A guard on ρ is read where ρ really lies, and never at 1.
    private static Scalar? WithoutGuards(Monomial term, Facts facts)
    {
        var guard = Scalar.Product(term.Indicators.Where(indicator => indicator.Mentions(Rho)).Select(indicator => (Scalar)indicator));
        return facts.Proves(guard) ? term.Without(atom => atom is Indicator && atom.Mentions(Rho))
            : facts.Proves(Condition.Not(guard)) ? Scalar.Zero
            : null;
    }

    // The radicands of a Gaussian average keep to the right half-plane, where the root is continuous.
    private static bool IsContinuous(Scalar x, Facts facts) => x.Terms.Where(term => term.Monomial.Mentions(Rho)).All(term =>
        IsContinuous(term.Monomial.Exponent, facts) && term.Monomial.Factors.Where(factor => factor.Atom.Mentions(Rho)).All(factor =>
            factor.Atom.Arguments.All(argument => IsContinuous(argument, facts)) && factor.Atom switch
            {
                Symbol => true,
                Root or Erf => factor.Power > 0,
                Reciprocal or Log => factor.Power > 0 && facts.ProvesNonZero(factor.Atom.Arguments[0].Substitute(Rho, 1)),
                _ => false,
            }));
}
