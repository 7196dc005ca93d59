namespace Cvq.Algebra.Quadrature;

/// <summary>
/// What a deferred integral averages over. The Wigner function of Gkp(Δ, κ) is a sum of equal Gaussians on a grid, and the one in
/// column u and row j has the weight (−1)^(uj)·e^(−au²)·e^(−bj²)/Z, where a = πκ² and b = πΔ²/(4 + 4Δ²κ²). The laws of its teeth
/// take the arguments Δ and κ.
/// </summary>
public enum Law
{
    /// <summary>A normal variable. The arguments are its variance, which is positive, and its mean.</summary>
    Normal,

    /// <summary>A count j with the weight e^(−x)·x^j/j!. The first argument is x, which may be any real, and the second is 0.</summary>
    Poisson,

    /// <summary>A count j with the weight n̄^j/(1 + n̄)^(j + 1). The first argument is n̄ ≥ 0, and the second is 0.</summary>
    Thermal,

    /// <summary>The column, with the weights of all its rows added up: a probability.</summary>
    PositionTeeth,

    /// <summary>The row, with the weights of all its columns added up: a probability.</summary>
    MomentumTeeth,

    /// <summary>The column, with the weight e^(−au²)/Z.</summary>
    WignerColumns,

    /// <summary>The row, with the weight e^(−bj²).</summary>
    WignerRows,
}

public static class Laws
{
    /// <summary>Whether its variable is a number of photons.</summary>
    public static bool Counts(this Law law) => law is Law.Poisson or Law.Thermal;

    public static bool HasUnitMass(this Law law) => law is not (Law.WignerColumns or Law.WignerRows);

    /// <summary>Whether its weights add up to 1 and none is negative.</summary>
    public static bool IsProbability(this Law law) => law.HasUnitMass() && law != Law.Poisson;
}
