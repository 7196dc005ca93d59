using Cvq.Algebra.Scalars;

namespace Cvq.Search.Sampling;

/// <summary>The equation A·x² + B·x + C = 0, in which A and B are not both 0.</summary>
internal sealed record Quadratic(Scalar A, Scalar B, Scalar C)
{
    /// <summary>The roots are real where this is not negative. It is 0 for a linear equation.</summary>
    public Scalar Discriminant { get; } = A.IsZero ? Scalar.Zero : (B * B) - (4 * A * C);

    /// <summary>Null unless it is a polynomial of degree 1 or 2 in x.</summary>
    public static Quadratic? Of(Scalar zero, Symbol x) => zero.IsPolynomialIn(x) && zero.DegreeIn(x) is 1 or 2
        ? new(zero.CoefficientOf(x, 2), zero.CoefficientOf(x, 1), zero.CoefficientOf(x, 0))
        : null;

    public Scalar[] Roots()
    {
        if (A.IsZero)
        {
            return [-C / B];
        }

        var root = Root.Of(Discriminant);
        return [(root - B) / (2 * A), (-root - B) / (2 * A)];
    }
}
