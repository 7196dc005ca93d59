using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>wp from one side: at each loop it asks the prover for a bound on that side, and goes on with it.</summary>
internal sealed class Estimator(Inquiry inquiry, Rational cost, Side side, bool isExact = true) : WeakestPrecondition(inquiry, cost)
{
    /// <summary>Whether the postcondition, and all the bounds so far, were exact.</summary>
    public bool IsExact { get; private set; } = isExact;

    protected override Predicate Loop(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts) =>
        Ask(loop, lead, post, facts, LoopGoal.Bound)
            ?? throw new UnsupportedException("no bound is known on the side that the claim needs");

    // Some bodies cannot be taken through the solution, so the loop may be solved from just before its body.
    protected override Predicate DoWhile(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts) =>
        Ask(loop, lead, post, facts, LoopGoal.BeforeBody) is { } rest
            ? rest + Of(loop.Body, Predicate.Zero, facts)
            : base.DoWhile(loop, lead, post, facts);

    private Predicate? Ask(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts, LoopGoal goal)
    {
        var equation = new LoopEquation(Inquiry.MapOf(loop, facts), lead, post, IsExact, Cost, side);
        var bound = Inference.Ask(new LoopQuestion(equation, goal));
        IsExact &= bound is null || bound.IsExact;
        return bound?.Value;
    }
}
