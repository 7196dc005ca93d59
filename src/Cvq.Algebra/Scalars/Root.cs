using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The principal square root of a value that is not a negative real. Its only power is 1, since (√x)² = x.</summary>
public sealed class Root : Atom
{
    private Root(Scalar radicand)
        : base("sqrt", radicand)
    {
    }

    public Scalar Radicand => Arguments[0];

    internal override bool IsTotal => HasPositiveRationalArguments;

    internal override IEnumerable<Inequality> Needs => [new(Radicand.IsReal ? Radicand : Radicand.RealPart(), IsStrict: false)];

    /// <summary>√x, with what is a square or plainly positive taken outside: √(8x²·e^r) = 2√2·|x|·e^(r/2).</summary>
    public static Scalar Of(Scalar x)
    {
        if (x.IsZero || x.HasIndicator)
        {
            return Piecewise.Lift(x, value => value.IsZero ? value : Of(value));
        }

        var content = x.Content();
        var inside = x * (Rational.One / content);
        var outside = Scalar.Product(Factorisation.Of(content).Select(factor => HalfPower((Rational)factor.Base, factor.Power)));
        if (inside.Terms is not [var (coefficient, monomial)] || !coefficient.IsReal)
        {
            return outside * new Root(inside);
        }

        // A factor that may be 0 leaves only if all do: where x = 0, √(x²·y) is defined though √y may not be.
        bool mayAllLeave = coefficient.Re.Sign > 0 && monomial.Factors.All(factor => RootOf(factor) is not null);
        inside = coefficient;
        foreach (var factor in monomial.Factors)
        {
            if ((mayAllLeave || factor.Atom is Pi || factor.Power < 0) && RootOf(factor) is { } root)
            {
                outside *= root;
            }
            else
            {
                inside *= Monomial.Of(factor.Atom, factor.Power);
            }
        }

        if (monomial.Exponent.IsReal)
        {
            outside *= Exponential.Of(monomial.Exponent * Rational.Half);
        }
        else
        {
            inside *= Exponential.Of(monomial.Exponent);
        }

        return inside.IsOne ? outside
            : inside.AsRational is null ? outside * new Root(inside)
            : throw new UndefinedException("the square root of a negative number");
    }

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(arguments[0]);

    internal override ComplexInterval Enclose(Enclosure within) =>
        within.OfArgument(Radicand) is var radicand && radicand.IsReal ? radicand.Re.Sqrt() : radicand.Sqrt();

    internal override Scalar Slope() => Scalar.One / (2 * (Scalar)this);

    // Null unless the factor is plainly not negative.
    private static Scalar? RootOf(Factor factor) =>
        factor.Atom is Pi or Symbol { Bounds.Low.Sign: >= 0 } ? HalfPower(factor.Atom, factor.Power)
        : factor.Power % 2 != 0 || !((Scalar)factor.Atom).IsReal ? null
        : factor.Power % 4 == 0 ? Monomial.Of(factor.Atom, factor.Power / 2)
        : Functions.Abs(factor.Atom).Pow(factor.Power / 2);

    private static Scalar HalfPower(Scalar positive, int power) =>
        positive.Pow(power >> 1) * (power % 2 == 0 ? Scalar.One : new Root(positive));
}
