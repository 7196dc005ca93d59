using System.Numerics;
using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Elimination;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Enclosures;
using Cvq.Core.Scalars.Numbers;
using Vector = System.Collections.Generic.List<(int Index, Cvq.Core.Scalars.Scalar Value)>;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// Solves a large system in floating point, rounds, and bounds the error exactly. If a bounded Y has Y − T(Y) ≥ 1/2 then
/// Σ Tⁿ(1) ≤ 2Y, so an X that leaves a residual of norm ε is within 2ε·Y of the sum.
/// </summary>
internal static class RoundedSum
{
    private const int Precision = 128;
    private const long Fine = 1L << 46, Coarse = 1L << 20;
    private const double Largest = 1e15;

    /// <param name="system">1 − T.</param>
    /// <param name="second">T(b).</param>
    /// <param name="staying">T(1).</param>
    public static Bracket? Of(FiniteSystem system, Vector second, Vector staying)
    {
        if (!system.Rows.Append(second).Append(staying).All(row => row.All(element => element.Value.IsConstant))
            || !system.Basis.Terms.All(term => term.Terms is [{ Monomial: var product }] && IsContraction(product)))
        {
            return null;
        }

        var echelon = new Echelon<Complex, FloatField>(default);
        if (system.Order.Any(term => echelon.Add(Floats(system.Rows[term]), term) is not null))
        {
            return null;
        }

        Vector Solve(Vector right, Func<double, Rational> round) => [.. system.Order.Zip(
            echelon.Express(Floats(right)), (term, value) =>
                (term, (Scalar)new ComplexRational(round(value.Real), round(value.Imaginary))))];
        var time = Solve(staying, x => Multiple(x, Coarse));
        if (Residual(system, staying, time) > Rational.Half)
        {
            return null;
        }

        // Many systems have a solution in short fractions, which is then found exactly.
        var simple = Solve(second, x => Order.Searches.Rounding.Simplest(x, 1e-10 * (1 + Math.Abs(x))));
        if (simple.All(element => element.Value.Content().Denominator < Coarse / 16) && Residual(system, second, simple).IsZero)
        {
            return Bracket.Exactly(Predicate.Of(system.Series.First + system.Basis.OperatorOf(simple)));
        }

        var solution = Solve(second, x => Multiple(x, Fine));
        var centre = system.Series.First + RealPart(system.Basis.OperatorOf(solution));
        var slack = (Scalar)(2 * Residual(system, second, solution)) * (Operator.Identity + RealPart(system.Basis.OperatorOf(time)));
        return system.Series.First.IsSelfAdjoint ? Bracket.Between(Predicate.Of(centre - slack), Predicate.Of(centre + slack)) : null;
    }

    // Guards on labels, Pauli letters and shifts have a norm of at most 1. A mode's step has not.
    private static bool IsContraction(Monomial term) => term.Exponent.IsZero && term.Factors.All(factor =>
        factor.Atom is Indicator or Coordinate { IsPauli: true } or Coordinate { Role: Role.Step, Register.Kind: not RegisterKind.Mode });

    private static Operator RealPart(Operator x) => Rational.Half * (x + x.Adjoint());

    private static Rational Multiple(double x, long denominator) => Math.Abs(x) < Largest
        ? new(new BigInteger(Math.Round(x * denominator)), denominator)
        : throw new UnsupportedException("the loop's equation is too near to singular for floating point");

    private static List<(int, Complex)> Floats(Vector vector) =>
        vector.ConvertAll(element => (element.Index, element.Value.AsNumber?.ToComplex()
        ?? Middle(Enclosure.Of(element.Value, Precision))));

    private static Complex Middle(ComplexInterval box) => new(box.Re.Middle.ToDouble(), box.Im.Middle.ToDouble());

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
