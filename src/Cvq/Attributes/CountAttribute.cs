namespace Cvq;

/// <summary>Gives the length of a parameter that is an array of registers.</summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class CountAttribute(int n) : Attribute
{
    /// <summary>How many registers the array holds.</summary>
    public int N { get; } = n;
}
