using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Numerics;
using Cvq.Search.Order.Quadratics;
using Cvq.Search.Sampling;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>Finds theorems A − λ ≥ 0, with λ a number as high as can be had.</summary>
internal static class SpectralFloors
{
    private const int MostStates = 128;
    private const int MostSummands = 32;
    private const int Labels = 16;
    private const int Samples = 64;
    private const double Spacing = 0.125;

    public static Positivity? Of(Operator a, Facts facts, PositivitySearch next) =>
        Effort.Attempt(Shares.SpectralFloor, () => QuadraticForms.Floor(a, facts)).Value
        ?? OfTwoValued(a, facts)
        ?? Effort.Attempt(
            Shares.SpectralFloor,
            () => Guesses(a, facts).Distinct().Select(floor => next(a - new Operator(floor), facts)).FirstTheorem()).Value;

    /// <summary>A² = μA + ρ makes (A − μ/2)² a number. So it is for one qubit, for anticommuting strings and for projectors.</summary>
    public static Positivity? OfTwoValued(Operator a, Facts facts) => Effort.Attempt(Shares.SpectralFloor, () =>
    {
        var summands = a.Summands();
        bool isLong = summands.Count > MostSummands
            && !summands.Skip(1).All(term => OperatorTerms.Anticommute(summands[0].Part, term.Part));
        if (isLong || summands.Any(term => term.Part.IsProductOf(OperatorTerms.IsQuadrature)))
        {
            return null;
        }

        var square = a * a;
        var (part, coefficient) = summands.OrderBy(term => !term.Coefficient.IsConstant).First();
        var mu = SparseMatrix.Quotient(
            Scalar.Sum(square.Summands().Where(term => term.Part.Equals(part)).Select(term => term.Coefficient)), coefficient);
        var rho = square - (mu * a);
        if (!rho.WithoutConstant().Vanishes)
        {
            return null;
        }

        var constant = (rho - rho.WithoutConstant()).Symbol;
        Scalar Radius()
        {
            if (constant.IsZero)
            {
                return OperatorTerms.Modulus(mu / 2);
            }

            return summands.Count == 1 && mu.IsZero
                ? OperatorTerms.Modulus(coefficient)
                : Root.Of(Fraction.Reduce(constant + (mu * mu / 4)));
        }

        return Positivity.Norm(a - new Operator(mu / 2), Radius(), facts);
    }).Value;

    private static IEnumerable<Scalar> Guesses(Operator a, Facts facts)
    {
        var diagonal = Spectrum.DiagonaliseInfinite([a.Symbol], facts, keepQudits: true)?[0];
        if (diagonal is not null && diagonal.Symbols.All(symbol => symbol is Coordinate) && Least(new(diagonal), facts) is { } least)
        {
            yield return Rationalisation.Simplest(least, 1e-9 * (1 + Math.Abs(least)));
            yield return Rationalisation.Simplest(least - (1e-7 * (1 + Math.Abs(least))), 1e-8);
        }

        if (!a.Registers.Any(register => register.IsFinite) && !a.Coordinates().Any(coordinate => coordinate.Role == Role.Step))
        {
            var symbol = diagonal ?? a.Symbol;
            yield return symbol.Substitute(new Operator(symbol).Coordinates().ToDictionary(Symbol (x) => x, _ => Scalar.Zero));
        }

        yield return Scalar.Zero;
    }

    // The least eigenvalue over the first few labels, and along one line through the quadratures.
    private static double? Least(Operator diagonal, Facts facts)
    {
        var axes = diagonal.Coordinates().Where(coordinate => !coordinate.IsQuadrature).Select(coordinate => coordinate.Register).Distinct()
            .Select(register => register.IsFinite
                ? Axis.Whole(register)
                : Axis.Range(register, register.Kind == RegisterKind.Mode ? 0 : -Labels, Labels))
            .ToList();
        if (axes.Aggregate(1.0, (states, axis) => states * axis.Labels.Length) > MostStates)
        {
            return null;
        }

        var matrix = OperatorMatrix.Of(diagonal, axes, facts);
        int reach = diagonal.Coordinates().Any(coordinate => coordinate.IsQuadrature) ? Samples : 0;
        double least = Enumerable.Range(-reach, (2 * reach) + 1).Min(step =>
            Floats.LeastEigenvalue(matrix.Dimension, matrix.Entries, value => Approximation.Of(value, _ => step * Spacing)));
        return Approximation.IsFinite(least) ? least : null;
    }
}
