using System.Text.Json.Nodes;
using Cvq.Kernel;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Certificates;

/// <summary>Proofs as text, in the format of docs/certificates.md.</summary>
public static class Certificate
{
    /// <summary>A <see cref="Session"/> must be open, in which the integrals that the proofs mention are shown to converge.</summary>
    /// <exception cref="LimitException">A routine is too large to write.</exception>
    public static string Write(IEnumerable<CertifiedClaim> claims) => Envelope.Seal(claims.ToJson(claim =>
    {
        var written = new JsonObject { ["method"] = claim.Method, ["name"] = claim.Name };
        Statement.Write(claim.Proof.Contract.Inquiry.Routine, claim.Proof.Contract.Claim, written);
        written["effort"] = claim.Effort;
        ProofWriter.Write(claim.Proof, written);
        return written;
    }));

    /// <summary>Whether a line is the one that says, near the top of a file, that it is a certificate.</summary>
    public static bool IsHeading(string line) => line.Contains($"\"{Envelope.Format}\"", StringComparison.Ordinal);

    /// <summary>Has the kernel make each proof again, as the result is enumerated.</summary>
    /// <exception cref="CertificateException">The text is no whole certificate.</exception>
    public static IEnumerable<CheckedClaim> Check(string text, CancellationToken cancellation = default) =>
        Envelope.Open(text).Select(claim => Check(claim as JsonObject ?? [], cancellation));

    private static CheckedClaim Check(JsonObject claim, CancellationToken cancellation)
    {
        (string method, string? name) = ("", null);
        try
        {
            (method, name) = (claim["method"]?.ToString() ?? "", claim["name"]?.ToString());

            // Reading the values takes steps that the search did not, and the routine's own checks had a budget of their own.
            long effort = Math.Clamp(claim.Field("effort").GetValue<long>(), Effort.Default, long.MaxValue / 4);
            using var budget = Effort.Begin(3 * effort, cancellation);
            var (proof, refusal) = Replay.Of(claim);
            return new(method, name, proof, refusal);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // The arguments are a stranger's, so a rule may stop in any way. None of those gives a theorem.
            return new(method, name, Proof: null, Reason(fault));
        }
    }

    private static string Reason(Exception fault) => fault switch
    {
        FormatException or UnsupportedException or IrFormatException => fault.Message.TrimEnd('.'),
        LimitException limit => $"it reached {limit.Limit}",
        OutOfMemoryException => "it needs more memory than there is",
        FaultException => "its routine or its claim has no meaning",
        _ => "a step does not fit its rule",
    };
}
