namespace Cvq.Kernel.Calculus;

/// <summary>The side on which an estimate may err. Every rule is monotone, so an error stays on its side all the way back.</summary>
public enum Side
{
    /// <summary>The estimate is ⊒ the true predicate.</summary>
    Above,

    /// <summary>The estimate is ⊑ the true predicate.</summary>
    Below,
}
