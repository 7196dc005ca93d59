using Cvq.Execution;
using static System.FormattableString;

namespace Cvq.Simulation;

/// <summary>Refuses a step with bad arguments, before it touches the state.</summary>
internal static class Arguments
{
    public static void Check(Step step, Site[] sites)
    {
        Distinct(step.Name, sites);
        var x = step.Arguments;
        Finite(step.Name, x);
        switch (step.Name)
        {
            case nameof(Ops.Loss):
                Need(x[0] is >= 0 and <= 1, step.Name, "t", "0 <= t <= 1", x[0]);
                Need(x[1] >= 0, step.Name, "nbar", "nbar >= 0", x[1]);
                break;
            case nameof(Ops.Homodyne):
                Need(x[0] > 0, step.Name, "sigma", "sigma > 0 (MeasureQ reads q exactly)", x[0]);
                break;
            case nameof(Ops.Swap) when sites[0].Space != sites[1].Space:
                throw new ArgumentException("'Swap' needs two qudits of the same dimension.");
            case nameof(Ops.Prepare):
                ArgumentNullException.ThrowIfNull(step.State, "state");
                Check(step.State.Name, step.State.Arguments, sites[0].Space);
                break;
            case nameof(Ops.Test):
                ArgumentNullException.ThrowIfNull(step.Event, "event");
                break;
        }
    }

    public static void Check(DeclaredPrimitive primitive, Simulator simulator)
    {
        var values = primitive.Scope.Select(entry => entry.Value ?? throw new ArgumentNullException(entry.Name)).ToList();
        Finite(primitive.Name, [.. values.OfType<double>()]);
        var registers = values.OfType<QuantumRegister>().Concat(values.OfType<IEnumerable<QuantumRegister>>().SelectMany(array => array));
        Distinct(primitive.Name, [.. registers.Select(simulator.SiteOf)]);
    }

    /// <summary>Checks the arguments of the <see cref="State"/> of this name.</summary>
    public static void Check(string state, IReadOnlyList<double> x, Space space)
    {
        Finite(state, x);
        switch (state)
        {
            case nameof(State.Basis):
                Need(space.Holds(x[0]), state, "n", $"a label that this {space.Kind} has", x[0]);
                break;
            case var _ when space.Kind != Kind.Mode:
                throw new ArgumentException($"'{state}' is a state of a Mode, not of a {space.Kind}. Use 'Basis'.");
            case nameof(State.Thermal):
                Need(x[0] >= 0, state, "nbar", "nbar >= 0", x[0]);
                break;
            case nameof(State.Cat):
                Need(double.IsInteger(x[1]), state, "parity", "a whole number as its parity", x[1]);
                Need(x[0] != 0 || x[1] % 2 == 0, state, "alpha", "alpha != 0 when the parity is odd", x[0]);
                break;
            case nameof(State.Gkp):
                Need(x[0] > 0, state, "delta", "delta > 0", x[0]);
                Need(x[1] > 0, state, "kappa", "kappa > 0", x[1]);
                break;
        }
    }

    private static void Distinct(string name, Site[] sites)
    {
        for (int j = 1; j < sites.Length; j++)
        {
            if (Array.IndexOf(sites, sites[j]) < j)
            {
                throw new ArgumentException($"'{name}' was given the same register twice. Its registers must differ.");
            }
        }
    }

    private static void Finite(string name, IReadOnlyList<double> numbers)
    {
        for (int j = 0; j < numbers.Count; j++)
        {
            Need(double.IsFinite(numbers[j]), name, null, "finite numbers", numbers[j]);
        }
    }

    private static void Need(bool holds, string name, string? parameter, string condition, double value)
    {
        if (!holds)
        {
            throw new ArgumentOutOfRangeException(parameter, Invariant($"'{name}' needs {condition}, and was given {value}."));
        }
    }
}
