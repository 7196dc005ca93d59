using BenchmarkDotNet.Attributes;
using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Benchmarks.Prover;

/// <summary>From source text to the verdict, with nothing cached: parsing, binding, lowering, admissibility and the proof.</summary>
[MemoryDiagnoser]
public class ScaleBenchmarks
{
    [Params("Mesh", "SymbolicMesh", "Cluster", "Repeater", "Fanout", "Branches", "Gambler")]
    public string Program { get; set; } = "";

    [Params(1, 10)]
    public int Scale { get; set; }

    [Benchmark]
    public async Task Prove()
    {
        var project = Projects.Empty.AddSyntaxTrees(CSharpSyntaxTree.ParseText(LargePrograms.Source(Program, Scale)));
        var found = await project.WithAnalyzers([new ContractAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        if (found is not [{ Id: "CVQ0300" }])
        {
            throw new InvalidOperationException($"The claim was not proved: {string.Join("; ", found)}");
        }
    }
}
