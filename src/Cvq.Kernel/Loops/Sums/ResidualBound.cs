using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using SparseVector = Cvq.Syntax.Collections.ValueList<(int Index, Cvq.Algebra.Scalars.Scalar Value)>;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// Bounds the error of a rounded solution of a large system, exactly. If a bounded Y has Y − T(Y) ≥ 1/2 then
/// Σ Tⁿ(1) ≤ 2Y, so an X that leaves a residual of norm ε is within 2ε·Y of the sum.
/// </summary>
public static class ResidualBound
{
    private const int Precision = 128;

    /// <summary>Whether the system's coefficients are constants, and its terms have a norm of at most 1.</summary>
    public static bool Suits(FiniteSystem system) =>
        system.Rows.Append(system.Second).Append(system.Staying).All(row => row.All(element => element.Value.IsConstant))
        && system.Terms.All(term => term.Terms is [{ Monomial: var product }] && IsContraction(product));

    /// <param name="system">1 − T.</param>
    /// <param name="time">Y − 1, which nearly solves (1 − T)y = T(1).</param>
    /// <param name="solution">X − b, which nearly solves (1 − T)x = T(b). If it does so exactly, the sum is exact.</param>
    public static SumBound? Sum(FiniteSystem system, SparseVector time, SparseVector solution)
    {
        using var inference = new Inference(Rule.ResidualBound, time, solution);
        var series = inference.Use(system).Series;
        bool areVectors =
            time.Concat(solution).All(each => each.Index >= 0 && each.Index < system.Rows.Count && each.Value.AsNumber is not null);
        if (!areVectors || !Suits(system) || Residual(system, system.Staying, time) > Rational.Half)
        {
            return null;
        }

        var residual = Residual(system, system.Second, solution);
        if (residual.IsZero)
        {
            return new(inference, series, Predicate.Of(series.First + system.OperatorOf(solution)));
        }

        var centre = series.First + RealPart(system.OperatorOf(solution));
        var slack = (Scalar)(2 * residual) * (Operator.Identity + RealPart(system.OperatorOf(time)));
        return series.First.IsSelfAdjoint ? new(inference, series, Predicate.Of(centre - slack), Predicate.Of(centre + slack)) : null;
    }

    // Guards on labels, Pauli letters and shifts have a norm of at most 1. A mode's step has not.
    private static bool IsContraction(Monomial term) => term.Exponent.IsZero && term.Factors.All(factor =>
        factor.Atom is Indicator or Coordinate { IsPauli: true } or Coordinate { Role: Role.Step, Register.Kind: not RegisterKind.Mode });

    private static Operator RealPart(Operator x) => Rational.Half * (x + x.Adjoint());

    // A bound on the norm of right − (1 − T)x: the sum of the sizes of its coefficients.
    private static Rational Residual(FiniteSystem system, SparseVector right, SparseVector x)
    {
        var products = x.Where(element => !element.Value.IsZero)
            .SelectMany(element => system.Rows[element.Index].Select(entry => (entry.Index, Value: -element.Value * entry.Value)));
        var size = products.Concat(right)
            .GroupBy(element => element.Index, element => element.Value)
            .Select(group => Enclosure.Of(Scalar.Sum(group), Precision))
            .Aggregate((Interval)0, (sum, box) => sum + box.Re.Abs() + box.Im.Abs());
        return size.IsBounded
            ? size.Upper.Round(Interval.LeastPrecision, Rounding.Up).ToRational()
            : throw new UnsupportedException("a coefficient of the loop's equation has no enclosure");
    }
}
