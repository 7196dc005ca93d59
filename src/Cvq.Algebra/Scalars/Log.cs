using Cvq.Algebra.Numbers;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The natural logarithm of a positive real.</summary>
public sealed class Log : Atom
{
    private Log(Scalar argument)
        : base("log", argument)
    {
    }

    public Scalar Argument => Arguments[0];

    internal override bool IsTotal => HasPositiveRationalArguments;

    internal override IEnumerable<Inequality> Needs => [Inequality.Positive(Argument)];

    /// <summary>log x, with plainly positive factors split off: log(12·e^r·x) = 2 log 2 + log 3 + r + log x.</summary>
    public static Scalar Of(Scalar x)
    {
        if (x.HasIndicator)
        {
            return Piecewise.Lift(x, Of);
        }

        if (x.IsZero || x.AsRational?.Sign < 0)
        {
            throw new UndefinedException("the logarithm of a number that is not positive");
        }

        var content = x.Content();
        var sum = Scalar.Sum(Factorisation.Of(content).Select(factor => factor.Power * (Scalar)new Log((Rational)factor.Base)));
        x *= Rational.One / content;
        if (x.Terms is not [var (coefficient, monomial)] || !coefficient.IsOne || !monomial.Exponent.IsReal)
        {
            return sum + new Log(x);
        }

        var rest = Scalar.One;
        foreach (var (atom, power) in monomial.Factors)
        {
            if (atom is Pi or Symbol { Bounds.Low.Sign: >= 0 })
            {
                sum += power * (Scalar)new Log(atom);
            }
            else if (atom is Root root && root.Radicand.IsReal)
            {
                sum += Of(root.Radicand) * Rational.Half;
            }
            else
            {
                rest *= Monomial.Of(atom, power);
            }
        }

        return sum + monomial.Exponent + (rest.IsOne ? Scalar.Zero : OfProduct(rest.Terms[0].Monomial));
    }

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(arguments[0]);

    internal override ComplexInterval Enclose(Enclosure within) => within.Of(Argument).Re.Log();

    internal override Scalar Slope() => Scalar.One / Argument;

    // log(1/x) = −log x, so that both spellings meet.
    private static Scalar OfProduct(Monomial product) => product.Factors switch
    {
        [(Reciprocal reciprocal, 1)] => -Of(reciprocal.Divisor),
        [(var atom, -1)] => -Of(atom),
        _ => new Log(product),
    };
}
