namespace Cvq;

/// <summary>
/// The observable Q whose mean in the output a <see cref="PreAttribute"/> bounds. Without one it claims nothing, and the
/// build reports its weakest precondition.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class PostAttribute(string predicate) : Attribute
{
    /// <summary>The operator, in the predicate language.</summary>
    public string Predicate { get; } = predicate;

    /// <summary>Pairs this with the <see cref="PreAttribute"/> of the same name, when the method has several contracts.</summary>
    public string? Name { get; set; }
}
