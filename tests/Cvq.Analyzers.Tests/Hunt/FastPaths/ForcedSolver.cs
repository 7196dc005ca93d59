using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.FastPaths;

/// <summary>
/// wp from one side, for a routine with one loop, which is given to one solver whether or not another comes first.
/// </summary>
internal sealed class ForcedSolver(Bench bench, Side side, Func<LoopEquation, Bracket?> solve)
    : WeakestPrecondition(bench.NewInquiry(), bench.Cost)
{
    public Bracket Enclose()
    {
        var bound = Of(bench.Routine.Body, bench.Post, bench.Facts);
        return side is Above ? Bracket.AtMost(bound) : Bracket.AtLeast(bound);
    }

    protected override Predicate Loop(Command.While loop, Predicate post, Facts facts)
    {
        var equation = new LoopEquation(new Estimator(Inquiry, Cost, side), loop, post, facts);

        // The solvers are never asked to sum zeros.
        var bracket = equation.Source == Predicate.Zero ? null : solve(equation);
        return (bracket is null ? null : side.Of(bracket))
            ?? throw new UnsupportedException("this solver does not apply");
    }
}
