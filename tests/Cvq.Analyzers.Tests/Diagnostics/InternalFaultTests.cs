using Cvq.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Cvq.Analyzers.Tests.Diagnostics;

public sealed class InternalFaultTests
{
    [Fact]
    public async Task An_exception_becomes_an_error_at_the_method_and_no_verdict()
    {
        var found = await Snippet.Compile(Snippet.InClass("[Terminates] static void Run(Mode a) => Fourier(a);"))
            .WithAnalyzers([new ContractAnalyzer()], new AnalyzerOptions([], new FailingSettings()))
            .GetAnalyzerDiagnosticsAsync();
        var fault = Assert.Single(found);
        Assert.Equal(("CVQ0399", DiagnosticSeverity.Error, "Run"), (fault.Id, fault.Severity, Snippet.TextAt(fault.Location)));
    }

    private sealed class FailingSettings : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new FailingEffort();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class FailingEffort : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = key == "cvq_effort" ? throw new InvalidOperationException() : "";
            return false;
        }
    }
}
