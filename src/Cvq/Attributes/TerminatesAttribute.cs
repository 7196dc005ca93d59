namespace Cvq;

/// <summary>Claims that the method ends with probability 1: Tr(⟦S⟧ρ) = Tr ρ for every input state ρ.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class TerminatesAttribute : Attribute;
