using Cvq.Syntax.Collections;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using Cvq.Syntax.Programs.Reducing;
using Cvq.Syntax.Programs.Text;

namespace Cvq.Prover.Tests.Syntax.Programs.Reducing;

public class InliningTests
{
    // The caller's names are ones that the callee uses for other things.
    private static readonly Binding[] Arguments =
    [
        new Binding.OfRegister("", Register.Mode("a#1")),
        new Binding.OfArray("", [Register.Qubit("c[1]"), Register.Qubit("c[0]")]),
        new Binding.OfValue("", new Expression.Variable("x", ValueKind.Real)),
    ];

    [Theory]
    [InlineData("(require Everything (formula 'σ > 0' (value 'σ' x)))")]
    [InlineData("(unitary Sum (a#1 a#1.new) (-1))")]
    [InlineData("(bind (x.new) Homodyne (a#1.new) (x 0))")]
    [InlineData("(formula 'proj(c, 0)' (register c c[0]))")]
    [InlineData("(bind (hit.new) Test () ((!= (label w.new) 0)))")]
    [InlineData("(formula '1 + k(w)' (register w w.new))")]
    [InlineData("(require Inner (formula 't < 1' (value t (/ 1 x))))")]
    [InlineData("(results (+ x.new y.new) n.new)")]
    public void Parameters_become_arguments_and_all_else_is_fresh(string fragment)
    {
        var (body, results) = Instantiate(Arguments);
        Assert.Contains(fragment, IrWriter.Write(new("Caller", [], [], body, results)));
    }

    [Fact]
    public void Requirements_come_first_and_everything_has_the_site_of_the_call()
    {
        var steps = Assert.IsType<Command.Sequence>(Instantiate(Arguments).Body).Steps;

        Assert.Equal(7, Assert.IsType<Command.Require>(steps[0]).Condition.Site);
        Assert.All(Assert.IsType<Command.Sequence>(steps[1]).Steps, step => Assert.Equal(7, step.Site));
    }

    [Fact]
    public void An_array_of_another_length_is_refused() => Assert.Equal(
        "'Everything' takes an array of 2 (Qubit) for 'c', and is given an array of 1 (Qubit)",
        Assert.Throws<UnsupportedException>(
            () => Instantiate([Arguments[0], new Binding.OfArray("", [Register.Qubit("d")]), Arguments[2]])).Message);

    [Fact]
    public void A_qudit_of_another_dimension_does_not_fit() => Assert.Equal(
        "'Ring' takes a Qudit of dimension 8 for 'w', and is given a Qudit of dimension 4",
        Inlining.FindMismatch(
            new("Ring", [new Binding.OfRegister("w", Register.Qudit("w", 8))], [], new Command.Skip()),
            [new Binding.OfRegister("", Register.Qudit("v", 4))]));

    private static (Command Body, ValueList<Expression> Results) Instantiate(Binding[] arguments) =>
        Inlining.Instantiate(Examples.Everything, arguments, site: 7, name => name + ".new");
}
