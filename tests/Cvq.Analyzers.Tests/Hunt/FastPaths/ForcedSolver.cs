using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.FastPaths;

/// <summary>
/// wp from one side, for a routine with one loop, which is given to one solver whether or not another comes first.
/// </summary>
internal sealed class ForcedSolver(Bench bench, Side side, Func<LoopEquation, LoopBound?> solve)
    : WeakestPrecondition(bench.NewInquiry(), bench.Cost)
{
    public Bracket Enclose() => Bracket.From(side, Of(bench.Routine.Body, bench.Post, bench.Facts));

    protected override Predicate Loop(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts)
    {
        var equation = new LoopEquation(Inquiry.MapOf(loop, facts), lead, post, isPostExact: true, Cost, side);

        // The solvers are never asked to sum zeros.
        var bound = equation.Source == Predicate.Zero ? null : solve(equation);
        return bound?.Value ?? throw new UnsupportedException("this solver does not apply");
    }
}
