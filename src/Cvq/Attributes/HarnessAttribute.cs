namespace Cvq;

/// <summary>Marks a partial xunit test class that is to hold a test for each claim of another class's methods.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class HarnessAttribute(Type type) : Attribute
{
    /// <summary>The class whose claims are tested.</summary>
    public Type Type { get; } = type;
}
