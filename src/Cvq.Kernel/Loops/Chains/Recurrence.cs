using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Loops.Chains;

/// <summary>
/// X(u) = b(u) + Σ pⱼ·X(u + j), with positive pⱼ that sum to at most 1 and steps whose gcd is 1. Write φ(z) = Σ pⱼ·zʲ. It
/// is convex in log z, and below 1 between two reals z₀ ≤ 1 ≤ z₁. Of the roots of φ = 1, <see cref="Down"/> are small,
/// |z| ≤ z₀, and <see cref="Up"/> are large, |z| ≥ z₁. Without drift or loss, 1 is a double root and counts once as each.
/// </summary>
internal sealed class Recurrence(ValueList<(int Step, Scalar Weight)> steps, Regime regime)
{
    private List<FundamentalSolution>? roots;

    /// <summary>The longest step up.</summary>
    public int Up { get; } = steps.Select(each => each.Step).Append(0).Max();

    /// <summary>The longest step down.</summary>
    public int Down { get; } = steps.Select(each => -each.Step).Append(0).Max();

    public bool IsStill => Up + Down == 0;

    /// <summary>Whether the pⱼ depend on no parameter.</summary>
    public bool IsConstant => steps.All(each => each.Weight.IsConstant);

    public Scalar Mass => Moment(0, 0);

    /// <summary>Whether it has neither drift nor loss.</summary>
    public bool IsCritical => !IsStill && IsLossless && regime.IsZero(Drift);

    private Scalar Drift => Moment(0, 1);

    private bool IsLossless => regime.IsZero(1 - Mass);

    // 1 is a small root when the walk is sure to come down.
    private bool ComesDown => IsLossless && !regime.IsPositive(Drift);

    private List<FundamentalSolution> Roots => roots ??= [.. CharacteristicRoots.Modes(Characteristic(), regime)];

    /// <summary>A basis of the solutions for b = 0. Those that grow are scaled to 1 at the far end, where that is plain.</summary>
    public IEnumerable<Scalar> AllModes(Scalar last) => new Scalar[] { 1, Lane.Index }.Take(UnitRoots())
        .Concat(Roots.Select(mode => mode.From(mode.Excess.IsConstant && last.IsConstant && regime.IsPositive(mode.Excess) ? last : 0)));

    /// <summary>A basis of the solutions for b = 0 that grow more slowly than z₁ᵘ, or are bounded if z₀ = z₁.</summary>
    public IEnumerable<Scalar> SmallModes()
    {
        int others = Down == 0 ? 0 : Down - (ComesDown ? 1 : 0);
        var small = others == 0 ? [] : Roots.Count == others ? Roots : Roots.FindAll(mode => regime.IsPositive(-mode.Excess));
        return small.Count == others
            ? Enumerable.Repeat(Scalar.One, Down - others).Concat(small.Select(mode => mode.From(0)))
            : throw new UnsupportedException("the roots of the walk's recurrence cannot be told apart");
    }

    /// <summary>
    /// Whether a source on u ≥ 0 has a finite sum over the visits of the walk, by its form. The visits to a far site y
    /// number about z₁^(−y) times a positive constant, so a term uⁿ·ρᵘ is summable exactly when |ρ| &lt; z₁.
    /// </summary>
    public bool IsSummable(Scalar source) => IsStill || Terms(source).All(term => IsSlow(term.Rate) || regime.IsZero(term.Coefficient));

    /// <summary>Whether some term with |ρ| ≥ z₁ is not cancelled. Then b(y)·z₁^(−y) does not tend to 0.</summary>
    public bool Outgrows(Scalar source)
    {
        var fast = Terms(source).Where(term => !IsSlow(term.Rate)).ToList();
        return fast.Exists(term => !regime.IsZero(Scalar.Sum(fast
            .Where(other => other.Degree == term.Degree && regime.IsZero(Exponential.Of(other.Rate) - Exponential.Of(term.Rate)))
            .Select(other => other.Coefficient))));
    }

    /// <summary>A solution that grows like the source, up to powers of u.</summary>
    public Scalar Particular(Scalar source) => IsStill
        ? source / (1 - Mass)
        : Scalar.Sum(Terms(source).Select(term => term.Coefficient * Particular(term.Rate, term.Degree)));

    private static IEnumerable<(Scalar Rate, int Degree, Scalar Coefficient)> Terms(Scalar source) =>
        Periodic.AsWaves(source, Lane.Index).Collect(Lane.Index.Equals).Select(term =>
            term.Part.IsEntireIn(Lane.Index) && term.Part.Exponent.DegreeIn(Lane.Index) <= 1
                ? (term.Part.Exponent.CoefficientOf(Lane.Index, 1), term.Part.PowerOf(Lane.Index), term.Coefficient)
                : throw new UnsupportedException("a cost is not a polynomial times an exponential"));

    // (1 − P)(e^(su)·uⁿ) = e^(su)·Σ C(n, i)·μᵢ·u^(n − i). If μₘ is the first that is not 0, u^(n + m) accounts for uⁿ.
    private Scalar Particular(Scalar rate, int degree)
    {
        Scalar Mu(int order) => (order == 0 ? 1 : 0) - Moment(rate, order);
        int m = Enumerable.Range(0, Up + Down + 1).First(order => order == Up + Down || !regime.IsZero(Mu(order)));
        var mu = Enumerable.Range(m, degree + 1).Select(Mu).ToList();
        var found = new Scalar[degree + 1];
        for (int n = degree; n >= 0; n--)
        {
            var spent = Scalar.Sum(Enumerable.Range(n + 1, degree - n).Select(j => Functions.Binomial(j + m, n) * mu[j - n] * found[j]));
            found[n] = Fraction.Reduce(((n == degree ? 1 : 0) - spent) / (Functions.Binomial(n + m, n) * mu[0]));
        }

        return Exponential.Of(rate * Lane.Index)
            * Scalar.Sum(found.Select((coefficient, n) => coefficient * ((Scalar)Lane.Index).Pow(n + m)));
    }

    // |e^rate| < z₁.
    private bool IsSlow(Scalar rate) => rate.RealPart() is var growth && (regime.IsPositive(-growth)
        || (regime.IsPositive(growth) ? regime.IsPositive(1 - Moment(growth, 0)) : !IsLossless || regime.IsPositive(-Drift)));

    private Scalar Moment(Scalar rate, int order) =>
        Scalar.Sum(steps.Select(each => each.Weight * ((Scalar)each.Step).Pow(order) * Exponential.Of(rate * each.Step)));

    private int UnitRoots() => IsStill || !IsLossless ? 0 : IsCritical ? 2 : 1;

    // z^Down·(φ(z) − 1), without the roots at 1.
    private ImmutableArray<Scalar> Characteristic() => Enumerable.Range(0, UnitRoots()).Aggregate(
        Enumerable.Range(-Down, Up + Down + 1)
            .Select(power => Scalar.Sum(steps.Where(each => each.Step == power).Select(each => each.Weight)) - (power == 0 ? 1 : 0))
            .ToImmutableArray(),
        (polynomial, _) => CharacteristicRoots.Divide(polynomial, 1).Quotient);
}
