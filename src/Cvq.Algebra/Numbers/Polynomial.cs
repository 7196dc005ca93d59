using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;

namespace Cvq.Algebra.Numbers;

/// <summary>A polynomial in one variable over the rationals.</summary>
public sealed class Polynomial
{
    private readonly Rational[] coefficients;

    /// <param name="coefficients">The coefficients of 1, x, x², and so on.</param>
    public Polynomial(IEnumerable<Rational> coefficients) =>
        this.coefficients = [.. coefficients.Reverse().SkipWhile(c => c.IsZero).Reverse()];

    /// <summary>The degree; −1 for the zero polynomial.</summary>
    public int Degree => coefficients.Length - 1;

    /// <summary>Cauchy's bound: every root is smaller than this in size.</summary>
    public Rational RootBound => 2 + coefficients.Select(c => (c / Leading).Abs().Floor()).DefaultIfEmpty().Max();

    private Rational Leading => coefficients[Degree];

    public static Polynomial operator *(Polynomial x, Polynomial y)
    {
        var product = new Rational[x.coefficients.Length + y.coefficients.Length];
        for (int i = 0; i <= x.Degree; i++)
        {
            Effort.Spend(y.coefficients.Length);
            for (int j = 0; j <= y.Degree; j++)
            {
                product[i + j] += x.coefficients[i] * y.coefficients[j];
            }
        }

        return new(product);
    }

    public int SignAt(Rational x)
    {
        Rational value = 0;
        for (int i = Degree; i >= 0; i--)
        {
            value = (value * x) + coefficients[i];
            Effort.Spend(1 + (value.Size / 16));
        }

        return value.Sign;
    }

    /// <summary>p, p′, and then the negated remainders of Euclid's algorithm, each up to a positive factor.</summary>
    public IReadOnlyList<Polynomial> SturmChain()
    {
        List<Polynomial> chain = [this];
        for (var next = new Polynomial(coefficients.Select((c, i) => c * i).Skip(1)); next.Degree >= 0;)
        {
            chain.Add(next);
            var rest = chain[chain.Count - 2].Remainder(next);
            next = new(rest.coefficients.Select(c => -c / rest.Leading.Abs()));
        }

        return chain;
    }

    private Polynomial Remainder(Polynomial divisor)
    {
        Rational[] rest = [.. coefficients];
        for (int shift = Degree - divisor.Degree; shift >= 0; shift--)
        {
            var factor = rest[shift + divisor.Degree] / divisor.Leading;
            Effort.Spend(divisor.coefficients.Length * (1L + (factor.Size / 8)));
            for (int i = 0; i <= divisor.Degree; i++)
            {
                rest[shift + i] -= factor * divisor.coefficients[i];
            }
        }

        return new(rest);
    }
}
