using Cvq.Core.Logic.Estimates;
using Cvq.Core.Logic.Loops.Searches;
using Cvq.Core.Logic.Loops.Sums;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>wp without cost, as a linear map on operators of any sign. Nothing is estimated, for a bound has no side here.</summary>
internal sealed class LinearPart(Inquiry inquiry) : WeakestPrecondition(inquiry, 0)
{
    private const long Share = 1_000_000;

    /// <summary>T(x).</summary>
    public Operator Apply(Command.While loop, Operator x, Facts facts) =>
        x.IsZero ? x : Finite(Round(loop, Predicate.Of(x), Predicate.Zero, facts));

    /// <summary>⟦S⟧†(x).</summary>
    public Operator Pull(Command command, Operator x, Facts facts) => Finite(Of(command, Predicate.Of(x), facts));

    protected override Predicate Loop(Command.While loop, Predicate post, Facts facts)
    {
        var equation = LoopEquation.FromAbove(Inquiry, loop, post, 0, facts);
        var series = new Series(Finite(Round(loop, Predicate.Zero, post, facts)), equation.Linear, equation.Registers, facts);
        var sum = new Func<Bracket?>[] { () => RecurrentSum.Of(series, Recurrences.Short), () => FiniteSum.Of(series) }
            .Select(method => Effort.Attempt(Share, method))
            .FirstOrDefault(bracket => bracket is { IsExact: true });

        // The other solvers need a postcondition that is positive. Then ∞ has a meaning, and the steps before may keep clear of it.
        Bracket? Solve() => post.Finite.IsSelfAdjoint && equation.IsPositive(post) ? LoopSolver.Exactly(equation) : null;
        return sum is not null ? Predicate.Of(Finite(sum.Upper!)) : Effort.Attempt(Share, Solve)?.Upper ?? throw Infinite();
    }

    private static Operator Finite(Predicate x) => x.Infinite.Vanishes ? x.Finite : throw Infinite();

    private static UnsupportedException Infinite() => new("an inner loop has no finite closed form");
}
