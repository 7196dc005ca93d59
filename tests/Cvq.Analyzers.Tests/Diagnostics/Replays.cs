using System.Collections.Concurrent;
using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Certificates;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Driver;
using Cvq.Syntax.Limits;
using Microsoft.CodeAnalysis;

namespace Cvq.Analyzers.Tests.Diagnostics;

/// <summary>Keeps the proofs that its analyzers find, to write each as a certificate and check that.</summary>
internal sealed class Replays
{
    private readonly ConcurrentDictionary<string, Proof> proofs = new();

    public ContractAnalyzer NewAnalyzer() => new() { KeepTheorem = Keep };

    public void AssertReplays(Diagnostic proved)
    {
        Assert.True(proofs.TryRemove(proved.Properties[DiagnosticProperties.Theorem]!, out var proof));
        long effort = long.Parse(proved.Properties[DiagnosticProperties.Effort]!, CultureInfo.InvariantCulture);

        var replayed = Assert.Single(Certificate.Check(Write(new("Method", Name: null, effort, proof))));

        Assert.Null(replayed.Refusal);
        Assert.Equal(proof.Rule, replayed.Proof?.Rule);
    }

    private static string Write(CertifiedClaim claim)
    {
        using var session = ProofSearch.Begin();
        using var budget = Effort.Begin(long.MaxValue, CancellationToken.None);
        return Certificate.Write([claim]);
    }

    private string Keep(Theorem theorem)
    {
        string name = Guid.NewGuid().ToString();
        if (theorem is Proof proof)
        {
            proofs[name] = proof;
        }

        return name;
    }
}
