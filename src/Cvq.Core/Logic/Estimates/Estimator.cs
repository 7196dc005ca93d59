using Cvq.Core.Logic.Loops;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Estimates;

/// <summary>wp from one side: where a rule gives only a bracket, it goes on with the end on that side.</summary>
internal sealed class Estimator(Inquiry inquiry, Rational cost, Side side) : WeakestPrecondition(inquiry, cost)
{
    public Side Side { get; } = side;

    /// <summary>Whether all the brackets so far were exact.</summary>
    public bool IsExact { get; private set; } = true;

    public static Estimate<TSide> Run<TSide>(Inquiry inquiry, Command command, Predicate post, Rational cost, Facts facts)
        where TSide : Side, new()
    {
        var estimator = new Estimator(inquiry, cost, new TSide());
        return new(estimator.Of(command, post, facts), estimator.IsExact);
    }

    /// <summary>Another from the same side, for work on a predicate that is itself only a guess.</summary>
    public Estimator Fork() => new(Inquiry, Cost, Side) { IsExact = false };

    /// <summary>The only way from a bracket to a predicate.</summary>
    public Predicate Take(Bracket bracket)
    {
        IsExact &= bracket.IsExact;
        return Side.Of(bracket) ?? throw new UnsupportedException("no bound is known on the side that the claim needs");
    }

    protected override Predicate Loop(Command.While loop, Predicate post, Facts facts) =>
        Take(LoopSolver.Solve(new LoopEquation(this, loop, post, facts)));

    // Some bodies cannot be taken through the solution, so the loop is solved from just before its body.
    protected override Predicate DoWhile(Command.While loop, Predicate post, Facts facts) =>
        LoopSolver.BeforeTheBody(new LoopEquation(this, loop, post, facts)) is { } rest
            ? Take(rest) + Of(loop.Body, Predicate.Zero, facts)
            : base.DoWhile(loop, post, facts);
}
