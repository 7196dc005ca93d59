using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops.Sums;

/// <summary>
/// Sums a series whose rounds keep a photon number n, as those of a tap do until it clicks: T(f(n)) = τ(n)·f(n). The sum is
/// b/(1 − τ), and ∞·b where τ = 1. Few steps can be taken through a quotient in n, so one that stays is written out for the
/// first photon numbers, and bracketed beyond them.
/// </summary>
internal sealed class StillSum(Coordinate n, Scalar source, Scalar staying, Facts facts)
{
    private const int WrittenOut = 16, WrittenOutWithParameters = 3, MostWrittenOut = 64;

    public static Bracket? Solve(LoopEquation equation) =>
        equation.Source.Infinite.IsZero ? Of(equation.Source.Finite, equation.Linear, equation) : null;

    /// <summary>B(X) = Σ (B∘G)ⁿ(B(b)), which is wp of a <c>do</c> loop but for the cost of its first body.</summary>
    public static Bracket? BeforeTheBody(LoopEquation equation) => !equation.Source.Infinite.IsZero ? null
        : Of(equation.ThroughBody(equation.Source.Finite), x => equation.ThroughBody(equation.ThroughGuard(x)), equation);

    private static Bracket? Of(Operator first, Func<Operator, Operator> next, LoopEquation equation)
    {
        var staying = next(Operator.Identity);
        if (staying.Registers is not [{ Kind: RegisterKind.Mode } mode])
        {
            return null;
        }

        var n = Coordinate.Label(mode);
        Scalar OnLadder(Operator x) => equation.Simplify(new(Representation.OnLadder(x.Symbol, mode, equation.Facts))).Symbol;
        bool IsOnLabel(Scalar x) => x.Symbols.OfType<Coordinate>().All(y => y.Equals(n) || !equation.Registers.Contains(y.Register));
        var (source, tau) = (OnLadder(first), OnLadder(staying));
        bool Keeps(int power) => (OnLadder(next(Operator.Label(mode).Pow(power))) - (tau * ((Scalar)n).Pow(power))).Vanishes;

        // Then a round that starts from m photons leaves (n − m)² with a mean of 0.
        return IsOnLabel(source) && IsOnLabel(tau) && Keeps(1) && Keeps(2) ? new StillSum(n, source, tau, equation.Facts).Sum() : null;
    }

    private Bracket? Sum()
    {
        var ((sourceFrom, b), (stayingFrom, tau)) = (Tail(source), Tail(staying));
        if ((1 - tau).Vanishes)
        {
            return null;
        }

        var quotient = Fraction.Reduce(b / (1 - tau));
        bool isClosed = quotient.IsEntireIn(n);
        int count = Math.Max(Math.Max(sourceFrom, stayingFrom),
            isClosed ? 1 : tau.Symbols.Length == 1 ? WrittenOut : WrittenOutWithParameters);
        var (beyond, edge) = (Condition.NonNegative(n - (Scalar)count), tau.Substitute(n, count));
        var head = Enumerable.Range(0, count).Aggregate(Predicate.Zero, (sum, photons) => sum + At(photons));
        Predicate With(Scalar tail) => head + Predicate.Of(new Operator(beyond * tail));
        return !(Falls(tau) || facts.And(beyond).ProvesNonNegative(edge - tau)) || !facts.ProvesPositive(1 - edge) ? null
            : isClosed ? Bracket.Exactly(With(quotient).Map(part => new(Representation.Canonical(Piecewise.Coalesce(part.Symbol)))))
            : Bracket.Between(With(b), With(b / (1 - edge)));
    }

    // Whether it is a sum of terms c·ρⁿ with c ≥ 0 and 0 < ρ ≤ 1.
    private bool Falls(Scalar f) => f.Collect(n.Equals).All(term => term.Part.Exponent.CoefficientOf(n, 1) is var rate
        && term.Part.Factors.IsEmpty && term.Part.Exponent == rate * n && !rate.Mentions(n) && rate.IsReal && term.Coefficient.IsReal
        && facts.ProvesNonNegative(term.Coefficient) && facts.ProvesNonNegative(1 - Exponential.Of(rate)));

    private Predicate At(int photons)
    {
        var b = new Operator(Condition.Zero(n - (Scalar)photons) * source.Substitute(n, photons));
        var leaving = 1 - staying.Substitute(n, photons);
        return leaving.Vanishes ? new(Operator.Zero, b)
            : facts.ProvesPositive(leaving) ? Predicate.Of(1 / leaving * b)
            : throw new UnsupportedException("the loop may stick for some values of the parameters");
    }

    // The formula that holds from some photon number on.
    private (int From, Scalar Value) Tail(Scalar f) => Piecewise.Along(f, n).Last() is var (extent, value)
        && (extent.Low ?? 0) is var low && low <= MostWrittenOut && extent.High is null
            ? ((int)low.Numerator, value)
            : throw new UnsupportedException($"a threshold lies above {MostWrittenOut} photons");
}
