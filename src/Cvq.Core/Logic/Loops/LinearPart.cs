using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>wp without cost, as a linear map on operators of any sign. Nothing is estimated, for a bound has no side here.</summary>
internal sealed class LinearPart(Inquiry inquiry) : WeakestPrecondition(inquiry, 0)
{
    /// <summary>T(x).</summary>
    public Operator Apply(Command.While loop, Operator x, Facts facts) =>
        x.IsZero ? x : Round(loop, Predicate.Of(x), Predicate.Zero, facts).Finite;

    protected override Predicate Loop(Command.While loop, Predicate post, Facts facts)
    {
        var equation = LoopEquation.FromAbove(Inquiry, loop, post, 0, facts);
        var series = new Series(Round(loop, Predicate.Zero, post, facts).Finite, equation.Linear, equation.Registers, facts);

        // The other solvers need a postcondition that is positive.
        Bracket? Solve() => post.Finite.IsSelfAdjoint && Domination.ProvePositive(post.Finite, facts) is not null
            ? LoopSolver.Exactly(equation)
            : null;
        var sum = new Func<Bracket?>[] { () => RecurrentSum.Of(series, Recurrences.Short), () => FiniteSum.Of(series), Solve }
            .Select(method => Effort.Attempt(1_000_000, method))
            .FirstOrDefault(bracket => bracket is { IsExact: true });
        return sum?.Upper is { Infinite.Vanishes: true } value
            ? Predicate.Of(value.Finite)
            : throw new UnsupportedException("an inner loop has no finite closed form");
    }
}
