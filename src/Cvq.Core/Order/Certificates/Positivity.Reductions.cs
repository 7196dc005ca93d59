using Cvq.Core.Operators;
using Cvq.Core.Operators.Modes;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Numbers;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Certificates;

// The rules that trade an operator for others which are positive exactly when it is.
public sealed partial class Positivity
{
    /// <summary>An operator is positive if it is in each case of the conditions on parameters that it holds.</summary>
    public static Positivity? ByCases(Operator a, Facts facts, Search search)
    {
        string method = "a case analysis";
        foreach (var (known, values) in Regions.Of([a.Symbol], facts, form => new Operator(form).IsScalar))
        {
            if (Find(new(values[0]), known, search) is not { } theorem)
            {
                return null;
            }

            method = values[0].IsZero ? method : $"{theorem.Method}, case by case";
        }

        return new(a, facts, method);
    }

    /// <summary>
    /// A label or a quadrature that is its register's only coordinate in an operator commutes with it. The operator is
    /// then a direct integral over that observable's values, and is positive if it is with a parameter in its place.
    /// </summary>
    public static Positivity? AtEachValue(Operator a, IReadOnlyList<Coordinate> observables, Facts facts, Search search)
    {
        var parameters = observables.ToDictionary(
            observable => (Symbol)observable,
            observable => (Scalar)new Symbol($"#{observable.Name}", observable.IsInteger, observable.Bounds));
        bool areCentral = observables.All(observable => (observable.IsQuadrature || observable.Role == Role.Label)
            && a.Symbol.Symbols.Where(observable.Register.Owns).All(observable.Equals));
        bool areFresh = !a.Symbol.Symbols.Concat(facts.Symbols).Intersect(parameters.Values.SelectMany(value => value.Symbols)).Any();
        return areCentral && areFresh && Find(a.Substitute(parameters), facts, search) is { } theorem
            ? new(a, facts, theorem.Method)
            : null;
    }

    /// <summary>
    /// An analytic x ≥ 0 that is not always 0 is positive on a dense set, and a mean that is continuous in the parameters
    /// keeps its sign in the limit. So x &gt; 0 may be assumed, if its parameters range freely over intervals.
    /// </summary>
    public static Positivity? ByContinuity(Operator a, IReadOnlyList<Scalar> pivots, Facts facts, Search search)
    {
        var parameters = pivots.SelectMany(x => x.Symbols).Distinct().ToList();
        var summands = a.Symbol.Collect(symbol => symbol is Coordinate).ToList();
        bool IsFree(Symbol t) => t is not Coordinate && !t.IsInteger
            && Ranges.Of(t, facts) is { Point: null }
            && facts.Conditions.All(condition => !condition.Mentions(t) || Ranges.IsBoundOn(t, condition))
            && summands.All(term => !term.Part.Mentions(t) && term.Coefficient.IsEntireIn(t));
        var sample = parameters.Select((t, j) => (t, j)).ToDictionary(each => each.t, each => (Scalar)new Rational(each.j + 3, 17));
        bool IsGeneric(Scalar x) =>
            parameters.All(x.IsEntireIn) && facts.ProvesNonNegative(x) && Sign.OfConstant(x.Substitute(sample)) is 1 or -1;
        var generic = pivots.Aggregate(facts, (known, x) => known.And(Condition.Positive(x)));
        return parameters.All(IsFree) && pivots.All(IsGeneric) && Find(a, generic, search) is { } theorem
            ? new(a, facts, theorem.Method)
            : null;
    }

    /// <summary>
    /// An affine map of some modes' amplitudes q + ip that keeps their commutators is a Gaussian unitary, which keeps the order.
    /// </summary>
    public static Positivity? InFrame(Operator a, (Register Mode, Scalar Amplitude)[] images, Facts facts, Search search)
    {
        var modes = images.Select(image => image.Mode).Distinct().ToList();
        bool IsOwn(Factor factor) => factor is (Coordinate { IsQuadrature: true } variable, 1) && modes.Contains(variable.Register);
        bool IsAffine(Scalar x) => Definedness.Holds(x, facts) && x.Collect(symbol => symbol is Coordinate).All(term =>
            term.Part.IsOne || (term.Part is { Factors: [var only], Exponent.IsZero: true } && IsOwn(only)));
        static Operator Commutator(Operator x, Operator y) => (x * y) - (y * x);
        var commutators =
            from x in images
            from y in images
            from error in new[]
            {
                Commutator(new(x.Amplitude), new(y.Amplitude)),
                Commutator(new(x.Amplitude), new(y.Amplitude.Conjugate())) - new Operator(x.Mode == y.Mode ? 2 : 0),
            }
            select error;
        if (modes.Count < images.Length || !images.All(image => IsAffine(image.Amplitude)) || !commutators.All(error => error.Vanishes))
        {
            return null;
        }

        var turned = PhaseSpace.Substitute(a.Symbol, facts, images)
            .Map(monomial => monomial.WithoutExponential() * Exponential.Of(Fraction.Reduce(monomial.Exponent)));
        return Find(new(Fraction.Reduce(turned)), facts, search) is { } theorem ? new(a, facts, theorem.Method) : null;
    }
}
