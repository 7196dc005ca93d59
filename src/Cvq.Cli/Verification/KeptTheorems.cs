using System.Collections.Concurrent;
using System.Globalization;
using Cvq.Analyzers.Diagnostics;
using Cvq.Kernel.Proofs;
using Microsoft.CodeAnalysis;

namespace Cvq.Cli.Verification;

/// <summary>The theorems of one run of the analyzer. A diagnostic can carry only text, so it carries a theorem's number.</summary>
internal sealed class KeptTheorems
{
    private readonly ConcurrentDictionary<string, Theorem> theorems = new();
    private int count;

    public string Keep(Theorem theorem)
    {
        string number = Interlocked.Increment(ref count).ToString(CultureInfo.InvariantCulture);
        theorems[number] = theorem;
        return number;
    }

    public Theorem? Behind(Diagnostic diagnostic) =>
        diagnostic.Properties.GetValueOrDefault(DiagnosticProperties.Theorem) is { } number ? theorems[number] : null;
}
