using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The greatest integer that is not above a real.</summary>
public sealed class Floor : Atom
{
    private Floor(Scalar argument)
        : base("floor", argument)
    {
    }

    public Scalar Argument => Arguments[0];

    public override bool IsInteger => true;

    /// <summary>⌊x⌋, with whole parts taken outside: ⌊x + k⌋ = ⌊x⌋ + k. This is how periodic functions lose their periods.</summary>
    public static Scalar Of(Scalar x)
    {
        if (x.HasIndicator)
        {
            return Piecewise.Lift(x, Of);
        }

        var whole = WholePart(x);
        var rest = x - whole;
        return rest.AsRational is not null ? whole
            : rest.IsConstant && OfConstant(rest) is { } value ? whole + (Rational)value
            : whole + new Floor(rest);
    }

    public override Scalar With(ImmutableArray<Scalar> arguments) => Of(arguments[0]);

    internal override ComplexInterval Enclose(Enclosure within) => within.Of(Argument).Re.Floor();

    /// <summary>The whole multiples of the terms that are integers by their form.</summary>
    internal static Scalar WholePart(Scalar x) =>
        Scalar.Sum(x.Terms.Where(term => term.Monomial.IsInteger)
            .Select(term => (Rational)term.Coefficient.Re.Floor() * (Scalar)term.Monomial));

    // Bisection on exact signs. It gives up on a constant that cannot be told from an integer.
    private static BigInteger? OfConstant(Scalar x)
    {
        BigInteger low = -1, high = 1;
        while (Sign.OfConstant(x - (Rational)low) < 0 || Sign.OfConstant(x - (Rational)high) >= 0)
        {
            Effort.Spend(1 + ((Rational)high).Size);
            (low, high) = (low * 16, high * 16);
        }

        while (high - low > 1)
        {
            var middle = (low + high) >> 1;
            (low, high) = Sign.OfConstant(x - (Rational)middle) >= 0 ? (middle, high) : (low, middle);
        }

        return Sign.OfConstant(x - (Rational)low) >= 0 && Sign.OfConstant(x - (Rational)high) < 0 ? low : null;
    }
}
