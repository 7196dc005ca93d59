using System.Text.Json;
using static Cvq.Ops;

namespace Cvq.Benchmarks.Simulation;

/// <summary>Whole programs, with the processor time of one run. <c>compare_qutip.py</c> has the same ones, by name.</summary>
internal static class ProgramTimes
{
    private const double Accuracy = 1e-6;

    private static readonly (string Name, string Observable, Action<Mode, Mode, Mode> Run)[] Compared =
    [
        ("Kerr interferometer", "n(a)", KerrInterferometer),
        ("Cubic gate and sum", "p(a)^2", CubicAndSum),
        ("Cat and squeezed pair", "n(a)", CatAndPair),
        ("Three-mode Kerr mesh", "n(a)", KerrMesh),
    ];

    /// <summary>Writes a line of JSON for each program.</summary>
    public static void Print()
    {
        double mesh = Seconds(() => Mesh(256));
        Write(new { name = "Mesh", value = Mesh(256), seconds = mesh, megabytes = Environment.WorkingSet >> 20 });
        foreach (var (name, observable, program) in Compared)
        {
            double Run(double tolerance)
            {
                using var simulator = Simulator.Start(1, new() { Tolerance = tolerance });
                var a = new Mode();
                program(a, new(), new());
                return simulator.Expect(observable, new { a });
            }

            double value = Run(1e-8);
            double tolerance = Enumerable.Range(1, 8).Select(k => Math.Pow(10, -k)).First(each => Math.Abs(Run(each) - value) <= Accuracy);
            Write(new { name, value, accuracy = Accuracy, tolerance, seconds = Seconds(() => Run(tolerance)) });
        }
    }

    private static void Write(object line) => Console.WriteLine(JsonSerializer.Serialize(line));

    /// <summary>The best of eight batches of a fifth of a second, so that compilation falls in those that do not count.</summary>
    private static double Seconds(Func<double> run) => Enumerable.Range(0, 8).Min(batch =>
    {
        var (start, runs) = (Environment.CpuUsage.TotalTime, 0);
        for (; (Environment.CpuUsage.TotalTime - start).TotalSeconds < 0.2; runs++)
        {
            run();
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds / runs;
    });

    private static double Mesh(int size)
    {
        using var simulator = Simulator.Start(1);
        Mode[] m = [.. Enumerable.Range(0, size).Select(_ => new Mode())];
        for (int j = 0; j < size; j++)
        {
            Prepare(m[j], State.Squeezed(0.2 + (0.003 * j)));
        }

        for (int layer = 0; layer < size; layer++)
        {
            for (int j = layer % 2; j + 1 < size; j += 2)
            {
                Beamsplitter(m[j], m[j + 1], 0.1 + (0.001 * (((31 * layer) + (17 * j)) % 1000)), 0.002 * (((7 * layer) + (13 * j)) % 1000));
            }
        }

        return simulator.Expect("q(m[100])^2", new { m });
    }

    private static void KerrInterferometer(Mode a, Mode b, Mode c)
    {
        Displace(a, 2, 0);
        Displace(b, 0, 1);
        Beamsplitter(a, b, 0.7);
        Kerr(a, 0.1);
        CrossKerr(a, b, 0.05);
        Beamsplitter(a, b, -0.7);
    }

    private static void CubicAndSum(Mode a, Mode b, Mode c)
    {
        Squeeze(b, 0.3);
        Cubic(a, 0.3);
        Sum(a, b);
        Cubic(b, 0.1);
        CZ(a, b, 0.5);
    }

    private static void CatAndPair(Mode a, Mode b, Mode c)
    {
        Prepare(a, State.Cat(1.5, 0));
        TwoModeSqueeze(b, c, 0.5);
        Beamsplitter(a, b, 0.7);
        Kerr(b, 0.2);
        Beamsplitter(a, c, 0.4);
    }

    private static void KerrMesh(Mode a, Mode b, Mode c)
    {
        Displace(a, 1.5, 0);
        Prepare(b, State.Basis(2));
        Squeeze(c, 0.3);
        for (int layer = 0; layer < 3; layer++)
        {
            Beamsplitter(a, b, 0.6);
            Kerr(b, 0.1);
            Beamsplitter(b, c, 0.9);
        }
    }
}
