using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Tests.Generation;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Tests.Lowering.Building;

/// <summary>Constants that a call passes to another assembly round and overflow there as they do in C#.</summary>
public sealed class ReplayTests
{
    private static readonly MetadataReference Library = Generated.From("""
        public static class Lab
        {
            [Quantum] public static int Percent(double x) => (int)(x * 100);
            [Quantum] public static double Sum() => 0.1 + 0.2;
            [Quantum] public static int Exceeds(double x) => x + (0.29 * 100) >= 30 ? 1 : 0;
            [Quantum] public static int Below(int k, double x) => k < x * 100 ? 1 : 0;
            [Quantum] public static int Square(int k) => k * k;
            [Quantum] public static double Hertz(int k) => k * 1e9;
            [Quantum] public static int Chosen(Qubit c, double x)
            {
                double gain;
                if (Measure(c) == 0) gain = x; else gain = 0.5;
                return (int)(gain * 100);
            }
        }
        """).AsReferenceAssembly();

    [Theory]
    [InlineData("Lab.Percent(0.29)", 28, "CVQ0300")]
    [InlineData("Lab.Percent(0.29)", 29, "CVQ0301")]
    [InlineData("Lab.Percent(System.Math.Sqrt(3) * System.Math.Sqrt(3))", 299, "CVQ0300")]
    [InlineData("Lab.Percent(System.Math.Exp(System.Math.Log(3)))", 300, "CVQ0201")]
    [InlineData("Lab.Percent(3e7)", 0, "CVQ0101")]
    [InlineData("Lab.Sum() == 0.3 ? 1 : 2", 2, "CVQ0300")]
    [InlineData("Lab.Exceeds(1) + 5", 5, "CVQ0300")]
    [InlineData("Lab.Below(k, 0.07)", 1, "CVQ0300")]
    [InlineData("Lab.Square(65536)", 0, "CVQ0101")]
    [InlineData("Lab.Hertz(5) / 1e9", 5, "CVQ0300")]
    [InlineData("Lab.Chosen(new Qubit(), 0.29)", 28, "CVQ0300")]
    public async Task A_call_has_the_value_of_the_compiled_method_or_is_refused(string call, int value, string verdict)
    {
        var application = Generated.From(
            $$"""
            static class Caller
            {
                [Requires("k == 7"), Pre("(q(a) + {{value}})^2"), Post("q(a)^2")] static void Run(Mode a, int k) => ShiftQ(a, {{call}});
            }
            """,
            "Application",
            Library);

        var found = await application.Compilation.WithAnalyzers([new ContractAnalyzer()]).GetAnalyzerDiagnosticsAsync();

        Assert.Equal(verdict, Assert.Single(found).Id);
    }
}
