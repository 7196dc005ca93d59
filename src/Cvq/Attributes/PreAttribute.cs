namespace Cvq;

/// <summary>
/// Claims that Tr(Pρ) ≥ Tr(Q⟦S⟧ρ) + the expected cost, for every input state ρ and all parameter values, where P is this
/// predicate, Q is the method's <see cref="PostAttribute"/> and S is its body.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class PreAttribute(string predicate) : Attribute
{
    /// <summary>The operator, in the predicate language.</summary>
    public string Predicate { get; } = predicate;

    /// <summary>Pairs this with the <see cref="PostAttribute"/> of the same name, when the method has several contracts.</summary>
    public string? Name { get; set; }

    /// <summary>What each step costs: at least 0, which is the default. With a cost, a missing postcondition is 0.</summary>
    public double Cost { get; set; }

    /// <summary>Which way the inequality goes.</summary>
    public Bound Bound { get; set; }

    /// <summary>What vouches for the claim.</summary>
    public Check Check { get; set; }
}
