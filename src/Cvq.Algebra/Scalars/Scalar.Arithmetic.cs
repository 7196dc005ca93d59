using Cvq.Algebra.Numbers;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Scalars;

public sealed partial class Scalar
{
    public static Scalar operator -(Scalar x) =>
        new(ImmutableArray.CreateRange(x.Terms, term => new Term(-term.Coefficient, term.Monomial)));

    public static Scalar operator +(Scalar x, Scalar y)
    {
        if (x.IsZero || y.IsZero)
        {
            return x.IsZero ? y : x;
        }

        Effort.Spend(1 + ((x.Terms.Length + y.Terms.Length) / 8));
        var sum = ImmutableArray.CreateBuilder<Term>(x.Terms.Length + y.Terms.Length);
        for (int i = 0, j = 0; i < x.Terms.Length || j < y.Terms.Length;)
        {
            int order = i == x.Terms.Length ? 1 : j == y.Terms.Length ? -1 : Monomial.Compare(x.Terms[i].Monomial, y.Terms[j].Monomial);
            var term = order < 0 ? x.Terms[i++]
                : order > 0 ? y.Terms[j++]
                : new Term(x.Terms[i].Coefficient + y.Terms[j++].Coefficient, x.Terms[i++].Monomial);
            if (!term.Coefficient.IsZero)
            {
                sum.Add(term);
            }
        }

        return new(sum.Count == sum.Capacity ? sum.MoveToImmutable() : sum.ToImmutable());
    }

    public static Scalar operator -(Scalar x, Scalar y) => x + -y;

    public static Scalar operator *(Scalar x, Scalar y)
    {
        if (x.IsZero || y.IsOne)
        {
            return x;
        }

        if (y.IsZero || x.IsOne)
        {
            return y;
        }

        // Long numbers cost more, by the product of their lengths.
        long first = x.LongestCoefficient(), second = y.LongestCoefficient();
        Effort.Spend((long)x.Terms.Length * y.Terms.Length * (1 + ((first + second) / 256) + (first * second / 65_536)));
        if ((x.AsNumber ?? y.AsNumber) is { } number)
        {
            var scaled = x.AsNumber is null ? x : y;
            return new(ImmutableArray.CreateRange(scaled.Terms, (term, by) => new Term(term.Coefficient * by, term.Monomial), number));
        }

        var product = new TermSum();
        foreach (var left in x.Terms)
        {
            Effort.Spend(0);
            foreach (var right in y.Terms)
            {
                MonomialProduct.AddTo(product, left.Coefficient * right.Coefficient, left.Monomial, right.Monomial);
            }
        }

        return product.ToScalar();
    }

    /// <summary>x/y, wherever y is not 0. That it is not is for the caller to show.</summary>
    public static Scalar operator /(Scalar x, Scalar y) => x * Reciprocal.Of(y);

    public static Scalar Sum(IEnumerable<Scalar> summands)
    {
        var sum = new TermSum();
        foreach (var summand in summands)
        {
            sum.Add(summand);
        }

        return sum.ToScalar();
    }

    /// <summary>Stops at the first 0, so that a guard keeps the later factors from being evaluated.</summary>
    public static Scalar Product(IEnumerable<Scalar> factors)
    {
        var product = One;
        foreach (var factor in factors)
        {
            product *= factor;
            if (product.IsZero)
            {
                break;
            }
        }

        return product;
    }

    public Scalar Pow(int exponent)
    {
        var result = One;
        var square = exponent < 0 ? Reciprocal.Of(this) : this;
        for (long rest = Math.Abs((long)exponent); rest > 0; rest >>= 1)
        {
            result = rest % 2 == 1 ? result * square : result;
            square = rest > 1 ? square * square : square;
        }

        return result;
    }

    public Scalar RealPart() => (this + Conjugate()) * Rational.Half;

    public Scalar ImaginaryPart() => (this - Conjugate()) * new ComplexRational(0, -Rational.Half);

    private int LongestCoefficient()
    {
        int longest = 0;
        foreach (var (coefficient, _) in Terms)
        {
            longest = Math.Max(longest, coefficient.Re.Size + coefficient.Im.Size);
        }

        return longest;
    }
}
