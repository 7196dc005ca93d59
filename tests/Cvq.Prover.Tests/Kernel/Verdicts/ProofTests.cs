using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;
using static Cvq.Prover.Tests.Kernel.Verdicts.Contracts;

namespace Cvq.Prover.Tests.Kernel.Verdicts;

public class ProofTests
{
    [Theory]
    [InlineData("proj(c, 0)", true, true)]
    [InlineData("1", true, false)]
    [InlineData("proj(c, 0)/2", false, true)]
    public void A_precondition_is_proved_on_the_side_of_wp_where_it_lies(string pre, bool isUpper, bool isLower)
    {
        Assert.Equal(isUpper, Proof.ByConsequence(Exact(Upper(pre, Spin, "1"))) is not null);
        Assert.Equal(isLower, Proof.ByConsequence(Exact(Lower(pre, Spin, "1"))) is not null);
    }

    [Fact]
    public void A_proof_keeps_its_contract_and_its_premises()
    {
        var estimate = Crude(Lower("proj(c, 0)", Toss, "1"), Side.Below);
        var proof = Proof.ByConsequence(estimate)!;
        Assert.Same(estimate.Contract, proof.Contract);
        Assert.Equal([Rule.WeakestPrecondition, Rule.OnKernel], proof.Premises.Select(premise => premise.Theorem.Rule));
    }

    [Fact]
    public void An_estimate_that_errs_in_the_claims_favour_proves_nothing()
    {
        Assert.Null(Proof.ByConsequence(Crude(Upper("proj(c, 0)", Toss, "1"), Side.Below)));
        Assert.Null(Proof.ByConsequence(Crude(Lower("1", Spin, "1"), Side.Above)));
    }

    [Theory]
    [InlineData(Target.Complement)]
    [InlineData(Target.Ending)]
    [InlineData(Target.Duration)]
    public void An_estimate_of_another_target_proves_nothing(Target target) =>
        Assert.Null(Proof.ByConsequence(Exact(Upper("1", Toss, "1", cost: 1), target)));

    [Fact]
    public void A_question_is_no_claim() =>
        Assert.Null(Proof.ByConsequence(Exact(Of(Toss, scope => new Claim.Inference(new("0", scope))))));

    [Fact]
    public void The_answer_to_another_comparison_is_no_premise()
    {
        var estimate = Exact(Upper("1/2", Toss, "1"));
        var other = Domination.ProvePositive(Operator.Identity, estimate.Contract.Facts);
        Assert.NotNull(other);
        Assert.Null(new Impostor<OrderQuestion>(_ => other).During(() => Proof.ByConsequence(estimate)));
    }

    [Theory]
    [InlineData("t", true)]
    [InlineData("t + 0.001", false)]
    [InlineData("t + inf*proj(c, 1)", false)]
    public void A_routine_that_ends_gives_what_its_complement_leaves(string pre, bool isProved) =>
        Assert.Equal(isProved, ByComplement(Lower(pre, Toss, "t")) is not null);

    [Fact]
    public void One_that_may_spin_does_not() => Assert.Null(ByComplement(Lower("1", Spin, "1")));

    [Fact]
    public void The_complement_proves_no_upper_bound_and_no_infinite_cost()
    {
        Assert.Null(ByComplement(Upper("0", Toss, "1")));
        Assert.Null(ByComplement(Of(Toss, _ => new Claim.InfiniteCost())));
    }

    [Fact]
    public void The_duration_must_be_that_of_this_routine_from_above()
    {
        var contract = Lower("1", Spin, "1");
        var missed = Exact(contract, Target.Complement);
        Assert.Null(Proof.ByComplement(Exact(Lower("1", Toss, "1"), Target.Duration), missed));
        Assert.Null(Proof.ByComplement(Crude(contract, Side.Below, Target.Duration), missed));
        Assert.Null(Proof.ByComplement(Exact(contract, Target.Ending), missed));
    }

    [Fact]
    public void What_is_missed_must_be_the_complement_of_this_postcondition_from_above()
    {
        var contract = Lower("proj(c, 1)", Toss, "0");
        var duration = Exact(contract, Target.Duration);
        Assert.Null(Proof.ByComplement(duration, Exact(Lower("1", Toss, "1"), Target.Complement)));
        Assert.Null(Proof.ByComplement(duration, Crude(contract, Side.Below, Target.Complement)));
        Assert.Null(Proof.ByComplement(duration, Exact(contract)));
    }

    private static Proof? ByComplement(Contract contract) =>
        Proof.ByComplement(Exact(contract, Target.Duration), Exact(contract, Target.Complement));
}
