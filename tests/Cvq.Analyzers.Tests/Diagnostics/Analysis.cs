using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>Runs the analyzer on members in which each expected diagnostic is marked, as <c>{|CVQ0101:span|}</c>.</summary>
internal sealed class Analysis : CSharpAnalyzerTest<ContractAnalyzer, DefaultVerifier>
{
    public Analysis(string members)
    {
        TestCode = Snippet.InClass(members);
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestState.AdditionalReferences.AddRange(Snippet.References);
        TestBehaviors = TestBehaviors.SkipSuppressionCheck | TestBehaviors.SkipGeneratedCodeCheck;
    }

    public static Task Expect(string members) => new Analysis(members).RunAsync();
}
