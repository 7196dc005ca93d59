namespace Cvq.Analyzers.Lowering.Linking;

/// <summary>The record that a routine holds a copy of a method of another assembly.</summary>
/// <param name="Fingerprint">Of the IR that was copied.</param>
/// <param name="Method">The key that the IR is filed under.</param>
/// <param name="Assembly">The name of the method's assembly, without a version.</param>
internal sealed record InlinedBody(string Fingerprint, string Method, string Assembly)
{
    /// <summary>Null for text that <see cref="ToString"/> did not write.</summary>
    public static InlinedBody? Parse(string? text) =>
        text?.Split([' '], 3) is [var fingerprint, var method, var assembly] ? new(fingerprint, method, assembly) : null;

    /// <summary>Only the name of an assembly can hold a blank, so it comes last.</summary>
    public override string ToString() => $"{Fingerprint} {Method} {Assembly}";
}
