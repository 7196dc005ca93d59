using System.Numerics;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Enclosures;
using Cvq.Core.Scalars.Numbers;
using Vector = System.Collections.Generic.List<(int Index, Cvq.Core.Scalars.Scalar Value)>;

namespace Cvq.Core.Logic.Loops.Searches;

/// <summary>Proposes solutions of (1 − T)x = y, found in floating point and rounded.</summary>
internal sealed class FloatSolver(FiniteSystem system, Echelon<Complex, FloatField> echelon)
{
    private const int Precision = 128;
    private const long FineGrid = 1L << 46, CoarseGrid = 1L << 20;
    private const double Largest = 1e15;

    /// <summary>Null if the system seems to be singular.</summary>
    public static FloatSolver? Of(FiniteSystem system)
    {
        var echelon = new Echelon<Complex, FloatField>(default);
        return system.Order.Any(term => echelon.Add(Floats(system.Rows[term]), term) is not null) ? null : new(system, echelon);
    }

    public Vector Coarse(Vector right) => Solve(right, x => Multiple(x, CoarseGrid));

    public Vector Fine(Vector right) => Solve(right, x => Multiple(x, FineGrid));

    /// <summary>Many systems have a solution in short fractions. Null if this one seems not to.</summary>
    public Vector? Short(Vector right) => Solve(right, x => Order.Searches.Rounding.Simplest(x, 1e-10 * (1 + Math.Abs(x)))) is var simple
        && simple.All(element => element.Value.Content().Denominator < CoarseGrid / 16) ? simple : null;

    private static Rational Multiple(double x, long denominator) => Math.Abs(x) < Largest
        ? new(new BigInteger(Math.Round(x * denominator)), denominator)
        : throw new UnsupportedException("the loop's equation is too near to singular for floating point");

    private static List<(int, Complex)> Floats(Vector vector) =>
        vector.ConvertAll(element => (element.Index, element.Value.AsNumber?.ToComplex()
        ?? Middle(Enclosure.Of(element.Value, Precision))));

    private static Complex Middle(ComplexInterval box) => new(box.Re.Middle.ToDouble(), box.Im.Middle.ToDouble());

    private Vector Solve(Vector right, Func<double, Rational> round) => [.. system.Order.Zip(
        echelon.Express(Floats(right)), (term, value) => (term, (Scalar)new ComplexRational(round(value.Real), round(value.Imaginary))))];
}
