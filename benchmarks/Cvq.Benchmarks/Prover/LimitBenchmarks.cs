using BenchmarkDotNet.Attributes;
using Cvq.Analyzers.Tests.Limits;

namespace Cvq.Benchmarks.Prover;

/// <summary>From source text to CVQ0305, with the default effort.</summary>
[MemoryDiagnoser]
public class LimitBenchmarks
{
    [Params(
        "a huge loop", "many ancillas", "calls that double", "nested ifs", "nested functions", "nested parentheses", "a tower of powers",
        "a binomial", "cubic gates", "a Toffoli chain")]
    public string Program { get; set; } = "";

    [Benchmark]
    public Task GiveUp() => Projects.Analyze(Excesses.PastALimit[Program](), expected: "CVQ0305");
}
