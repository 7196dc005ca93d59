using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>A real solution |z|ᵘ·shape(u) of a recurrence, for a root z.</summary>
/// <param name="Growth">log |z|.</param>
/// <param name="Shape">A power of u, times (−1)ᵘ or the cosine or sine of u·arg z.</param>
/// <param name="Excess">Has the sign of |z| − 1.</param>
internal sealed record FundamentalSolution(Scalar Growth, Scalar Shape, Scalar Excess)
{
    public Scalar From(Scalar start) => Exponential.Of(Growth * (Lane.Index - start)) * Shape;
}

/// <summary>The roots of a real polynomial, given by its coefficients from the constant up. The first and the last are not 0.</summary>
internal static class CharacteristicRoots
{
    private const int HighestDegree = 40;

    /// <summary>As many modes as the degree. Roots are in closed form where they are rational or solve a quadratic.</summary>
    public static IEnumerable<FundamentalSolution> Modes(ImmutableArray<Scalar> polynomial, Regime regime)
    {
        if (polynomial.Length > HighestDegree + 1)
        {
            throw new UnsupportedException($"the steps of the walk span more than {HighestDegree} sites");
        }

        var exact = new List<Scalar>();
        foreach (var guess in polynomial.Length > 3 ? RationalRoots.Of(polynomial, regime.Roots) : [])
        {
            while (Divide(polynomial, guess) is { Remainder.IsZero: true } division)
            {
                exact.Add(guess);
                polynomial = division.Quotient;
            }
        }

        var rest = InRadicals(polynomial, regime);
        exact.AddRange(rest ?? []);
        return exact
            .Select((z, j) => OfReal(z, exact.Take(j).Count(other => regime.IsZero(other - z)), regime))
            .Concat(rest is null ? Isolated(polynomial, regime.Roots) : []);
    }

    /// <summary>Division by z − root.</summary>
    public static (ImmutableArray<Scalar> Quotient, Scalar Remainder) Divide(ImmutableArray<Scalar> polynomial, Scalar root)
    {
        var partial = polynomial.ToBuilder();
        for (int j = partial.Count - 2; j >= 0; j--)
        {
            partial[j] += root * partial[j + 1];
        }

        return ([.. partial.Skip(1)], partial[0]);
    }

    private static Scalar[]? InRadicals(ImmutableArray<Scalar> polynomial, Regime regime) => polynomial switch
    {
        [_] => [],
        [var c, var b] => [Fraction.Reduce(-c / b)],
        [var c, var b, var a] when (b * b) - (4 * a * c) is var discriminant && !regime.IsPositive(-discriminant) =>
            [.. new[] { 1, -1 }.Select(sign => Fraction.Reduce(((sign * Root.Of(discriminant)) - b) / (2 * a)))],
        _ => null,
    };

    private static FundamentalSolution OfReal(Scalar z, int earlier, Regime regime)
    {
        int sign = regime.IsPositive(z) ? 1 : -1;
        return new(Log.Of(sign * z), ((Scalar)Lane.Index).Pow(earlier) * Alternation(sign), (sign * z) - 1);
    }

    private static Scalar Alternation(int sign) => sign > 0 ? Scalar.One : Exponential.Phase(Scalar.Pi * Lane.Index);

    private static IEnumerable<FundamentalSolution> Isolated(ImmutableArray<Scalar> polynomial, RootFinder roots) =>
        from root in (polynomial.All(coefficient => coefficient.IsConstant) ? IsolatedRoot.Of(polynomial, roots(polynomial)) : null)
            ?? throw new UnsupportedException("the roots of the walk's recurrence have no closed form")
        let growth = (Scalar)new RootLog(root, isAngle: false)
        let angle = (Scalar)new RootLog(root, isAngle: true) * Lane.Index
        from shape in root.Sign == 0 ? new[] { Functions.Cos(angle), Functions.Sin(angle) } : [Alternation(root.Sign)]
        select new FundamentalSolution(growth, shape, growth);
}
