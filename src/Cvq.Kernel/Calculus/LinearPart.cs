using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Calculus;

/// <summary>wp without cost, as a linear map on operators of any sign. Nothing is estimated, for a bound has no side here.</summary>
internal sealed class LinearPart(Inquiry inquiry) : WeakestPrecondition(inquiry, 0)
{
    /// <summary>T(x).</summary>
    public Operator Apply(Command.While loop, Operator x, Facts facts) =>
        x.IsZero ? x : Finite(Round(loop, Predicate.Of(x), Predicate.Zero, facts));

    /// <summary>⟦S⟧†(x).</summary>
    public Operator Pull(Command command, Operator x, Facts facts) => Finite(Of(command, Predicate.Of(x), facts));

    protected override Predicate Loop(Command.While loop, ValueList<Command> lead, Predicate post, Facts facts)
    {
        var map = Inquiry.MapOf(loop, facts);
        var series = Series.OfPart(map, Finite(Round(loop, Predicate.Zero, post, facts)));
        if (Inference.Ask(new SumQuestion(series, isExact: true)) is { } sum)
        {
            return Predicate.Of(Finite(sum.Upper));
        }

        // The other rules need a postcondition that is positive. Then ∞ has a meaning, and the steps before may keep clear of it.
        if (!post.Finite.IsSelfAdjoint || !map.IsPositive(post))
        {
            throw Infinite();
        }

        var equation = new LoopEquation(map, lead, post, isPostExact: true, cost: 0, Side.Above);
        return Inference.Ask(new LoopQuestion(equation, LoopGoal.Exact))?.Value ?? throw Infinite();
    }

    private static Operator Finite(Predicate x) => x.Infinite.Vanishes ? x.Finite : throw Infinite();

    private static UnsupportedException Infinite() => new("an inner loop has no finite closed form");
}
