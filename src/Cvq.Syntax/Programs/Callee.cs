namespace Cvq.Syntax.Programs;

/// <summary>The method that a <see cref="Command.Call"/> goes to.</summary>
/// <param name="Assembly">The name of its assembly, without a version.</param>
/// <param name="Method">Its documentation comment ID.</param>
/// <param name="Fingerprint">Of the IR that the caller was compiled against.</param>
/// <param name="Copy">That IR, for a reader who is not given the assembly.</param>
public sealed record Callee(string Assembly, string Method, string Fingerprint, Routine Copy);
