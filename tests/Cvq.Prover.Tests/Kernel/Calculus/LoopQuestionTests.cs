using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Calculus;

public class LoopQuestionTests
{
    private readonly LoopEquation asked = Equation(Toss, "1", Side.Above);

    [Fact]
    public void A_bound_for_an_equal_equation_is_an_answer() => Assert.True(IsAnswered(LoopGoal.Bound, Unrolling.Trivial(Changed())));

    [Fact]
    public void A_bound_for_an_equation_that_differs_in_anything_is_none()
    {
        LoopEquation[] others =
            [Changed(map: Map(Spin)), Changed(lead: new Command.Skip()), Changed(post: 2), Changed(cost: 1), Changed(side: Side.Below)];
        Assert.All(others, other => Assert.False(IsAnswered(LoopGoal.Bound, Unrolling.Trivial(other))));
    }

    [Fact]
    public void Only_an_exact_bound_is_the_solution()
    {
        Assert.True(IsAnswered(LoopGoal.Exact, Kleene.Bound(asked, SumExactly)!));
        Assert.False(IsAnswered(LoopGoal.Exact, Unrolling.Trivial(asked)));
    }

    [Theory]
    [InlineData(LoopGoal.Bound, false)]
    [InlineData(LoopGoal.Exact, false)]
    [InlineData(LoopGoal.BeforeBody, true)]
    public void Bounds_at_the_condition_and_before_the_body_do_not_stand_for_each_other(LoopGoal goal, bool isBeforeBody)
    {
        Assert.Equal(isBeforeBody, IsAnswered(goal, Kleene.BeforeBody(asked, SumExactly)!));
        Assert.Equal(!isBeforeBody, IsAnswered(goal, Kleene.Bound(asked, SumExactly)!));
    }

    private bool IsAnswered(LoopGoal goal, LoopBound answer) => Inference.Ask(new LoopQuestion(asked, goal), () => answer) is not null;

    private LoopEquation Changed(LoopMap? map = null, Command? lead = null, int post = 1, int cost = 0, Side side = Side.Above) =>
        new(map ?? asked.Map, lead is null ? [] : [lead], Predicate.Of(post), isPostExact: true, cost, side);
}
