namespace Cvq;

/// <summary>Which way the inequality of a contract goes.</summary>
public enum Bound
{
    /// <summary>Tr(Pρ) ≥ Tr(Q⟦S⟧ρ): for errors, energies and costs.</summary>
    Upper,

    /// <summary>Tr(Pρ) ≤ Tr(Q⟦S⟧ρ): for fidelities and chances of success. Q must be bounded, and steps free.</summary>
    Lower,
}
