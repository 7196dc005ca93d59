using System.ComponentModel;

namespace Cvq.Harness;

/// <summary>Lists a method's claims, for harnesses in any assembly. The generator writes it; it is not for use by hand.</summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EmbeddedClaimsAttribute(string type, string signature, string[] claims, string[] constants) : Attribute
{
    /// <summary>The full name of the method's type.</summary>
    public string Type { get; } = type;

    /// <summary>The method's name and those of its parameters' types.</summary>
    public string Signature { get; } = signature;

    /// <summary>Each is <c>Terminates</c>, <c>InfiniteCost</c>, or <c>Pre:</c> and the claim's name.</summary>
    public IReadOnlyList<string> Claims { get; } = claims;

    /// <summary>The fields that the formulas name: each field's name, a space, and the assembly-qualified name of its type.</summary>
    public IReadOnlyList<string> Constants { get; } = constants;
}
