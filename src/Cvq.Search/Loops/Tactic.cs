namespace Cvq.Search.Loops;

/// <summary>Which bound a loop is given when several can be had. All are sound, and which is closest depends on the claim.</summary>
internal enum Tactic
{
    /// <summary>The written invariant, if it is inductive; and then as <see cref="Solved"/>.</summary>
    Written,

    /// <summary>The least fixed point, if it is found; and then the written invariant, a guess, or a template.</summary>
    Solved,

    /// <summary>The same, with templates before the other invariants.</summary>
    Fitted,

    /// <summary>As <see cref="Fitted"/>, with some rounds of the loop applied to the bound.</summary>
    Sharpened,
}
