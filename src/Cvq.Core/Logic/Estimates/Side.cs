using Cvq.Core.Predicates;

namespace Cvq.Core.Logic.Estimates;

/// <summary>The side on which an estimate may err. Every rule is monotone, so an error stays on its side all the way back.</summary>
internal abstract class Side
{
    /// <summary>The end of a bracket that lies on this side.</summary>
    public abstract Predicate? Of(Bracket bracket);
}

/// <summary>The estimate is ⊒ the true predicate.</summary>
internal sealed class Above : Side
{
    public override Predicate? Of(Bracket bracket) => bracket.Upper;
}

/// <summary>The estimate is ⊑ the true predicate.</summary>
internal sealed class Below : Side
{
    public override Predicate? Of(Bracket bracket) => bracket.Lower;
}
