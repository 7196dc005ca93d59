using System.Numerics;
using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Loops;

/// <summary>Floating point, which only proposes. It uses the four operations alone, so it rounds alike on every machine.</summary>
internal readonly struct FloatField : IField<Complex>
{
    private const double Noise = 1e-36;
    private const double PivotThreshold = 1e-3;
    private const int ProductsInAStep = 64;

    public Complex Zero => Complex.Zero;

    public bool IsZero(Complex x) => x.Real == 0 && x.Imaginary == 0;

    public Complex Settle(Complex x) => Norm(x) < Noise ? Complex.Zero : x;

    public Complex Quotient(Complex x, Complex y) => x * Complex.Conjugate(y) * (1 / Norm(y));

    public Complex Less(Complex x, Complex y, Complex z) => x - (y * z);

    public int Pivot(IReadOnlyList<Complex> elements)
    {
        double largest = elements.Max(Norm);
        return Enumerable.Range(0, elements.Count).FirstOrDefault(j => Norm(elements[j]) >= PivotThreshold * largest);
    }

    public void Charge(int products) => Effort.Spend(1 + (products / ProductsInAStep));

    private static double Norm(Complex x) => (x.Real * x.Real) + (x.Imaginary * x.Imaginary);
}
