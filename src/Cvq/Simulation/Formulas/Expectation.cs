using System.Numerics;
using Cvq.Simulation.Waves;
using MathNet.Numerics.Distributions;
using static Cvq.Simulation.Formulas.Operand;

namespace Cvq.Simulation.Formulas;

/// <summary>Tr(Aρ), term by term, and within a term for each set of entangled registers apart. It draws nothing.</summary>
internal static class Expectation
{
    /// <summary>What multiplies <c>inf</c> counts as 0 up to here, which is above what cutoffs and rounding leave.</summary>
    private const double Vanishing = 1e-10;

    public static double Real(Operand operand, Budget budget)
    {
        var (mean, size) = Sum(operand, budget);
        return Math.Abs(mean.Imaginary) <= 1e-4 * size + Vanishing
            ? mean.Real
            : throw new FormatException("The mean is not real, so the operator is not self-adjoint. Add its adjoint to it.");
    }

    public static Complex Of(Operand operand, Budget budget) => Sum(operand, budget).Mean;

    private static (Complex Mean, double Size) Sum(Operand operand, Budget budget)
    {
        Complex finite = 0, infinite = 0;
        double size = 0, scale = 0;
        foreach (var monomial in Algebra.Expand(operand))
        {
            var term = Rules.Times(monomial.Coefficient, Product(monomial.Factors, budget));
            if (monomial.IsInfinite)
            {
                (infinite, scale) = (infinite + term, Math.Max(scale, monomial.Coefficient.Magnitude));
            }
            else
            {
                (finite, size) = (finite + term, size + term.Magnitude);
            }
        }

        return !Complex.IsFinite(finite + infinite) ? throw Reader.Undefined()
            : Math.Abs(infinite.Real) > Vanishing * scale ? (infinite.Real * double.PositiveInfinity, size)
            : (finite, size);
    }

    // A guard and what it guards share a register, so they are never taken apart.
    private static Complex Product(IReadOnlyList<Operand> factors, Budget budget) =>
        Application.Cluster(factors, site => site.Group!)
            .Aggregate(Complex.One, (product, cluster) => product * Entangled(cluster, budget));

    private static Complex Entangled(List<Operand> factors, Budget budget)
    {
        if (Wick.Mean(factors) is { } moment)
        {
            return moment;
        }

        // On a grid, n = (x² + y² − 1)/2 for its own quadratures takes one Fourier transform and no Hermite functions.
        if (factors is [Label { Site: { Group: Wave, Axis: { IsGrid: true, Angle: var phi } } mode }])
        {
            Linear x = new([new(mode, Math.Cos(phi), Math.Sin(phi))], 0), y = new([new(mode, -Math.Sin(phi), Math.Cos(phi))], 0);
            return (Entangled([x, x], budget) + Entangled([y, y], budget) - 1) / 2;
        }

        if (factors.FindIndex(factor => factor is Linear { Parts.Count: > 1 }) is >= 0 and var j && factors[j] is Linear wide)
        {
            return wide.Parts.Select((part, k) => new Linear([part], k == 0 ? wide.Offset : 0))
                .Aggregate(Complex.Zero, (sum, piece) => sum + Product([.. factors[..j], piece, .. factors[(j + 1)..]], budget));
        }

        var fused = Application.Fuse(factors);
        if (fused is [var only] && Diagonal.Of(only) is { } function && OfMarginal(function, budget) is { } mean)
        {
            return mean;
        }

        // One wave holds ψ where a spare qubit is 0 and Aψ where it is 1, so every change of basis treats both alike.
        var scratch = new Scratch(factors.SelectMany(factor => factor.Sites), budget);
        var spare = new Site(new(Kind.Qubit, 2));
        Wave.Of(new(spare, 0, 2), _ => 1, budget);
        new Application(site => scratch[site]).Apply(fused, new(spare, 1), forOverlap: true);
        var wave = spare.Wave.Lead(spare);
        var overlap = wave.Row(0).Overlap(wave.Row(1)) / wave.Row(0).Weight();
        scratch.Release();
        return overlap;
    }

    /// <summary>A function of one observable needs only that one's distribution, when it is at hand.</summary>
    private static Complex? OfMarginal(Diagonal function, Budget budget)
    {
        if (function.Variables is [Label { Site: { Group: Wave wave, Axis: { IsGrid: false } axis } site }])
        {
            // A function need not be defined where only a cutoff or rounding has left some weight.
            Complex Term(double weight, int j)
            {
                var value = weight > Chance.Negligible * Chance.Negligible ? function.Value([axis[j]]) : 0;
                return Complex.IsFinite(value) || weight > budget.Tail ? weight * value : 0;
            }

            return wave.Marginal(site).Select(Term).Aggregate(Complex.Add);
        }

        if (function.Variables is not [Linear form] || Wick.Mean([form]) is not { Real: var middle })
        {
            return null;
        }

        // The quadrature is normal, and 161 points across ±10 deviations are ample for the product rule.
        var centred = form with { Offset = -middle };
        double deviation = Math.Sqrt(Math.Max(0, Wick.Mean([centred, centred])!.Value.Real));
        double[] at = [0];
        var line = new Axis(form.Parts[0].Mode, -10, 161) { Step = 0.125 };
        var weights = ProductRule.Weights(line, u =>
        {
            at[0] = middle + (deviation * u);
            return function.Value(at);
        });
        return weights.Select((weight, j) => weight * line.Step * Normal.PDF(0, 1, line[j])).Aggregate(Complex.Add);
    }
}
