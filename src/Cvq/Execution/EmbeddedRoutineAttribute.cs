using System.ComponentModel;

namespace Cvq.Execution;

/// <summary>Holds a quantum method's IR, for proofs in other assemblies. The generator writes it; it is not for use by hand.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EmbeddedRoutineAttribute(string method, string text) : Attribute
{
    /// <summary>The method's documentation comment ID, which tells overloads apart.</summary>
    public string Method { get; } = method;

    /// <summary>The IR, starting with its format version.</summary>
    public string Text { get; } = text;

    /// <summary>
    /// The methods of other assemblies that the IR holds copies of: for each, a fingerprint of its own IR, its ID and its assembly.
    /// </summary>
    public string[]? Inlined { get; set; }
}
