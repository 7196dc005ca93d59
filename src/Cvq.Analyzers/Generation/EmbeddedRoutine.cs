using System.Security.Cryptography;
using System.Text;
using Cvq.Analyzers.Lowering.Linking;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Analyzers.Generation;

/// <summary>One method's entry in an assembly.</summary>
internal sealed class EmbeddedRoutine(string text, ValueList<InlinedBody>? inlined)
{
    private Routine? routine;
    private string? fingerprint;

    public string Text => text;

    /// <summary>The foreign bodies that it or its claims rest on. Null in a library of release 0.1.0, which kept no record.</summary>
    public ValueList<InlinedBody>? Inlined => inlined;

    /// <summary>The text holds all that a proof reads of a method: its body, its requirements and its declared formulas.</summary>
    public string Fingerprint => fingerprint ??= Hash(text);

    /// <summary>Read outside the caller's budget, so that no verdict depends on which claim came first.</summary>
    /// <exception cref="IrFormatException">The IR is damaged, or of a newer version.</exception>
    public Routine Routine
    {
        get
        {
            using var unlimited = Syntax.Limits.Effort.Begin(long.MaxValue);
            return routine ??= IrReader.Read(text);
        }
    }

    private static string Hash(string text)
    {
        using var sha = SHA256.Create();
        return Convert.ToBase64String(sha.ComputeHash(Encoding.UTF8.GetBytes(text)));
    }
}
