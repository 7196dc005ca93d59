namespace Cvq;

/// <summary>
/// Declares a measurement, on a <c>static partial</c> method whose body is then generated. It returns the <c>int</c>
/// index j of the Kraus operator that acted, and the build proves Σ K_j†K_j = 1.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class InstrumentAttribute(params string[] operators) : Attribute
{
    /// <summary>The Kraus operators, over the method's parameters.</summary>
    public IReadOnlyList<string> Operators { get; } = operators;

    /// <summary>
    /// Names a real outcome x. The one operator is then a Kraus density K(x), the method returns x as a <c>double</c>, and
    /// the build proves ∫ K†K dx = 1.
    /// </summary>
    public string? Outcome { get; set; }
}
