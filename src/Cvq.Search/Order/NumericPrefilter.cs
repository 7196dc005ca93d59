using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Numerics;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>A look at a few states in floating point, which spares the costly searches most false goals. It decides no verdict.</summary>
internal static class NumericPrefilter
{
    private const int MostStates = 24;
    private const int MostLabels = 12;
    private const int Valuations = 5;
    private const double Margin = 1e-7;

    public static bool SeemsFalse(Operator goal, Facts facts)
    {
        var parameters = goal.Symbol.Symbols.Where(symbol => symbol is not Coordinate).ToList();
        var points = parameters.Count == 0
            ? [Valuation.Empty]
            : Effort.Attempt(Shares.NumericPrefilter(terms: 0), () => Points.Meeting(facts, parameters).Take(Valuations).ToList()).Value;
        int widest = Math.Min(MostLabels, (int)Math.Pow(MostStates, 1.0 / goal.Registers.Length));
        var share = Shares.NumericPrefilter(goal.Symbol.Terms.Length);
        return points is not null
            && new[] { 1, widest }.Distinct().Any(width => Effort.Attempt(share, () => SeemsNegative(goal, width, points, facts)).Value);
    }

    private static bool SeemsNegative(Operator goal, int width, List<Valuation> points, Facts facts)
    {
        var axes = goal.Registers.Select(register => register.Kind == RegisterKind.Lattice
            ? Axis.Range(register, -width / 2, (width - 1) / 2)
            : Axis.Range(register, 0, (register.IsFinite ? Math.Min(width, register.Dimension) : width) - 1));
        var matrix = OperatorMatrix.Of(goal, axes, facts);
        return points.Exists(point =>
        {
            var values = matrix.Entries.Select(entry => entry.Value).Distinct()
                .ToDictionary(value => value, value => Approximation.WithScale(value, symbol => Approximation.Of(point[symbol]).Real));
            double scale = values.Values.Select(value => value.Scale).DefaultIfEmpty().Max();
            return Floats.LeastEigenvalue(matrix.Dimension, matrix.Entries, value => values[value].Value) < -Margin * scale;
        });
    }
}
