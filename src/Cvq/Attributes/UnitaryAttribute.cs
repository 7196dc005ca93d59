namespace Cvq;

/// <summary>
/// Declares a gate, on a <c>static partial void</c> method whose body is then generated. The build proves U†U = UU† = 1.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class UnitaryAttribute(string formula) : Attribute
{
    /// <summary>The operator U over the method's parameters, such as <c>exp(-i*t*q(a)^2*p(b))</c>.</summary>
    public string Formula { get; } = formula;
}
