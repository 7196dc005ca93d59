using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Loops.Sums;

/// <summary>
/// Sums a series whose rounds keep a photon number n, as those of a tap do until it clicks: T(f(n)) = τ(n)·f(n). The sum is
/// b/(1 − τ), and ∞·b where τ = 1. Few steps can be taken through a quotient in n, so one that stays is written out for the
/// first photon numbers, and bracketed beyond them.
/// </summary>
public sealed class NumberConservingLoop
{
    private const int WrittenOut = 16, WrittenOutWithParameters = 3, MostWrittenOut = 64;

    private readonly Coordinate n;
    private readonly Scalar source, staying;
    private readonly Facts facts;

    private NumberConservingLoop(Coordinate n, Scalar source, Scalar staying, Facts facts) =>
        (this.n, this.source, this.staying, this.facts) = (n, source, staying, facts);

    public static SumBound? Sum(Series series)
    {
        using var inference = new Inference(Rule.NumberConserving);
        return series is { IsPositive: true, Source.Infinite.IsZero: true } && Of(series)?.Bounds() is var (lower, upper)
            ? new(inference, series, lower, upper)
            : null;
    }

    private static NumberConservingLoop? Of(Series series)
    {
        var staying = series.Next(Operator.Identity);
        if (staying.Registers is not [{ Kind: RegisterKind.Mode } mode])
        {
            return null;
        }

        var n = Coordinate.Label(mode);
        Scalar OnLadder(Operator x) => series.Map.Simplify(new(Representation.OnLadder(x.Symbol, mode, series.Facts))).Symbol;
        bool IsOnLabel(Scalar x) => x.Symbols.OfType<Coordinate>().All(y => y.Equals(n) || !series.Registers.Contains(y.Register));
        var (source, tau) = (OnLadder(series.First), OnLadder(staying));
        bool Keeps(int power) => (OnLadder(series.Next(Operator.Label(mode).Pow(power))) - (tau * ((Scalar)n).Pow(power))).Vanishes;

        // Then a round that starts from m photons leaves (n − m)² with a mean of 0.
        return IsOnLabel(source) && IsOnLabel(tau) && Keeps(1) && Keeps(2) ? new(n, source, tau, series.Facts) : null;
    }

    private (Predicate Lower, Predicate Upper)? Bounds()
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
        if (!(Falls(tau) || facts.And(beyond).ProvesNonNegative(edge - tau)) || !facts.ProvesPositive(1 - edge))
        {
            return null;
        }

        var exact = isClosed ? With(quotient).Map(part => new(Representation.Canonical(Piecewise.Coalesce(part.Symbol)))) : null;
        return exact is null ? (With(b), With(b / (1 - edge))) : (exact, exact);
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
