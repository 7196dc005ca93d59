using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Search.Sampling;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using MathNet.Numerics.LinearAlgebra;

namespace Cvq.Search.Witnesses.Spectra;

/// <summary>½ξᵀAξ + bᵀξ + c in floating point, for ξ = (q₀, p₀, q₁, p₁, …).</summary>
internal sealed record QuadraticEnergy(IReadOnlyList<Register> Modes, Matrix<double> A, Vector<double> B, double C)
{

    /// <summary>Null unless the symbol is of this form.</summary>
    public static QuadraticEnergy? Of(Scalar symbol, IReadOnlyList<Register> modes)
    {
        var terms = new Operator(symbol).Summands();
        if (modes.Any(mode => mode.Kind != RegisterKind.Mode) || !terms.TrueForAll(term => IsQuadratic(term.Part)))
        {
            return null;
        }

        Effort.Spend((long)modes.Count * modes.Count * modes.Count);
        var places = Places.Of([.. OperatorTerms.QuadraturesOf(modes)]);
        var (a, b, c) = (Matrix<double>.Build.Dense(places.Count, places.Count), Vector<double>.Build.Dense(places.Count), 0.0);
        foreach (var (part, coefficient) in terms)
        {
            double value = Approximation.Of(coefficient).Real;
            switch (part.Factors.SelectMany(factor => Enumerable.Repeat(places[(Coordinate)factor.Atom], factor.Power)).ToList())
            {
                case [var i, var j]:
                    a[i, j] += value;
                    a[j, i] += value;
                    break;
                case [var i]:
                    b[i] = value;
                    break;
                default:
                    c = value;
                    break;
            }
        }

        return new(modes, a, b, c);
    }

    /// <summary>The mean in a state with that centre and covariance.</summary>
    public double Mean(Vector<double> centre, Matrix<double> covariance) =>
        ((centre.DotProduct(A * centre) + A.PointwiseMultiply(covariance).RowSums().Sum()) / 2) + B.DotProduct(centre) + C;

    private static bool IsQuadratic(Monomial part) => part.IsProductOf(OperatorTerms.IsQuadrature) && part.Degree() <= 2;
}
