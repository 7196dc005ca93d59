namespace Cvq;

/// <summary>Claims that the expected number of steps is infinite, from every input state.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class InfiniteCostAttribute : Attribute;
