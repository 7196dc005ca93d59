using System.Globalization;

// Enough of the library to run a snippet as plain C#, with scripted outcomes, and see which operations it performs.
namespace Cvq.Analyzers.Tests.Lowering.Differential.StandIn;

[AttributeUsage(AttributeTargets.Method)]
public sealed class QuantumAttribute : Attribute;

[AttributeUsage(AttributeTargets.Parameter)]
public sealed class CountAttribute(int n) : Attribute
{
    public int N { get; } = n;
}

public abstract record QuantumRegister(string Name);

public sealed record Qubit(string Name) : QuantumRegister(Name)
{
    public Qubit()
        : this(Trace.Ancilla) => Ops.Reset(this);
}

public sealed record Mode(string Name) : QuantumRegister(Name);

public sealed record State(string Name, double[] Arguments)
{
    public static State Coherent(double re, double im) => new(nameof(Coherent), [re, im]);

    public static State Squeezed(double r, double phi = 0) => new(nameof(Squeezed), [r, phi]);
}

public static class Ops
{
    public static void H(Qubit c) => Trace.Current.Add(nameof(H), [c.Name]);

    public static void X(Qubit c) => Trace.Current.Add(nameof(X), [c.Name]);

    public static void ShiftQ(Mode m, double x) => Trace.Current.Add(nameof(ShiftQ), [m.Name], x);

    public static void Sum(Mode control, Mode target, double gain = 1) => Trace.Current.Add(nameof(Sum), [control.Name, target.Name], gain);

    public static void Reset(QuantumRegister r) => Trace.Current.Add("Basis", [r.Name], 0);

    public static void Prepare(QuantumRegister r, State state) => Trace.Current.Add(state.Name, [r.Name], state.Arguments);

    public static int Measure(Qubit c) => (int)Trace.Current.Measure(nameof(Measure), c.Name)[0];

    public static double MeasureQ(Mode m) => Trace.Current.Measure(nameof(MeasureQ), m.Name)[0];

    public static (double Re, double Im) Heterodyne(Mode m) =>
        Trace.Current.Measure(nameof(Heterodyne), m.Name) is [var re, var im] ? (re, im) : default;
}

/// <summary>The operations of one run, whose outcomes follow from a seed.</summary>
public sealed class Trace(int seed)
{
    public const string Ancilla = "new";

    private static readonly ThreadLocal<Trace> Running = new();
    private readonly Random outcomes = new(seed);

    public static Trace Current { get => Running.Value!; set => Running.Value = value; }

    public List<string> Steps { get; } = [];

    public void Add(string name, IEnumerable<string> registers, params double[] arguments) => Steps.Add(string.Join(
        " ", [name, .. registers, .. arguments.Select(number => (Math.Round(number, 9) + 0.0).ToString(CultureInfo.InvariantCulture))]));

    /// <summary>Real outcomes are quarters, on which doubles compute exactly and which meet the ties of rounding.</summary>
    public double[] Measure(string name, string register)
    {
        double[] values = name switch
        {
            "Measure" => [outcomes.Next(2)],
            "MeasureQ" => [outcomes.Next(-12, 13) / 4.0],
            _ => [outcomes.Next(-12, 13) / 4.0, outcomes.Next(-12, 13) / 4.0],
        };
        Add(name, [register], values);
        return values;
    }
}
