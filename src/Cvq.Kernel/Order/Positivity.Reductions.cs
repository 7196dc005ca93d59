using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Order;

// The rules that trade an operator for others which are positive exactly when it is.
public sealed partial class Positivity
{
    /// <summary>An operator is positive if it is in each case of the conditions on parameters that it holds.</summary>
    public static Positivity? ByCases(Operator a, Facts facts, PositivitySearch search)
    {
        using var inference = new Inference(Rule.ByCases, a);
        string method = "a case analysis";
        foreach (var (known, values) in Regions.Of([a.Symbol], facts, form => new Operator(form).IsScalar))
        {
            var theorem = Find(new(values[0]), known, search);
            if (theorem is null)
            {
                return null;
            }

            method = values[0].IsZero ? method : $"{theorem.Method}, case by case";
        }

        return new(inference, a, facts, method);
    }

    /// <summary>
    /// A label or a quadrature that is its register's only coordinate in an operator commutes with it. The operator is
    /// then a direct integral over that observable's values, and is positive if it is with a parameter in its place.
    /// </summary>
    public static Positivity? AtEachValue(Operator a, IReadOnlyList<Coordinate> observables, Facts facts, PositivitySearch search)
    {
        using var inference = new Inference(Rule.DirectIntegral, a, observables.ToValueList());
        var parameters = observables.ToDictionary(
            observable => (Symbol)observable,
            observable => (Scalar)new Symbol($"#{observable.Name}", observable.IsInteger, observable.Bounds));
        bool IsCentral(Coordinate x) =>
            (x.IsQuadrature || x.Role == Role.Label) && a.Symbol.Symbols.Where(x.Register.Owns).All(x.Equals);
        bool areFresh = !a.Symbol.Symbols.Concat(facts.Symbols).Intersect(parameters.Values.SelectMany(value => value.Symbols)).Any();
        return observables.All(IsCentral) && areFresh
            ? Find(a.Substitute(parameters), facts, search)?.CarriedTo(inference, a, facts)
            : null;
    }

    /// <summary>
    /// An analytic x ≥ 0 that is not always 0 is positive on a dense set, and a mean that is continuous in the parameters
    /// keeps its sign in the limit. So x &gt; 0 may be assumed, if its parameters range freely over intervals.
    /// </summary>
    public static Positivity? ByContinuity(Operator a, IReadOnlyList<Scalar> pivots, Facts facts, PositivitySearch search)
    {
        using var inference = new Inference(Rule.Continuity, a, pivots.ToValueList());
        var parameters = pivots.SelectMany(x => x.Symbols).Distinct().ToList();
        var summands = a.Symbol.Collect(symbol => symbol is Coordinate).ToList();
        bool IsFree(Symbol t) => t is not Coordinate && !t.IsInteger
            && Ranges.Of(t, facts) is { Point: null }
            && facts.Conditions.All(condition => !condition.Mentions(t) || Ranges.IsBoundOn(t, condition))
            && summands.All(term => !term.Part.Mentions(t) && term.Coefficient.IsEntireIn(t));

        // Any point will do to show that an entire function is not always 0. This one is seldom a root.
        var sample = parameters.Select((t, j) => (t, j)).ToDictionary(each => each.t, each => (Scalar)new Rational(each.j + 3, 17));
        bool IsGeneric(Scalar x) => parameters.All(x.IsEntireIn) && Definedness.Holds(x, facts) && facts.ProvesNonNegative(x)
            && Sign.OfConstant(x.Substitute(sample)) is 1 or -1;
        var generic = pivots.Aggregate(facts, (known, x) => known.And(Condition.Positive(x)));
        return parameters.All(IsFree) && pivots.All(IsGeneric) ? Find(a, generic, search)?.CarriedTo(inference, a, facts) : null;
    }

    /// <summary>
    /// An affine map of some modes' amplitudes q + ip that keeps their commutators is a Gaussian unitary, which keeps the order.
    /// </summary>
    public static Positivity? InFrame(Operator a, (Register Mode, Scalar Amplitude)[] images, Facts facts, PositivitySearch search)
    {
        using var inference = new Inference(Rule.GaussianFrame, a, images.ToValueList());
        var modes = images.Select(image => image.Mode).Distinct().ToList();
        var basis = new HashSet<Scalar>(modes.SelectMany(mode => new Scalar[] { Coordinate.Position(mode), Coordinate.Momentum(mode) }));
        bool IsAffine(Scalar z) => z.Collect(symbol => symbol is Coordinate).All(term => term.Part.IsOne || basis.Contains(term.Part));

        // [z, z′] = 0, and [z, z′†] is 2 for one mode and 0 for two.
        var errors =
            from x in images
            from y in images
            from error in new[]
            {
                Commutator(new(x.Amplitude), new(y.Amplitude)),
                Commutator(new(x.Amplitude), new(y.Amplitude.Conjugate())) - new Operator(x.Mode == y.Mode ? 2 : 0),
            }
            select error;
        var amplitudes = images.Select(image => image.Amplitude).ToList();
        if (modes.Count < images.Length || !AreDefined(amplitudes, facts) || !amplitudes.All(IsAffine) || !errors.All(x => x.Vanishes))
        {
            return null;
        }

        var turned = PhaseSpace.Substitute(a.Symbol, facts, images)
            .Map(monomial => monomial.WithoutExponential() * Exponential.Of(Fraction.Reduce(monomial.Exponent)));
        return Find(new(Fraction.Reduce(turned)), facts, search)?.CarriedTo(inference, a, facts);
    }

    // The conclusion of a reduction whose premise is this theorem.
    private Positivity CarriedTo(Inference inference, Operator a, Facts facts) => new(inference, a, facts, Method);
}
