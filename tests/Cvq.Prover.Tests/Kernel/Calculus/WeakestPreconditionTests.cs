using Cvq.Kernel.Calculus;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Kernel.Verdicts.Contracts;

namespace Cvq.Prover.Tests.Kernel.Calculus;

public class WeakestPreconditionTests
{
    private const string Comb = "(init a Gkp 3/10 3/10)";

    [Theory]
    [InlineData(Comb, "exp(q(a)^2)", "a sum over the teeth of a GKP state is not shown to converge")]
    [InlineData("(init a Basis 0)", "mod(q(a), 1)^2*exp(q(a)^2)", "an integral over q(a) is not shown to converge")]
    [InlineData(
        "(sequence (bind (s) Homodyne (b) (1/2 0)) (unitary ShiftQ (a) ((? (> s 0) (/ 1 s) 0))))", "q(a)^2", "is not shown to converge")]
    [InlineData($"(sequence {Comb} (bind (go) Test () ((< (position a) 1/10))))", "p(a)^2", "a sharp edge in q(a)")]
    public void A_mean_that_may_be_infinite_is_refused_with_effort_to_spare(string body, string post, string reason)
    {
        var contract = Upper("1", body, post);
        using var budget = Effort.Begin(Effort.Default);
        var refusal = Assert.ThrowsAny<UnsupportedException>(() => Estimate.Derive(contract, Target.Claimed, Side.Above));
        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
        Assert.Empty(budget.Exhausted);
    }
}
