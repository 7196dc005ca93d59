using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>
/// One over a real sum of several terms that is not 0. Its powers are positive. It does not cancel against its divisor
/// by itself: see <see cref="Fraction"/>.
/// </summary>
public sealed class Reciprocal : Atom
{
    private Reciprocal(Scalar divisor)
        : base("reciprocal", divisor)
    {
    }

    public Scalar Divisor => Arguments[0];

    internal override bool IsTotal => HasPositiveRationalArguments;

    internal override IEnumerable<Inequality> Needs => [Inequality.Positive(Divisor.Pow(2))];

    /// <summary>1/x, wherever x is not 0. That it is not is for the caller to show.</summary>
    public static Scalar Of(Scalar x)
    {
        if (x.HasIndicator)
        {
            return Piecewise.Lift(x, Of);
        }

        if (x.Terms.Length < 2)
        {
            return x.IsZero ? throw new UndefinedException("a division by zero") : OfTerm(x.Terms[0]);
        }

        var fraction = Fraction.Of(x);
        if (!fraction.Divisors.IsEmpty)
        {
            return Of(fraction.Numerator) * fraction.Denominator;
        }

        var unit = OfTerm(CommonFactor(x));
        x *= unit;
        if (ConjugateSurd(x) is { } surd && !(surd * x).IsZero)
        {
            return unit * surd * Of(surd * x);
        }

        var conjugate = x.Conjugate();
        var multiplier = conjugate == x ? Scalar.One : conjugate == -x ? Scalar.I : conjugate;
        return unit * multiplier * OfReal(multiplier * x);
    }

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(arguments[0]);

    internal override ComplexInterval Enclose(Enclosure within) => within.Of(Divisor).Re.Reciprocal();

    internal override Scalar Slope() => -((Scalar)this).Pow(2);

    private static Scalar OfReal(Scalar x)
    {
        if (x.Terms.Length < 2)
        {
            return Of(x);
        }

        var scale = Rational.One / x.SignedContent();
        return scale * (Scalar)new Reciprocal(x * scale);
    }

    private static Scalar OfTerm(Term term)
    {
        var inverse = term.Coefficient.Inverse() * Exponential.Of(-term.Monomial.Exponent);
        foreach (var (atom, power) in term.Monomial.Factors)
        {
            inverse *= atom switch
            {
                Root root => root * Of(root.Radicand),
                Reciprocal reciprocal => reciprocal.Divisor.Pow(power),
                _ => Monomial.Of(atom, -power),
            };
        }

        return inverse;
    }

    /// <summary>Dividing by this makes sums that differ by a monomial equal, and leaves cos and cosh symmetric.</summary>
    internal static Term CommonFactor(Scalar x)
    {
        var monomials = x.Terms.Select(term => term.Monomial).ToList();
        var factors = x.Atoms.Select(atom => new Factor(atom, monomials.Min(monomial => monomial.PowerOf(atom))));
        var directions = monomials.SelectMany(monomial => monomial.Exponent.Terms).Select(term => term.Monomial).Distinct();
        var centre = Scalar.Sum(directions.Where(direction => !Exponential.IsReducible(direction)).Select(direction =>
        {
            var along = monomials.Select(monomial => monomial.Exponent.CoefficientOf(direction)).ToList();
            return new ComplexRational(Middle(along.Select(c => c.Re)), Middle(along.Select(c => c.Im))) * (Scalar)direction;
        }));
        return new(ComplexRational.One, new Monomial([.. factors.Where(factor => factor.Power != 0)], centre));
    }

    private static Rational Middle(IEnumerable<Rational> values) => (values.Min() + values.Max()) * Rational.Half;

    // For a + b√p with a and b made of roots of integers: a − b√p, which takes √p out of the divisor.
    private static Scalar? ConjugateSurd(Scalar x)
    {
        bool isSurd = x.Terms.All(term => term.Monomial.Exponent.IsZero)
            && x.Atoms.All(atom => atom is Root { Radicand.AsRational: not null });
        return isSurd && x.Atoms is [var root, ..] and { Length: <= 4 } && x.Atoms.All(IsSmall)
            ? x - (2 * x.Where(monomial => monomial.PowerOf(root) != 0))
            : null;
    }

    // Below a million, factorisation is complete: the roots are of distinct primes, so the conjugate is not 0 either.
    private static bool IsSmall(Atom root) => root.Arguments[0].AsRational < 1_000_000;
}
