using Cvq.Algebra.Numbers;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.TaylorModels;

namespace Cvq.Algebra.Quadrature;

/// <summary>A tape's values on one cell.</summary>
internal sealed class Evaluation(Tape tape, Model[] inputs, Accuracy demand)
{
    private readonly Model?[] values = new Model?[tape.Nodes.Count];

    public Model Result => At(tape.Result);

    public Model At(int place) => At(place, demand);

    /// <summary>Each argument that may pass a level at which its function jumps or has a kink, with that level, inner ones first.</summary>
    public IEnumerable<(Model Argument, Ball Level)> Crossings()
    {
        for (int place = 0; place < tape.Nodes.Count; place++)
        {
            var crossings = (tape.Uses(place) & 1) == 0 ? [] : tape.Nodes[place] switch
            {
                Instruction.Floor floor when At(floor.Argument).Range is var range && Math.Floor(range.Lower) < Math.Floor(range.Upper) =>
                    [(At(floor.Argument), Math.Round(range.Middle))],
                Instruction.Guard guard => new[] { guard.Low, guard.High }
                    .OfType<Ball>()
                    .Where(end => (At(guard.Argument).Range - end).Least() == 0)
                    .Select(end => (At(guard.Argument), end)),
                Instruction.Mean { Integrand: { IsConvolution: false } inner } mean =>
                    inner.Integrator.Kinks(Arguments(mean), demand.Tolerance),
                _ => [],
            };
            foreach (var crossing in crossings)
            {
                yield return crossing;
            }
        }
    }

    private static Model Floor(Ball range) =>
        Math.Floor(range.Lower) is var low && low == Math.Floor(range.Upper)
            ? (Ball)low
            : Model.Loosely(Ball.Between(low, Math.Floor(range.Upper)));

    private static Model Guard(Ball range, Instruction.Guard guard)
    {
        Ball above = range - guard.Low ?? 1, below = guard.High - range ?? 1;
        return above.Upper < 0 || below.Upper < 0 ? Model.Zero
            : above.Lower > 0 && below.Lower > 0 ? (Ball)1
            : Model.Loosely(new(0.5, 0.5));
    }

    private Model[] Arguments(Instruction.Mean mean) => [.. mean.Arguments.Select(At)];

    private Model At(int place, Accuracy wanted) => values[place] ??= tape.Nodes[place] switch
    {
        Instruction.Input input => inputs[input.Index],
        Instruction.Sum sum => Sum(sum, wanted),
        Instruction.Floor floor => Floor(At(floor.Argument).Range),
        Instruction.Guard guard => Guard(At(guard.Argument).Range, guard),
        Instruction.Exp exp => PowerSeries.Exp(At(exp.Argument)),
        Instruction.Cos cos => PowerSeries.Cos(At(cos.Argument), cos.QuarterTurns),
        Instruction.Erf erf => PowerSeries.Erf(At(erf.Argument)),
        Instruction.Root root => PowerSeries.Root(At(root.Argument)),
        Instruction.Reciprocal reciprocal => PowerSeries.Reciprocal(At(reciprocal.Argument)),
        Instruction.Log log => PowerSeries.Log(At(log.Argument)),
        Instruction.Mean mean => mean.Integrand.Integrator.Of(Arguments(mean), wanted),
        var other => throw new InvalidOperationException($"No rule evaluates {other}."),
    };

    // Where a guard is 0, the other factors need not be defined.
    private Model Sum(Instruction.Sum sum, Accuracy wanted)
    {
        Model? total = null;
        foreach (var (coefficient, factors) in sum.Terms)
        {
            Model product = coefficient;
            for (int j = 0; j < factors.Length && product != Model.Zero; j++)
            {
                var factor = At(factors[j], wanted.Beside(coefficient.Magnitude));
                product = factor == Model.Zero ? factor : product * factor;
            }

            total = product == Model.Zero ? total : total is null ? product : total + product;
        }

        return total ?? Model.Zero;
    }
}
