using Cvq.Kernel.Proofs;
using Cvq.Kernel.Verdicts;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;
using static Cvq.Prover.Tests.Kernel.Verdicts.Contracts;

namespace Cvq.Prover.Tests.Kernel.Verdicts;

public class PreservationTests
{
    private const string Energy = "n(a) + n(b)";

    [Theory]
    [InlineData("(unitary Beamsplitter (a b) (t 0))")]
    [InlineData("(sequence (unitary Loss (a) (t 0)) (init b Basis 0) (bind (m) Measure (a) ()) (unitary H (c) ()))")]
    public void What_no_step_raises_is_a_bound(string body) =>
        Assert.Equal(Rule.Preservation, Preservation.Prove(Upper(Energy, body, "n(a)"))?.Rule);

    [Theory]
    [InlineData("(unitary Squeeze (a) (t 0))")]
    [InlineData("(unitary Loss (a) (1/2 t))")]
    [InlineData("(init b Basis 1)")]
    [InlineData("(bind (s) Homodyne (a) (1 0))")]
    [InlineData("(sequence (unitary Loss (a) (1/2 0)) (unitary Loss (a) (1/2 1)))")]
    [InlineData("(sequence (unitary Rotate (a) (1)) (unitary ShiftQ (a) (1)) (unitary Rotate (a) (1)))")]
    [InlineData("(if (> t 0) (skip) (unitary ShiftQ (b) (1)))")]
    public void One_step_that_raises_it_anywhere_is_refused(string body) => Assert.Null(Preservation.Prove(Upper(Energy, body, Energy)));

    [Fact]
    public void A_gate_that_is_harmless_on_one_register_is_looked_at_again_on_another() =>
        Assert.Null(Preservation.Prove(Upper("n(a)", "(sequence (unitary ShiftQ (b) (1)) (unitary ShiftQ (a) (1)))", "n(a)")));

    [Fact]
    public void A_step_in_a_loop_counts()
    {
        Assert.NotNull(Preservation.Prove(Upper("[k(w) > 0]", Descend, "[k(w) > 0]")));
        Assert.Null(Preservation.Prove(Upper("[k(w) > 0]", Climb, "[k(w) > 0]")));
    }

    [Fact]
    public void The_precondition_must_be_at_least_the_postcondition() => Assert.Null(Preservation.Prove(Upper("n(a)", "(skip)", Energy)));

    [Fact]
    public void It_shows_no_lower_bound_and_pays_for_no_step()
    {
        Assert.Null(Preservation.Prove(Lower("1", "(abort)", "1")));
        Assert.Null(Preservation.Prove(Upper("1", "(skip)", "1", cost: 1)));
    }

    [Fact]
    public void An_infinite_part_is_refused() =>
        Assert.Null(Preservation.Prove(Upper("inf*proj(c, 1)", "(unitary X (c) ())", "proj(c, 1)")));

    [Fact]
    public void A_precondition_that_names_an_outcome_is_refused()
    {
        var square = new Formula(
            "s^2 + n(b)",
            [new Binding.OfValue("s", new Expression.Variable("s", ValueKind.Real)), new Binding.OfRegister("b", Register.Mode("b"))]);
        Assert.Null(Preservation.Prove(Of("(bind (s) Homodyne (a) (1 0))", _ => new Claim.UpperBound(square, square, 0))));
    }
}
