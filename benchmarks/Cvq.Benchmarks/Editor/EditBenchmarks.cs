using BenchmarkDotNet.Attributes;
using Cvq.Analyzers.Diagnostics;
using Cvq.Analyzers.Generation;
using Cvq.Analyzers.Generation.Harnesses;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Cvq.Benchmarks.Editor;

/// <summary>From an edit in one of 200 methods to the diagnostics of its file, generators included.</summary>
public class EditBenchmarks
{
    private const int Methods = 200;

    private readonly ContractAnalyzer analyzer = new();
    private GeneratorDriver driver =
        CSharpGeneratorDriver.Create(new RoutineGenerator(), new PrimitiveGenerator(), new ClaimGenerator(), new HarnessGenerator());
    private Compilation project = Projects.Empty;
    private TextSpan shift;
    private int edits;

    [Params(1, 20)]
    public int Files { get; set; }

    /// <summary>Without them the project has no quantum methods.</summary>
    [Params(true, false)]
    public bool HasContracts { get; set; }

    [GlobalSetup]
    public async Task Open()
    {
        project = project.AddSyntaxTrees(Enumerable.Range(0, Methods).Chunk(Methods / Files).Select(File));
        shift = new TextSpan(project.SyntaxTrees.First().ToString().IndexOf("1000000", StringComparison.Ordinal), 7);
        await Edit();
    }

    /// <summary>Each edit makes a program that was never seen, so that its claim has to be proved.</summary>
    [Benchmark]
    public async Task<int> Edit()
    {
        var before = project.SyntaxTrees.First();
        var after = before.WithChangedText(before.GetText().Replace(shift, FormattableString.Invariant($"{2_000_000 + edits++}")));
        project = project.ReplaceSyntaxTree(before, after);
        driver = driver.RunGeneratorsAndUpdateCompilation(project, out var whole, out _);
        var found = await whole.WithAnalyzers([analyzer]).GetAnalyzerSemanticDiagnosticsAsync(whole.GetSemanticModel(after), null, default);
        return found.Length;
    }

    private SyntaxTree File(int[] numbers) => CSharpSyntaxTree.ParseText(
        $"using Cvq; using static Cvq.Ops; static partial class Lab {{ {string.Join('\n', numbers.Select(Method))} }}",
        path: FormattableString.Invariant($"Lab{numbers[0]}.cs"));

    private string Method(int number) => FormattableString.Invariant($$"""
        {{(HasContracts ? """[Requires("s > 0"), Pre("1/2 + s^2"), Post("q(a)^2")]""" : "")}}
        static void Correct{{number}}(Mode a, Mode b, double s)
        {
            ShiftQ(a, {{1_000_000 + number}});
            Reset(b);
            Sum(a, b);
            ShiftQ(a, -Homodyne(b, s));
        }
        """);
}
