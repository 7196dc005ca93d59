using Cvq.Core.Scalars.Numbers;

namespace Cvq.Core.Scalars.Atoms;

/// <summary>The principal square root of a value that is not a negative real. Its only power is 1, since (√x)² = x.</summary>
public sealed class Root : Atom
{
    private Root(Scalar radicand)
        : base("sqrt", radicand)
    {
    }

    public Scalar Radicand => Arguments[0];

    /// <summary>√x, with what is a square or plainly positive taken outside: √(8x²·y) = 2√2·|x|·√y.</summary>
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

        inside = coefficient;
        foreach (var (atom, power) in monomial.Factors)
        {
            if (atom is Pi or Symbol { Bounds.Low.Sign: >= 0 })
            {
                outside *= HalfPower(atom, power);
            }
            else if (power % 2 == 0 && ((Scalar)atom).IsReal)
            {
                outside *= power % 4 == 0 ? ((Scalar)atom).Pow(power / 2) : Functions.Abs(((Scalar)atom).Pow(power / 2));
            }
            else
            {
                inside *= ((Scalar)atom).Pow(power);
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

    internal override Scalar Slope() => Scalar.One / (2 * (Scalar)this);

    private static Scalar HalfPower(Scalar positive, int power) => positive.Pow(power >> 1) * (power % 2 == 0 ? Scalar.One : new Root(positive));
}
