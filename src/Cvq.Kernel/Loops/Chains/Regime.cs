using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>
/// Values of the parameters for which a chain has one shape: the same order of boundaries, the same direction of drift.
/// A question that the facts leave open is answered yes, and the values for which the answer is no become another regime.
/// </summary>
internal sealed class Regime
{
    private const int MostRegimes = 48;

    private readonly Stack<Regime> pending;
    private ImmutableDictionary<Scalar, bool> answers;
    private Scalar assumed;

    private Regime(Facts facts, RootFinder roots, Scalar assumed, ImmutableDictionary<Scalar, bool> answers, Stack<Regime> pending) =>
        (Facts, Roots, this.assumed, this.answers, this.pending) = (facts, roots, assumed, answers, pending);

    public Facts Facts { get; private set; }

    public RootFinder Roots { get; }

    /// <summary>One over each divisor that is known not to be 0 here only because the solution is unique.</summary>
    public List<Reciprocal> Determinants { get; } = [];

    /// <summary>Solves in each regime, and joins the results under conditions that exclude each other and cover the facts.</summary>
    public static Predicate Join(Facts facts, RootFinder roots, Func<Regime, Predicate> solve)
    {
        var (pending, joined) = (new Stack<Regime>(), Predicate.Zero);
        pending.Push(new(facts, roots, Scalar.One, ImmutableDictionary<Scalar, bool>.Empty, pending));
        for (int count = 0; pending.Count > 0; count++)
        {
            var regime = count < MostRegimes ? pending.Pop() : throw new UnsupportedException("the walk has too many cases");
            joined += solve(regime).Map(part => regime.assumed * part);
        }

        return joined;
    }

    public bool Holds(Scalar condition)
    {
        if (condition.AsRational is { } known)
        {
            return known.IsOne;
        }

        if (!answers.TryGetValue(condition, out bool holds))
        {
            holds = Facts.Proves(condition) || (!Facts.Proves(Condition.Not(condition)) && Assume(condition));
            answers = answers.Add(condition, holds);
        }

        return holds;
    }

    public bool IsPositive(Scalar real) => !real.Vanishes && Holds(Condition.Positive(Fraction.Reduce(real)));

    public bool IsZero(Scalar x) => x.Vanishes || (IsZeroReal(x.RealPart()) && IsZeroReal(x.ImaginaryPart()));

    private bool IsZeroReal(Scalar real) => real.Vanishes || Holds(Condition.Zero(Fraction.Reduce(real)));

    private bool Assume(Scalar condition)
    {
        var opposite = Condition.Not(condition);
        pending.Push(new(Facts.And(opposite), Roots, assumed * opposite, answers.Add(condition, false), pending));
        (Facts, assumed) = (Facts.And(condition), assumed * condition);
        return true;
    }
}
