namespace Cvq;

/// <summary>
/// Restricts the method's claims to the parameter values that meet a condition, such as <c>0 &lt; t &amp;&amp; t &lt; 1</c>.
/// Each caller must be proved to meet it.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class RequiresAttribute(string condition) : Attribute
{
    /// <summary>The condition on the classical parameters.</summary>
    public string Condition { get; } = condition;
}
