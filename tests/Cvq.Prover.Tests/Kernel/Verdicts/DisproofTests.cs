using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Verdicts;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;
using static Cvq.Prover.Tests.Kernel.Verdicts.Contracts;

namespace Cvq.Prover.Tests.Kernel.Verdicts;

public class DisproofTests
{
    [Theory]
    [InlineData("proj(c, 0)", false, false)]
    [InlineData("1", false, true)]
    [InlineData("proj(c, 0)/2", true, false)]
    public void A_precondition_is_refuted_on_the_side_of_wp_where_it_does_not_lie(string pre, bool asUpper, bool asLower)
    {
        Assert.Equal(asUpper, Refute(Exact(Upper(pre, Spin, "1"))) is not null);
        Assert.Equal(asLower, Refute(Exact(Lower(pre, Spin, "1"))) is not null);
    }

    [Fact]
    public void An_estimate_that_errs_in_the_claims_favour_may_refute_it()
    {
        var estimate = Crude(Upper("1/2", Toss, "1"), Side.Below);
        var disproof = Refute(estimate)!;
        Assert.Equal([estimate, disproof.Counterexample], disproof.Premises.Select(premise => premise.Theorem));
    }

    [Fact]
    public void One_that_errs_against_it_refutes_nothing()
    {
        Assert.Null(Refute(Crude(Upper("1", Toss, "1"), Side.Above)));
        Assert.Null(Refute(Crude(Lower("1", Toss, "1"), Side.Below)));
    }

    [Theory]
    [InlineData(Target.Complement)]
    [InlineData(Target.Ending)]
    [InlineData(Target.Duration)]
    public void An_estimate_of_another_target_refutes_nothing(Target target) => Assert.Null(Refute(Exact(Upper("0", Toss, "0"), target)));

    [Fact]
    public void A_question_is_no_claim() => Assert.Null(Refute(Exact(Of(Toss, scope => new Claim.Inference(new("1", scope))))));

    [Fact]
    public void A_counterexample_to_anything_else_is_refused()
    {
        var estimate = Exact(Upper("t", Toss, "t^2"));
        Func<Predicate, Predicate, Facts, Counterexample?>[] searches =
        [
            (larger, smaller, facts) => Refutation.Find(smaller, larger, facts),
            (_, smaller, facts) => Refutation.Find(Predicate.Zero, smaller, facts),
            (larger, _, facts) => Refutation.Find(larger, Predicate.Of(2), facts),
            (larger, smaller, _) => Refutation.Find(larger, smaller, Facts.None),
        ];
        Assert.All(searches, search =>
        {
            Assert.NotNull(search(estimate.Contract.Pre!, estimate.Value, estimate.Contract.Facts));
            Assert.Null(Disproof.Of(estimate, search));
        });
    }

    private static Disproof? Refute(Estimate estimate) => Disproof.Of(estimate, Refutation.Find);
}
