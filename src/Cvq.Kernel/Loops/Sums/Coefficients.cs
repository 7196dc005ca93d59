using Cvq.Algebra.Scalars;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>A polynomial in z, by rising powers. Its coefficients are scalars, or the symbols of operators.</summary>
public sealed class Coefficients(IEnumerable<Scalar> values)
{
    public ImmutableArray<Scalar> Values { get; } =
        [.. values.Select(Fraction.Reduce).Reverse().SkipWhile(value => value.Vanishes).Reverse()];

    public int Degree => Values.Length - 1;

    /// <summary>At most one of the two may hold operators.</summary>
    public static Coefficients operator *(Coefficients x, Coefficients y) => x.Times(y, x.Values.Length + y.Values.Length);

    /// <summary>The first few coefficients of a product.</summary>
    public Coefficients Times(Coefficients other, int count) => new(Enumerable.Range(0, count).Select(n =>
        Scalar.Sum(Values.Take(n + 1).Select((value, j) => n - j <= other.Degree ? value * other.Values[n - j] : Scalar.Zero))));

    public Scalar At(Scalar z) => Fraction.Reduce(Values.Reverse().Aggregate(Scalar.Zero, (sum, value) => (sum * z) + value));

    /// <summary>λ^degree·p(1/λ), for a degree no less than its own.</summary>
    public Scalar AtInverse(Scalar lambda, int degree) =>
        Fraction.Reduce(Values.Aggregate(Scalar.Zero, (sum, value) => (sum * lambda) + value) * lambda.Pow(degree - Degree));

    /// <summary>p(z)/(1 − λz), where that leaves no remainder.</summary>
    public Coefficients Deflate(Scalar lambda)
    {
        var quotient = new List<Scalar>();
        foreach (var value in Values.Take(Degree))
        {
            quotient.Add(quotient.Count == 0 ? value : value + (lambda * quotient[^1]));
        }

        return new(quotient);
    }

    /// <summary>p(z) − a·q(z).</summary>
    public Coefficients Less(Scalar a, Coefficients q) => new(Enumerable.Range(0, Math.Max(Degree, q.Degree) + 1)
        .Select(j => (j <= Degree ? Values[j] : Scalar.Zero) - (j <= q.Degree ? a * q.Values[j] : Scalar.Zero)));
}
