using System.Numerics;
using Cvq.Simulation.Waves;

namespace Cvq.Simulation.Formulas;

internal sealed partial class Multiplier
{
    /// <summary>∫(θ − Φ²), for the step θ and the normal distribution Φ: what a blur of width 1 misplaces at density 1.</summary>
    private const double Misplaced = 0.5642;

    /// <summary>
    /// No grid holds a jump, so it is blurred by a narrow Gaussian. Picks the width that misplaces at most the edge tolerance,
    /// refines the grid for it and charges the budget. The width is 0 if the function is constant along this axis.
    /// </summary>
    private double FitEdges(int k)
    {
        // Neither the probe nor the blur may scale with the grid alone, or each of a run of cuts would multiply its size.
        double extent = sites[k].Axis.Range.Length;
        Refine(k, Math.Min(3 * sites[k].Axis.Conjugate.Length, Math.Tau * 256 / extent));
        var (axis, weights) = (sites[k].Axis, sites[k].Wave.Marginal(sites[k]));
        double jumps = 0, most = 0, total = weights.Sum();
        Visit(k, mostPerGrid: 9, visit: (point, _) =>
        {
            double sum = 0;
            Complex before = basis.At(point);
            for (int j = 1; j < axis.Count; j++)
            {
                point[k] = axis[j];
                var here = basis.At(point);
                if (Complex.IsFinite(here - before))
                {
                    sum += Math.Pow((here - before).Magnitude, 2) * (weights[j] + weights[j - 1]) / (2 * axis.Step * total);
                    most = Math.Max(most, Math.Max(here.Magnitude, before.Magnitude));
                }

                before = here;
            }

            point[k] = axis.Start;
            jumps = Math.Max(jumps, sum);
        });
        double rate = most > 0 ? Misplaced * jumps / (most * most) : 0;

        // A function that is 0 at every point may yet be a window between two of them.
        double width = most == 0 ? axis.Step / 256
            : rate == 0 ? 0
            : Math.Min(Math.Max(axis.Step / 2, extent / 1000), Budget.Options.EdgeTolerance / rate);
        if (width > 0)
        {
            Budget.Blurred += rate * width;
            Refine(k, 2 * BandOfBlur(k, width));
        }

        return width;
    }

    private double BandOfBlur(int k, double width) => sites[k].Wave.Budget.Deviations / (Math.Sqrt(2) * width);

    private void Blur(Amplitudes table, int k, double width)
    {
        var (axis, stride) = (sites[k].Axis, StrideOf(k));
        int reach = (int)Math.Ceiling(9 * width / axis.Step);
        if (reach == 0)
        {
            return;
        }

        double[] kernel = [.. Enumerable.Range(-reach, (2 * reach) + 1).Select(j => Math.Exp(-Math.Pow(j * axis.Step / width, 2) / 2))];
        double total = kernel.Sum();
        var line = Amplitudes.Zeros(axis.Count + (2 * reach), Budget);
        Visit(k, (_, place) =>
        {
            for (int j = 0; j < line.Length; j++)
            {
                line[j] = table[place + (Math.Clamp(j - reach, 0, axis.Count - 1) * stride)] / total;
            }

            for (int j = 0; j < axis.Count; j++)
            {
                table.Slice(place + (j * stride), 1).Combine(kernel, line.Slice(j, kernel.Length));
            }
        });
        line.Release();
    }

    /// <summary>The weights that integrate a piecewise function against a smooth density, along each of these grids in turn.</summary>
    private Amplitudes Integrate(List<int> along)
    {
        // With several grids the jumps are located along the first, and the others rely on being fine.
        foreach (int other in along.Skip(1))
        {
            Refine(other, Math.Tau * 256 / sites[other].Axis.Range.Length);
        }

        var (k, table) = (along[0], BlankTable());
        var (axis, stride) = (sites[k].Axis, StrideOf(k));
        Visit(k, (point, place) =>
        {
            var weights = ProductRule.Weights(axis, x =>
            {
                point[k] = x;
                return basis.At(point);
            });
            for (int j = 0; j < axis.Count; j++)
            {
                table[place + (j * stride)] = weights[j];
            }
        });
        return table;
    }
}
