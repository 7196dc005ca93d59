using System.Numerics;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Limits;
using MathNet.Numerics;

namespace Cvq.Search.Loops;

internal static class FloatRoots
{
    /// <summary>The roots of a polynomial with constant coefficients, from the constant up, in floating point; or none.</summary>
    public static ValueList<Complex> Of(ImmutableArray<Scalar> coefficients)
    {
        Effort.Spend((long)coefficients.Length * coefficients.Length * coefficients.Length);
        double[] values = [.. coefficients.Select(coefficient => Enclosure.Of(coefficient, 64).Re.Middle.ToDouble())];
        try
        {
            return values.All(value => Math.Abs(value) < 1e100) && Math.Abs(values[^1]) > 1e-100 ? [.. FindRoots.Polynomial(values)] : [];
        }
        catch (NonConvergenceException)
        {
            return [];
        }
    }
}
