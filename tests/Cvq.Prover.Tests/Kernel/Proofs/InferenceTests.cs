using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Limits;
using static Cvq.Prover.Tests.Algebra.Signs.Written;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Proofs;

public class InferenceTests
{
    private readonly SignQuestion square = About("x^2"), other = About("y^2");

    [Fact]
    public void An_answer_becomes_a_premise_under_its_question()
    {
        using var inference = new Inference(Rule.Sturm, 7);
        var answer = Inference.Ask(square);
        Assert.Equal([new(square, answer!)], inference.Premises.AsEnumerable());
    }

    [Fact]
    public void An_answer_to_another_question_or_of_another_kind_is_dropped()
    {
        Theorem?[] answers = [SignTheorem.Plain(other), Unrolling.Trivial(Equation(Toss, "1", Side.Above)), null];
        using var inference = new Inference(Rule.Sturm);
        Assert.All(answers, answer => Assert.Null(new Impostor<SignQuestion>(_ => answer).During(() => Inference.Ask(square))));
        Assert.Empty(inference.Premises);
    }

    [Fact]
    public void What_a_search_asks_on_its_way_is_no_premise()
    {
        using var inference = new Inference(Rule.Sturm);
        Inference.Ask(square, () => Inference.Ask(other) is null ? null : SignTheorem.Plain(square));
        Assert.Same(square, Assert.Single(inference.Premises).Question);
    }

    [Fact]
    public void A_rule_gathers_again_once_an_inner_rule_or_a_failed_search_is_over()
    {
        using var inference = new Inference(Rule.Sturm);
        using (new Inference(Rule.Farkas))
        {
            Inference.Ask(other);
        }

        Assert.Throws<UnsupportedException>(() => Inference.Ask(other, () => throw new UnsupportedException("given up")));
        Inference.Ask(square);
        Assert.Same(square, Assert.Single(inference.Premises).Question);
    }

    [Fact]
    public void Arguments_are_kept_in_the_order_in_which_they_came()
    {
        using var inference = new Inference(Rule.Sturm, 1, 2);
        inference.Note(3);
        Assert.Equal([1, 2, 3], inference.Arguments.AsEnumerable());
    }

    [Fact]
    public void Each_use_of_a_remembered_result_cites_its_premises()
    {
        int runs = 0;
        int Work() => Inference.Ask(square) is null ? 0 : ++runs;
        var (keyed, single) = (new Memo<int, int>(), new Memo<int>(Work));
        for (int use = 0; use < 2; use++)
        {
            using var inference = new Inference(Rule.Sturm);
            Assert.Equal((1, 2), (keyed.Of(0, Work), single.Value));
            Assert.Equal([square, square], inference.Premises.Select(premise => premise.Question));
        }
    }

    [Fact]
    public void A_session_gives_way_to_the_one_before_it()
    {
        bool IsProved() => Facts.None.ProvesNonNegative(Value("x^2 - 2*x + 1"));
        Assert.False(new Impostor<SignQuestion>(_ => null).During(IsProved));
        Assert.True(IsProved());
    }

    private static SignQuestion About(string value) => new(new(Region.Everywhere, Value(value)));
}
