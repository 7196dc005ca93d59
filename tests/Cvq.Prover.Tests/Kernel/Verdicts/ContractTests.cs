using Cvq.Kernel.Calculus;
using Cvq.Kernel.Routines;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;
using static Cvq.Prover.Tests.Kernel.Verdicts.Contracts;

namespace Cvq.Prover.Tests.Kernel.Verdicts;

public class ContractTests
{
    [Fact]
    public void Each_kind_of_claim_has_its_terms_and_its_side()
    {
        AssertTerms(Upper("t", Toss, "n(a)", cost: 2), "t", "n(a)", 2, Side.Above);
        AssertTerms(Of(Toss, scope => new Claim.UpperBound(new("t", scope), null, 1)), "t", "0", 1, Side.Above);
        AssertTerms(Lower("t", Toss, "proj(c, 0)"), "t", "proj(c, 0)", 0, Side.Below);
        AssertTerms(Of(Toss, scope => new Claim.Inference(new("n(a)", scope))), null, "n(a)", 0, Side.Above);
        AssertTerms(Of(Toss, _ => new Claim.Termination()), "1", "1", 0, Side.Below);
        AssertTerms(Of(Toss, _ => new Claim.InfiniteCost()), "inf", "0", 1, Side.Below);
    }

    [Fact]
    public void A_postcondition_must_be_positive()
    {
        AssertFault<Fault.NotPositive>(() => Upper("1", Toss, "Z(c)"));
        AssertFault<Fault.NotPositive>(() => Lower("0", Toss, "t - 1/2"));
    }

    [Theory]
    [InlineData("n(a)")]
    [InlineData("inf*proj(c, 1)")]
    public void That_of_a_lower_bound_must_be_bounded(string post) => AssertFault<Fault.Unbounded>(() => Lower("0", Toss, post));

    [Fact]
    public void A_precondition_must_be_self_adjoint_and_have_a_value()
    {
        AssertFault<Fault.NotSelfAdjoint>(() => Upper("q(a)*p(a)", Toss, "1"));
        AssertFault<Fault.UndefinedFormula>(() => Upper("1/t", Toss, "1"));
    }

    [Fact]
    public void A_cost_may_not_be_negative() => Assert.Throws<UnsupportedException>(() => Upper("0", Toss, "1", cost: -1));

    private static void AssertTerms(Contract contract, string? pre, string post, int cost, Side side) => Assert.Equal(
        (pre is null ? null : ReadPredicate(pre), ReadPredicate(post), (Rational)cost, side),
        (contract.Pre, contract.Post, contract.Cost, contract.Side));

    private static void AssertFault<TFault>(Func<Contract> read) => Assert.IsType<TFault>(Assert.Throws<FaultException>(read).Fault);
}
