using BenchmarkDotNet.Attributes;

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
    public Task Prove() => Projects.Analyze(LargePrograms.Source(Program, Scale), expected: "CVQ0300");
}
