using System.Reflection;
using Cvq.Analyzers.Tests.Lowering.Differential.StandIn;
using Cvq.Syntax.Programs;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Lowering.Differential;

/// <summary>Each body is run twice on the same outcomes, as compiled C# and as IR, and must perform the same operations.</summary>
public sealed class MeaningTests
{
    private const int Runs = 60;

    private static readonly MetadataReference StandIns = MetadataReference.CreateFromFile(typeof(Trace).Assembly.Location);

    [Theory]
    [InlineData("Sum(gain: MeasureQ(m), target: m, control: n); Sum(m, n); Two(y: MeasureQ(n), x: MeasureQ(m));")]
    [InlineData("ShiftQ(m, MeasureQ(m) - 2 * MeasureQ(n)); ShiftQ(m, -t + +k);")]
    [InlineData("if (Measure(a) == 1 && Measure(b) == 1) H(a); if (Measure(a) == 1 || f && Measure(b) == 0) X(a); else H(b);")]
    [InlineData("if (Measure(a) == 1 & Measure(b) == 1) H(a); if (f | Measure(b) == 1) X(a); if (f ^ Measure(b) == 1) X(b);")]
    [InlineData("ShiftQ(m, Measure(a) == 1 ? MeasureQ(n) : t > 0 ? 1 : 2); if (f ? k > 0 : !(t < 0)) H(a);")]
    [InlineData("ShiftQ(m, k / 2); ShiftQ(m, k % 3); ShiftQ(m, -7 / 2 + -7 % 3); ShiftQ(m, t % 0.75); ShiftQ(m, (double)k / 2);")]
    [InlineData("ShiftQ(m, (int)MeasureQ(n)); ShiftQ(m, (int)-2.5 + -5.5 % 2); ShiftQ(m, (int)t / 2); ShiftQ(m, default(int));")]
    [InlineData("ShiftQ(m, Math.Round(2.5) + 10 * Math.Round(-3.5) + 100 * Math.IEEERemainder(5, 2) + 1000 * Math.Floor(-0.5));")]
    [InlineData("ShiftQ(m, Math.Round(t) + Math.Max(k, 1) + Math.Pow(0.5, -3) + Math.Sqrt(16) + Math.Sqrt(2) + Math.Abs(k));")]
    [InlineData("ShiftQ(m, Math.E + Math.Tau + Third + Spacing + 1_0.5e-1d + .5); const double Half = 1.0 / 2; ShiftQ(m, Half);")]
    [InlineData("int s = Measure(a) ^ Measure(b); ShiftQ(m, (s & Measure(a)) + 2 * (s | Measure(b)) + (k & 1) + (1 << 3 | 5 >> 1));")]
    [InlineData("if (Measure(a) == 0) return; H(a); if (f) { X(a); if (Measure(b) == 1) return; X(b); } H(b);")]
    [InlineData("double x; if (Measure(a) == 1) x = MeasureQ(m); else if (f) x = t; else return; ShiftQ(n, x);")]
    [InlineData("switch (k) { default: H(a); break; case 0: case 1: X(a); break; case > 1 when Measure(b) == 1: return; } H(b);")]
    [InlineData("int r; switch (k) { case 0: if (f) return; r = 1; break; case 1: default: r = Measure(a); break; } ShiftQ(m, r);")]
    [InlineData("ShiftQ(m, (Measure(a), Measure(b)) switch { (0, 0) => 1, (1, var y) when y == k => MeasureQ(n), _ => t });")]
    [InlineData("if (MeasureQ(m) is > -1 and not (0 or 0.5) and var x) ShiftQ(n, x); if (k is int j && j > 0) ShiftQ(m, j);")]
    [InlineData("var (x, y) = Heterodyne(m); var z = Heterodyne(n); Two(x * z.Im, y + z.Item1); if (Heterodyne(m) is { Re: > 0 }) H(a);")]
    [InlineData("(double x, (int i, _)) = (k, (Measure(a), MeasureQ(m))); if ((i, x) != (1, 0)) ShiftQ(m, x / 2);")]
    [InlineData("for (int i = 0, j = 5; i < j; i++, j -= 2) ShiftQ(m, 10 * i + j); for (int j = 8; j > 0; j /= 2) H(c[j % 3]);")]
    [InlineData("for (int j = 0; j < 40; j++) { double x = MeasureQ(m); if (x > 2.5) return; if (x == -3) break; Two(x, j); } H(a);")]
    [InlineData("foreach (var q in c) { if (Measure(q) == 1) continue; foreach (var r in c[1..]) { if (Measure(r) == 0) break; H(q); } }")]
    [InlineData("ShiftQ(m, First(c)); ShiftQ(m, First(b, a)); ShiftQ(m, First([a, .. c[..^1]])); H(c[^1]); a.Twice();")]
    [InlineData("foreach (int whole in Table) ShiftQ(m, whole); ShiftQ(m, Table[Measure(a) + Measure(b)]); X(c[2 * Measure(a)]);")]
    [InlineData("ShiftQ(m, Last(Program.Table) + Last(numbers: [1, t])); ShiftQ(m, Measure(a) switch { 0 => 3, 1 => 4 });")]
    [InlineData("foreach (int j in System.Linq.Enumerable.Range(count: 2, start: 1)) H(c[j]);")]
    [InlineData("var chosen = Measure(a) == 1 ? b : f ? c[0] : c[1]; H(chosen); Sum(f ? m : n, f ? n : m); chosen.Twice();")]
    [InlineData("var s = Measure(a) == 1 ? State.Coherent(MeasureQ(m), 1) : f ? State.Squeezed(t) : State.Squeezed(1, 2); Prepare(n, s);")]
    [InlineData("var fresh = new Qubit[2]; for (int j = 0; j < 2; j++) fresh[j] = new(); Qubit[] all = { a, fresh[1] }; First(all);")]
    [InlineData("double x = MeasureQ(m); Kick(); Kick(3); void Kick(double by = 1.0 / 3) { if (x < 0) return; ShiftQ(n, by * x); }")]
    [InlineData("while (Measure(a) == 1 && First(c) < 2) { double x = MeasureQ(m); ShiftQ(n, x); } do H(a); while (MeasureQ(m) is > 0);")]
    [InlineData("while (f && Measure(a) == 1) for (int j = 0; j < 3; j++) { if (Measure(b) == 1) break; X(c[j]); }")]
    [InlineData("foreach (var (q, x) in new[] { (a, 1.5), (b, t) }) { H(q); ShiftQ(m, Same(x)); } H(Same(a));")]
    [InlineData("for (int j = 0; j < 0.07 * 100; j++) H(a); H(c[(int)(0.29 * 100) - 28]); if (Root * Root == Math.PI) X(a);")]
    [InlineData("switch (0.1 + 0.2) { case 0.3: H(a); break; case > 0.3: X(a); break; }")]
    [InlineData("ShiftQ(m, 0.3 % 0.1); ShiftQ(m, Math.IEEERemainder(0.3, 0.2)); ShiftQ(m, (int)(Measure(a) * 0.29 * 100));")]
    [InlineData("if (k + 4 < 0.07 * 100) H(a); if (0.29 * 100 == k + 29) X(a); if (Math.Floor(t) <= 0.29 * 100 - 27) X(b);")]
    [InlineData("double x = Measure(a) == 1 ? 0.29 : f ? 0.57 : 0.5; ShiftQ(m, (int)(x * 100)); ShiftQ(m, x % (f ? 0.01 : 0.1));")]
    [InlineData("double x = f ? Math.PI : 0; if (x == Math.PI) H(a); if (Math.Cos(x) == -1) X(a);")]
    public void A_construct_means_what_it_does_in_CSharp(string body) => AssertSameOperations(body);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Random_nests_of_branches_loops_and_jumps_mean_what_they_do_in_CSharp(int seed)
    {
        var programs = new RandomPrograms(seed);
        AssertSameOperations(string.Concat(Enumerable.Range(0, 25).Select(index => $"F{index}(); void F{index}() {programs.Next()}\n")));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Random_constants_on_an_edge_fall_on_the_side_that_they_do_in_CSharp(int seed)
    {
        var constants = new RandomConstants(seed);
        var routine = AssertSameOperations(string.Concat(Enumerable.Range(0, 200).Select(_ => $"ShiftQ(m, {constants.Next()});\n")));

        // The runner computes in doubles, and so would hide a jump that was left for the prover to decide in real numbers.
        Assert.All(
            routine.Body.SelfAndDescendants().OfType<Command.Unitary>(), step => Assert.IsType<Expression.Number>(step.Gate.Arguments[0]));
    }

    private static Routine AssertSameOperations(string body)
    {
        string members = $$"""
            const double Third = 1.0 / 3;
            static readonly double Root = Math.Sqrt(Math.PI), Spacing = 2 * Root;
            static readonly double[] Table = [0.5, Lab.Gain, -2.5];
            static class Lab { public static readonly double Gain = Math.Sqrt(9) / 2; }
            static double Last(double[] numbers) => numbers[numbers.Length - 1];
            static T Same<T>(T value) => value;
            static void Twice(this Qubit q) { H(q); H(q); }
            static int First(params Qubit[] qubits)
            {
                for (int j = 0; j < qubits.Length; j++) if (Measure(qubits[j]) == 1) return j;
                return -1;
            }
            [Quantum]
            public static void Run(Qubit a, Qubit b, Mode m, Mode n, [Count(3)] Qubit[] c, double t, int k, bool f)
            {
                void Two(double x, double y) => ShiftQ(m, x - 2 * y);
                {{body}}
            }
            """;
        var lowered = Snippet.Lower(members);
        Assert.Empty(lowered.Faults);
        using var image = new MemoryStream();
        Assert.True(Snippet.Compile(Snippet.InClass(members, typeof(Trace).Namespace!), others: StandIns).Emit(image).Success);
        var method = Assembly.Load(image.ToArray()).GetType("Program")!.GetMethod("Run")!;
        StandIn.Qubit[] array = [new("c[0]"), new("c[1]"), new("c[2]")];
        StandIn.QuantumRegister[] registers =
            [new StandIn.Qubit("a"), new StandIn.Qubit("b"), new StandIn.Mode("m"), new StandIn.Mode("n")];
        HashSet<string> parameters = [.. registers.Concat(array).Select(register => register.Name)];
        for (int run = 0; run < Runs; run++)
        {
            var (t, k, f) = (((run % 11) - 5) / 2.0, (run % 7) - 3, run % 2 == 0);
            var (compiled, followed) = (Trace.Current = new Trace(run), new Trace(run));
            method.Invoke(null, [.. registers, array, t, k, f]);
            var device = new TracingDevice(followed, parameters);
            new RoutineRunner(device, new() { ["t"] = t, ["k"] = k, ["f"] = f ? 1 : 0 }).Run(lowered.Routine!.Body);
            Assert.Equal(compiled.Steps, followed.Steps);
        }

        return lowered.Routine!;
    }
}
