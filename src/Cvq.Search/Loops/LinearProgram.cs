using Cvq.Kernel.Circuits;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Loops;

/// <summary>
/// Minimises c·x over x ≥ 0 with A·x ≥ b, for c ≥ 0, in floating point: the simplex method on the dual, which 0 satisfies.
/// </summary>
internal static class LinearProgram
{
    private const double Tolerance = 1e-10;
    private const int MostPivots = 400;

    /// <summary>Null if there seems to be no such x.</summary>
    public static double[]? Minimise(double[] costs, IReadOnlyList<(double[] Row, double Least)> constraints)
    {
        int unknowns = costs.Length, columns = constraints.Count + unknowns;
        double[][] table = [.. costs.Select((cost, i) => constraints.Select(constraint => constraint.Row[i])
            .Concat(Enumerable.Range(0, unknowns).Select(j => i == j ? 1.0 : 0))
            .Append(cost)
            .ToArray())];
        double[] prices = [.. constraints.Select(constraint => -constraint.Least), .. new double[unknowns + 1]];
        for (int pivots = 0; pivots < MostPivots; pivots++)
        {
            Effort.Spend(1 + (unknowns * columns / 64));
            int entering = Array.IndexOf(prices, prices.Take(columns).Min());
            if (prices[entering] > -Tolerance)
            {
                return [.. prices.Skip(constraints.Count).Take(unknowns)];
            }

            if (table.Where(row => row[entering] > Tolerance)
                .OrderBy(row => row[columns] / row[entering]).FirstOrDefault() is not { } leaving)
            {
                return null;
            }

            double pivot = leaving[entering];
            leaving.Select(value => value / pivot).ToArray().CopyTo(leaving, 0);
            foreach (double[] row in table.Append(prices).Where(row => row != leaving))
            {
                Subtract(row, row[entering], leaving);
            }
        }

        return null;
    }

    private static void Subtract(double[] row, double multiple, double[] other)
    {
        for (int j = 0; j < row.Length; j++)
        {
            row[j] -= multiple * other[j];
        }
    }
}
