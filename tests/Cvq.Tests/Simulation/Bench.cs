namespace Cvq.Tests.Simulation;

/// <summary>A simulator with some registers, which predicates know by their own names in lower case.</summary>
internal sealed class Bench(long seed = 1, SimulatorOptions? options = null) : IDisposable
{
    public Simulator Simulator { get; } = Simulator.Start(seed, options);

    public Mode A { get; } = new();

    public Mode B { get; } = new();

    public Qubit C { get; } = new();

    public Qubit D { get; } = new();

    public Lattice W { get; } = new();

    public double this[string predicate] => Simulator.Expect(predicate, new { a = A, b = B, c = C, d = D, w = W });

    /// <summary>Checks that the mean of a sample lies within five standard errors of what it should be.</summary>
    public static void Averages(double expected, int shots, Func<Bench, double> shot)
    {
        double[] values = [.. Enumerable.Range(0, shots).Select(seed =>
        {
            using var bench = new Bench(seed);
            return shot(bench);
        })];
        double mean = values.Average(), error = Math.Sqrt(values.Sum(x => (x - mean) * (x - mean)) / shots / shots);
        Assert.Equal(expected, mean, (5 * error) + 1e-6);
    }

    /// <summary>Moves a mode out of the Gaussian engine without changing its state: to photon numbers, or to a grid.</summary>
    public static void Hold(Mode mode, Holding holding)
    {
        if (holding != Holding.Gaussian)
        {
            (holding == Holding.Numbers ? Ops.Kerr : (Action<Mode, double>)Ops.Cubic)(mode, 0);
            Assert.Equal(holding == Holding.Grid, mode.Site.Axis.IsGrid);
        }
    }

    public void Dispose() => Simulator.Dispose();
}

public enum Holding
{
    Gaussian,
    Numbers,
    Grid,
}
