using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Enclosures;
using Cvq.Core.Scalars.Numbers;
using Vector = System.Collections.Generic.List<(int Index, Cvq.Core.Scalars.Scalar Value)>;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// Bounds the error of a rounded solution of a large system, exactly. If a bounded Y has Y − T(Y) ≥ 1/2 then
/// Σ Tⁿ(1) ≤ 2Y, so an X that leaves a residual of norm ε is within 2ε·Y of the sum.
/// </summary>
internal static class RoundedSum
{
    private const int Precision = 128;

    /// <param name="system">1 − T.</param>
    /// <param name="second">T(b).</param>
    /// <param name="staying">T(1).</param>
    public static Bracket? Of(FiniteSystem system, Vector second, Vector staying)
    {
        if (!system.Rows.Append(second).Append(staying).All(row => row.All(element => element.Value.IsConstant))
            || !system.Basis.Terms.All(term => term.Terms is [{ Monomial: var product }] && IsContraction(product))
            || FloatSolver.Of(system) is not { } solver)
        {
            return null;
        }

        var time = solver.Coarse(staying);
        if (Residual(system, staying, time) > Rational.Half)
        {
            return null;
        }

        if (solver.Short(second) is { } simple && Residual(system, second, simple).IsZero)
        {
            return Bracket.Exactly(Predicate.Of(system.Series.First + system.Basis.OperatorOf(simple)));
        }

        var solution = solver.Fine(second);
        var centre = system.Series.First + RealPart(system.Basis.OperatorOf(solution));
        var slack = (Scalar)(2 * Residual(system, second, solution)) * (Operator.Identity + RealPart(system.Basis.OperatorOf(time)));
        return system.Series.First.IsSelfAdjoint ? Bracket.Between(Predicate.Of(centre - slack), Predicate.Of(centre + slack)) : null;
    }

    // Guards on labels, Pauli letters and shifts have a norm of at most 1. A mode's step has not.
    private static bool IsContraction(Monomial term) => term.Exponent.IsZero && term.Factors.All(factor =>
        factor.Atom is Indicator or Coordinate { IsPauli: true } or Coordinate { Role: Role.Step, Register.Kind: not RegisterKind.Mode });

    private static Operator RealPart(Operator x) => Rational.Half * (x + x.Adjoint());

    // A bound on the norm of right − (1 − T)x: the sum of the sizes of its coefficients.
    private static Rational Residual(FiniteSystem system, Vector right, Vector x)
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
