namespace Cvq;

/// <summary>Marks a quantum method that claims nothing. It must be well formed, and proofs in other assemblies may call it.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class QuantumAttribute : Attribute;
