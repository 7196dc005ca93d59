using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

/// <summary>The signs that a value may have. All three together say nothing, not even that it is real.</summary>
[Flags]
public enum SignSet
{
    Negative = 1,
    Zero = 2,
    Positive = 4,
    Any = Negative | Zero | Positive,
}

/// <summary>Ranges that are stated of some forms, beyond the symbols' own bounds.</summary>
public interface IStatedRanges
{
    /// <summary>What is stated of exactly this form.</summary>
    Extent ExtentOf(Scalar form);
}

/// <summary>What the rule of signs and the stated ranges show at a glance.</summary>
public static class PlainSigns
{
    public static SignSet Of(Scalar x, IStatedRanges? stated = null)
    {
        if (x.AsNumber is { } number)
        {
            return number.IsReal ? Of(number.Re.Sign) : SignSet.Any;
        }

        var signs = SignSet.Zero;
        for (int i = 0; i < x.Terms.Length && signs != SignSet.Any; i++)
        {
            signs = Sum(signs, Of(x.Terms[i], stated));
        }

        if (signs is SignSet.Positive or SignSet.Negative)
        {
            return signs;
        }

        if (x.IsConstant)
        {
            return x.IsReal && Sign.OfConstant(x) is { } sign ? Of(sign) : signs;
        }

        // x = scale·form + offset is 0 where the form is −offset/scale.
        var offset = x.CoefficientOf(Monomial.One).Re;
        var scale = (x - offset).SignedContent();
        return signs & Of(ExtentOf((x - offset) * (1 / scale), stated).Normalise(-offset / scale, 1 / scale));
    }

    public static bool Meet(this SignSet signs, bool isStrict) => (signs & (isStrict ? ~SignSet.Positive : SignSet.Negative)) == 0;

    /// <summary>An extent that holds every real with one of the signs.</summary>
    public static Extent ToExtent(this SignSet signs) =>
        signs.Meet(isStrict: false) ? new(0, signs.HasFlag(SignSet.Zero), null, false)
        : signs.HasFlag(SignSet.Positive) ? default
        : new(null, false, 0, signs.HasFlag(SignSet.Zero));

    public static bool IsReal(Atom atom) => atom is not (Root or Erf) || atom.Arguments[0].IsReal;

    private static Extent ExtentOf(Scalar form, IStatedRanges? stated) => stated?.ExtentOf(form) ?? form.AsSymbol?.Bounds ?? default;

    private static SignSet Of(int sign) => (SignSet)(1 << (sign + 1));

    private static SignSet Of(Extent extent) => (extent.Low?.Sign >= 0 ? 0 : SignSet.Negative)
        | (extent.Contains(0) ? SignSet.Zero : 0)
        | (extent.High?.Sign <= 0 ? 0 : SignSet.Positive);

    private static SignSet Of(Term term, IStatedRanges? stated)
    {
        Effort.Spend();
        var (coefficient, monomial) = term;
        if (!coefficient.IsReal || !(monomial.Exponent.IsZero || monomial.Exponent.IsReal))
        {
            return SignSet.Any;
        }

        var signs = Of(coefficient.Re.Sign);
        foreach (var (atom, power) in monomial.Factors)
        {
            if (!IsReal(atom))
            {
                return SignSet.Any;
            }

            var own = Of(atom, stated) & (power < 0 ? ~SignSet.Zero : SignSet.Any);
            signs = Product(signs, power % 2 == 0 ? Product(own, own) & ~SignSet.Negative : own);
        }

        return signs;
    }

    private static SignSet Of(Atom atom, IStatedRanges? stated) => atom switch
    {
        Symbol => Of(ExtentOf(atom, stated)),
        Root root => Of(root.Radicand, stated) & ~SignSet.Negative,
        Reciprocal reciprocal => Of(reciprocal.Divisor, stated) & ~SignSet.Zero,
        Log log => Of(Fraction.Reduce(log.Argument - 1), stated),
        Erf erf => Of(erf.Argument, stated),
        Floor floor => Of(floor.Argument, stated) is var signs && signs.HasFlag(SignSet.Positive) ? signs | SignSet.Zero : signs,
        Indicator => SignSet.Zero | SignSet.Positive,
        _ => atom.IsPositive ? SignSet.Positive : SignSet.Any,
    };

    private static SignSet Sum(SignSet x, SignSet y) => (x | y).HasFlag(SignSet.Negative | SignSet.Positive)
        ? SignSet.Any
        : ((x | y) & ~SignSet.Zero) | (x & y);

    private static SignSet Product(SignSet x, SignSet y) =>
        ((x | y) & SignSet.Zero)
        | (x.HasFlag(SignSet.Positive) ? y : 0)
        | (x.HasFlag(SignSet.Negative) && y.HasFlag(SignSet.Positive) ? SignSet.Negative : 0)
        | (x.HasFlag(SignSet.Negative) && y.HasFlag(SignSet.Negative) ? SignSet.Positive : 0);
}
