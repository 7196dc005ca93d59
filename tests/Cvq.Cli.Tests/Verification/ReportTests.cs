using Cvq.Cli.Sources;
using Cvq.Cli.Terminals;
using Cvq.Cli.Verification;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Tests.Verification;

public sealed class ReportTests : CommandTests
{
    [Fact]
    public async Task A_claim_whose_verdict_is_lost_is_an_error_and_not_a_success()
    {
        var project = LooseFiles.Load([Lab($"[Quantum] public static void Idle(Mode a) => Skip();\n{True}\n{False}")], default);
        var deaf = project.Compilation.Options.WithSpecificDiagnosticOptions([new("CVQ0301", ReportDiagnostic.Suppress)]);
        project = project with { Compilation = project.Compilation.WithOptions(deaf) };

        var fault = await Assert.ThrowsAsync<InputException>(() => new Terminal(TextWriter.Null, TextWriter.Null)
            .WatchAsync(progress => Report.MakeAsync([project], keepsTheorems: false, progress, default)));

        Assert.StartsWith("'Lab.Cool' has claims, but the analyzer gave no verdict", fault.Message);
    }
}
