using Cvq.Core.Predicates;

namespace Cvq.Core.Logic;

/// <summary>The side condition of the rule Conseq, Larger ⊒ Smaller. The claim that it comes from holds exactly when it does.</summary>
public sealed record Obligation(Predicate Larger, Predicate Smaller);
