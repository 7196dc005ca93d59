using Cvq.Certificates;
using Cvq.Kernel.Verdicts;
using Cvq.Search.Driver;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Predicates;

namespace Cvq.Cli.Verification;

/// <summary>The certificate of a report: the very proofs that gave its verdicts.</summary>
internal static class Certification
{
    /// <summary>Claims that are not proved are left out.</summary>
    public static string Of(Report report, CancellationToken cancellation)
    {
        var claims =
            from entry in report.Entries
            where entry is { Verdict: Verdict.Proved, Theorem: Proof }
            select new CertifiedClaim(entry.Method.Name, NameOf(entry), entry.Effort, (Proof)entry.Theorem!);
        using var session = ProofSearch.Begin();
        using var budget = Effort.Begin(long.MaxValue, cancellation);
        try
        {
            return Certificate.Write(claims);
        }
        catch (LimitException limit)
        {
            throw new InputException($"The certificate cannot be written, for it reached {limit.Limit}. {limit.Remedy}.");
        }
    }

    private static string? NameOf(Entry entry) =>
        string.Join(", ", entry.Frameworks.Prepend(entry.Claim).OfType<string>()) is [_, ..] name ? name.Printable() : null;
}
