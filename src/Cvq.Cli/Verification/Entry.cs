using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Cli.Sources;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Verification;

/// <summary>What the analyzer said of one claim, or of a method whose claims it did not come to.</summary>
/// <param name="Method">The method.</param>
/// <param name="Diagnostics">One or more, in source order.</param>
internal sealed record Entry(QuantumMethod Method, ImmutableArray<Diagnostic> Diagnostics)
{
    public Verdict Verdict => Diagnostics.Max(Verdicts.Of);

    /// <summary>The claim's name, if it has one.</summary>
    public string? Claim => Property(DiagnosticProperties.Claim) is [_, ..] name ? name : null;

    /// <summary><c>Type.Method (Claim)</c></summary>
    public string Name => Claim is null ? Method.Name : $"{Method.Name} ({Claim})";

    /// <summary>Which of the method's claims it is about, if any.</summary>
    public int? ClaimIndex =>
        Property(DiagnosticProperties.ClaimIndex) is { } index ? int.Parse(index, CultureInfo.InvariantCulture) : null;

    /// <summary>The steps that the claim was allowed.</summary>
    public long Effort => long.Parse(Property(DiagnosticProperties.Effort) ?? "0", CultureInfo.InvariantCulture);

    /// <summary>Whether the prover itself failed, so that asking it again would fail too.</summary>
    public bool HasInternalFault => Diagnostics.Any(each => each.Id == "CVQ0399");

    public double Milliseconds =>
        Diagnostics.Max(each => double.Parse(each.Properties[DiagnosticProperties.Milliseconds]!, CultureInfo.InvariantCulture));

    private string? Property(string key) => Diagnostics[0].Properties.GetValueOrDefault(key);
}
