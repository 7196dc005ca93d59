using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Tests.Generation;

public class EmbeddedRoutinesTests
{
    private static readonly Generated Library = Generated.From("""
        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Application")]
        public static partial class Lab
        {
            private const double Gain = 2;

            [Quantum] public static void Push(Mode a) => ShiftQ(a, 1);
            [Requires("x > 0")] public static void Push(Mode a, double x) => ShiftQ(a, Gain * x);
            [Quantum] internal static void Chain([Count(2)] Mode[] m) => Sum(m[1], m[0]);
            [Unitary("exp(-i*Gain*p(m))")] public static partial void Jump(Mode m);
            [Quantum] public static void Nudge(this Mode a) => ShiftQ(a, 3);

            public static class Inner
            {
                [Quantum]
                public static double Read(Mode a)
                {
                    var probe = new Mode();
                    Sum(a, probe);
                    return MeasureQ(probe);
                }
            }
        }
        """);

    [Theory]
    [InlineData("(q(a) + 1)^2", "Lab.Push(a);", "CVQ0300")]
    [InlineData("(q(a) + 1)^2", "Lab.Push(a, 1);", "CVQ0301")]
    [InlineData("(q(a) + 2)^2", "Lab.Push(x: 1, a: a);", "CVQ0300")]
    [InlineData("(q(a) - 2)^2", "Lab.Push(a, -1);", "CVQ0202")]
    [InlineData("(q(a) + 3)^2", "a.Nudge();", "CVQ0300")]
    [InlineData("q(a)^2 + 1/2", "Lab.Chain(new[] { a, new Mode() });", "CVQ0300")]
    [InlineData("1/4", "double x = Lab.Inner.Read(a); ShiftQ(a, -(x + Lab.Inner.Read(a)) / 2);", "CVQ0300")]
    [InlineData("0.249", "double x = Lab.Inner.Read(a); ShiftQ(a, -(x + Lab.Inner.Read(a)) / 2);", "CVQ0301")]
    public async Task A_method_in_a_reference_assembly_is_proved_through_its_IR(string pre, string body, string verdict) =>
        Assert.Equal(verdict, (await Judge(pre, body, Library.AsReferenceAssembly())).Id);

    [Fact]
    public async Task So_is_a_method_in_a_project_that_is_open_in_the_editor() =>
        Assert.Equal("CVQ0300", (await Judge("(q(a) + 1)^2", "Lab.Push(a);", Library.Compilation.ToMetadataReference())).Id);

    [Theory]
    [InlineData("(q(a) + 27.6)^2", "Old.Calculate(a);")]
    [InlineData("3/4", "ShiftQ(a, Old.Read(a, 0.5));")]
    [InlineData("1/2", "ShiftQ(a, -Old.Blur(a));")]
    [InlineData("(q(a) + 1)^2", "var c = new Qubit(); H(c); Old.Clear([c]); ShiftQ(a, Measure(c));")]
    [InlineData("q(a)^2", "var c = new Qubit(); X(c); Old.Settle(c, a);")]
    [InlineData("1/4", "Old.Sift(new Mode()); Reset(a);")]
    public Task A_library_of_format_version_1_gives_the_same_tight_bounds_for_good(string pre, string body) =>
        AssertTight("Version1.txt", pre, body);

    [Theory]
    [InlineData("(q(a) + 1)^2 + 1", "ShiftQ(a, Old.Accumulate(a));")]
    [InlineData("(q(a) + 3)^2", "ShiftQ(a, Old.Clip(1) + Old.Clip(5));")]
    [InlineData("q(a)^2/3 + 1/3", "Old.Fade(a);")]
    [InlineData("(q(a) + 3)^2", "Old.Relay(a);")]
    public Task So_does_one_of_version_2(string pre, string body) => AssertTight("Version2.txt", pre, body);

    [Fact]
    public async Task An_array_of_another_length_is_refused()
    {
        var refusal = await Judge("1", "Lab.Chain(new[] { a });", Library.AsReferenceAssembly());

        Assert.Equal(DiagnosticSeverity.Error, refusal.Severity);
        Assert.NotEqual("CVQ0399", refusal.Id);
    }

    [Theory]
    [InlineData("cvq-ir 3", "Update the Cvq package")]
    [InlineData("cvq-ir 1 (routine", "damaged")]
    [InlineData(
        "cvq-ir 2 (mode a) (real x) (routine Push (parameters (register a a)) (requires) (while (skip) 1 (assign x 1)) (results x))",
        "'x' is assigned in a loop")]
    public async Task IR_that_cannot_be_read_is_explained_at_the_call(string text, string message)
    {
        var library = Generated.From($$"""
            [assembly: Cvq.Execution.EmbeddedRoutine("M:Lab.Push(Cvq.Mode)", "{{text}}")]
            public static class Lab { public static void Push(Mode a) => Skip(); }
            """);
        var refusal = await Judge("q(a)^2", "Lab.Push(a);", library.AsReferenceAssembly());

        Assert.Contains(message, refusal.GetMessage(CultureInfo.InvariantCulture));
        Assert.NotEqual("CVQ0399", refusal.Id);
    }

    [Fact]
    public void A_large_routine_survives_in_metadata()
    {
        var library = Generated.From("""
            public static class Lab { [Quantum] public static void Long(Mode a) { for (int j = 0; j < 50_000; j++) ShiftQ(a, j); } }
            """);

        Assert.Equal(50_000, Assert.IsType<Command.Sequence>(Find(library, "Long").Body).Steps.Count);
    }

    [Fact]
    public void A_declared_gate_carries_its_formula_and_the_private_constants_in_it() =>
        Assert.Matches(@"\(formula 'exp\(-i\*Gain\*p\(m\)\)' .*\(value Gain 2\)", IrWriter.Write(Find(Library, "Jump")));

    private static async Task AssertTight(string file, string pre, string body)
    {
        var library = Generated.From(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Generation", file)));

        Assert.Equal("CVQ0300", (await Judge(pre, body, library.AsReferenceAssembly())).Id);
        Assert.Equal("CVQ0301", (await Judge($"0.999*({pre})", body, library.AsReferenceAssembly())).Id);
    }

    private static Routine Find(Generated library, string method)
    {
        var lab = Generated.From("", "Application", library.AsReferenceAssembly()).Compilation.GetTypeByMetadataName("Lab")!;
        return EmbeddedRoutines.Find((IMethodSymbol)lab.GetMembers(method)[0])!.Routine;
    }

    private static async Task<Diagnostic> Judge(string pre, string body, MetadataReference library)
    {
        var application = Generated.From(
            $$"""public static class Caller { [Pre("{{pre}}"), Post("q(a)^2")] public static void Run(Mode a) { {{body}} } }""",
            "Application",
            library);
        application.Emit();
        return Assert.Single(await application.Compilation.WithAnalyzers([new ContractAnalyzer()]).GetAnalyzerDiagnosticsAsync());
    }
}
