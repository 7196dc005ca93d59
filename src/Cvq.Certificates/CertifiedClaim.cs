using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;

namespace Cvq.Certificates;

/// <summary>A proof, under the names by which its user knows it.</summary>
/// <param name="Method">The method, as <c>Type.Method</c>.</param>
/// <param name="Name">The claim's own name, if it has one.</param>
/// <param name="Effort">The steps that its search was allowed.</param>
/// <param name="Proof">It holds the routine and the claim.</param>
public sealed record CertifiedClaim(string Method, string? Name, long Effort, Proof Proof);

/// <summary>What became of one claim of a certificate.</summary>
/// <param name="Method">The method, as <c>Type.Method</c>.</param>
/// <param name="Name">The claim's own name, if it has one.</param>
/// <param name="Proof">The kernel's, made anew; null if it refused.</param>
/// <param name="Refusal">Why it refused, as a clause.</param>
public sealed record CheckedClaim(string Method, string? Name, Proof? Proof, string? Refusal);

/// <summary>A text is no whole certificate that this version can read.</summary>
/// <param name="message">The cause and the remedy, in whole sentences.</param>
public sealed class CertificateException(string message) : Exception(message);
