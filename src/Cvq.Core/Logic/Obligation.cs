using Cvq.Core.Logic.Estimates;
using Cvq.Core.Order;
using Cvq.Core.Order.Witnesses;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic;

/// <summary>The side condition of the rule Conseq, Larger ⊒ Smaller. An estimate may stand for either, if it errs against us.</summary>
internal sealed record Obligation(Predicate Larger, Predicate Smaller)
{
    public static bool Proves(Estimate<Below> larger, Estimate<Above> smaller, Facts facts) =>
        Domination.Prove(larger.Value, smaller.Value, facts) is not null;

    public static Counterexample? Refute(Estimate<Above> larger, Estimate<Below> smaller, Facts facts) =>
        Refutation.Find(larger.Value, smaller.Value, facts);
}
