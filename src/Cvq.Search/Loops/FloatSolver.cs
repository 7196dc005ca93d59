using System.Numerics;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Loops.Sums;
using Cvq.Search.Numerics;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using SparseVector = Cvq.Syntax.Collections.ValueList<(int Index, Cvq.Algebra.Scalars.Scalar Value)>;

namespace Cvq.Search.Loops;

/// <summary>Proposes solutions of (1 − T)x = y, found in floating point and rounded.</summary>
internal sealed class FloatSolver(ValueList<int> order, Echelon<Complex, FloatField> echelon)
{
    private const int Precision = 128;
    private const long FineGrid = 1L << 46, CoarseGrid = 1L << 20;
    private const double Largest = 1e15;

    /// <summary>Null if the system seems to be singular.</summary>
    public static FloatSolver? Of(FiniteSystem system, ValueList<int> order)
    {
        var echelon = new Echelon<Complex, FloatField>(default);
        return order.Any(term => echelon.Add(Floats(system.Rows[term]), term) is not null) ? null : new(order, echelon);
    }

    public SparseVector Coarse(SparseVector right) => Solve(right, x => Multiple(x, CoarseGrid));

    public SparseVector Fine(SparseVector right) => Solve(right, x => Multiple(x, FineGrid));

    /// <summary>Many systems have a solution in short fractions. Null if this one seems not to.</summary>
    public SparseVector? Short(SparseVector right) =>
        Solve(right, x => Rationalisation.Simplest(x, 1e-10 * (1 + Math.Abs(x)))) is var simple
        && simple.All(element => element.Value.Content().Denominator < CoarseGrid / 16) ? simple : default(SparseVector?);

    private static Rational Multiple(double x, long denominator) => Math.Abs(x) < Largest
        ? new(new BigInteger(Math.Round(x * denominator)), denominator)
        : throw new UnsupportedException("the loop's equation is too near to singular for floating point");

    private static List<(int, Complex)> Floats(SparseVector vector) =>
        [.. vector.Select(element => (element.Index, element.Value.AsNumber?.ToComplex()
        ?? Middle(Enclosure.Of(element.Value, Precision))))];

    private static Complex Middle(ComplexInterval box) => new(box.Re.Middle.ToDouble(), box.Im.Middle.ToDouble());

    private SparseVector Solve(SparseVector right, Func<double, Rational> round) => [.. order.Zip(
        echelon.Express(Floats(right)), (term, value) => (term, (Scalar)new ComplexRational(round(value.Real), round(value.Imaginary))))];
}
