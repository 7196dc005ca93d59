using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// Σ Tⁿ(b), for a completely positive T with T(1) ≤ 1. A method of summing gives its value in each state where no term is
/// negative. The finite part of that value is linear in b, so a b of either sign may be summed as part of a positive one.
/// </summary>
/// <param name="First">b.</param>
/// <param name="Next">T.</param>
/// <param name="Registers">Those that T acts on.</param>
/// <param name="Facts">What is known of the symbols.</param>
internal sealed record Series(Operator First, Func<Operator, Operator> Next, ValueList<Register> Registers, Facts Facts)
{
    private const long Weight = 1 << 20;

    /// <summary>The least solution of X = A + ∞·G + T(X), by a method of summing.</summary>
    public static Bracket? Solve(LoopEquation equation, Func<Series, Bracket?> sum) =>
        Solve(equation.Source, equation.Linear, equation, sum);

    /// <summary>The same for another b and T on the registers of an equation.</summary>
    public static Bracket? Solve(Predicate source, Func<Operator, Operator> next, LoopEquation equation, Func<Series, Bracket?> sum)
    {
        var facts = equation.Facts;
        var series = new Series(source.Finite, next, equation.Registers, facts);
        if (source.Infinite.IsZero)
        {
            return sum(series);
        }

        // Only the kernel of Σ Tⁿ(G) matters, and halving T keeps it while making the sum converge.
        var halved = series with { First = source.Infinite, Next = x => Rational.Half * next(x) };
        if (sum(halved) is not { IsExact: true, Upper: { Infinite.IsZero: true, Finite: var reached } })
        {
            return null;
        }

        // A is positive only on that kernel, and so are its poles, until enough of the sum is added to them.
        return Domination.Prove(new(Operator.Zero, reached), Predicate.Top, facts) is not null ? Bracket.Exactly(Predicate.Top)
            : sum(series) is not { IsExact: true, Upper: var (finite, poles) } ? null
            : Domination.ProvePositive(poles, facts) is not null ? Bracket.Exactly(new(finite, reached + poles))
            : Domination.ProvePositive((Weight * reached) + poles, facts) is not null
                ? Bracket.Exactly(new(finite, (2 * Weight * reached) + poles))
            : null;
    }

    /// <summary>b, T(b), T²(b), and so on without end.</summary>
    public IEnumerable<Operator> Terms()
    {
        for (var term = First; ; term = Next(term))
        {
            yield return term;
        }
    }

    /// <summary>Whether a symbol is a coordinate of a register that T acts on. T is linear over all the others.</summary>
    public bool Moves(Scalars.Atoms.Symbol symbol) => symbol is Coordinate coordinate && Registers.Contains(coordinate.Register);
}
