namespace Cvq.Core.Scalars.Enclosures.Quadrature;

/// <summary>What a caller wants of a model. It steers the work, and no bound rests on it.</summary>
/// <param name="Tolerance">The error to aim for.</param>
/// <param name="Kinks">Collects the values of the first variable at which the function seems not to be smooth.</param>
internal readonly record struct Demand(double Tolerance, List<Ball>? Kinks)
{
    /// <summary>The demand on a factor whose cofactor has the given size.</summary>
    public Demand Beside(double weight) => this with { Tolerance = Tolerance / weight };
}

/// <summary>A circuit's values on one cell.</summary>
internal sealed class Evaluation(Circuit circuit, Model[] inputs, Demand demand)
{
    private readonly Model?[] values = new Model?[circuit.Nodes.Count];

    public Model Result => At(circuit.Result);

    public Model At(int place) => At(place, demand);

    /// <summary>Each argument that may pass a level at which its function jumps or has a kink, with that level, inner ones first.</summary>
    public IEnumerable<(Model Argument, Ball Level)> Crossings()
    {
        for (int place = 0; place < circuit.Nodes.Count; place++)
        {
            var crossings = (circuit.Uses(place) & 1) == 0 ? [] : circuit.Nodes[place] switch
            {
                Node.Floor floor when At(floor.Argument).Range is var range && Math.Floor(range.Lower) < Math.Floor(range.Upper) =>
                    [(At(floor.Argument), Math.Round(range.Middle))],
                Node.Guard guard => new[] { guard.Low, guard.High }
                    .OfType<Ball>()
                    .Where(end => (At(guard.Argument).Range - end).Least() == 0)
                    .Select(end => (At(guard.Argument), end)),
                Node.Mean { Integrand: { IsConvolution: false } inner } mean => inner.Integrator.Kinks(Arguments(mean), demand.Tolerance),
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

    private static Model Guard(Ball range, Node.Guard guard)
    {
        Ball above = range - guard.Low ?? 1, below = guard.High - range ?? 1;
        return above.Upper < 0 || below.Upper < 0 ? Model.Zero
            : above.Lower > 0 && below.Lower > 0 ? (Ball)1
            : Model.Loosely(new(0.5, 0.5));
    }

    private Model[] Arguments(Node.Mean mean) => [.. mean.Arguments.Select(At)];

    private Model At(int place, Demand wanted) => values[place] ??= circuit.Nodes[place] switch
    {
        Node.Input input => inputs[input.Index],
        Node.Sum sum => Sum(sum, wanted),
        Node.Floor floor => Floor(At(floor.Argument).Range),
        Node.Guard guard => Guard(At(guard.Argument).Range, guard),
        Node.Exp exp => Series.Exp(At(exp.Argument)),
        Node.Cos cos => Series.Cos(At(cos.Argument), cos.QuarterTurns),
        Node.Erf erf => Series.Erf(At(erf.Argument)),
        Node.Root root => Series.Root(At(root.Argument)),
        Node.Reciprocal reciprocal => Series.Reciprocal(At(reciprocal.Argument)),
        Node.Log log => Series.Log(At(log.Argument)),
        Node.Mean mean => mean.Integrand.Integrator.Of(Arguments(mean), wanted),
        var other => throw new InvalidOperationException($"No rule evaluates {other}."),
    };

    // Where a guard is 0, the other factors need not be defined.
    private Model Sum(Node.Sum sum, Demand wanted)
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
