using Cvq.Core.Logic.Estimates;
using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Predicates;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Atoms;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Logic.Loops;

/// <summary>
/// The rules that make a proposed predicate a bound on wp of a loop, the least fixed point of
/// Φ(X) = M₀†·Q·M₀ + c + M₁†·wp(S, X)·M₁. They assume nothing of what is proposed.
/// </summary>
internal static class WhileRule
{
    /// <summary>While: a positive I with I ⊒ Φ(I) is ⊒ every Φⁿ(0), and so ⊒ their limit. A power of Φ has the same limit.</summary>
    public static Bracket? While(Predicate invariant, LoopEquation equation, int rounds = 1)
    {
        if (equation.Wanted is not Above || rounds < 1 || !IsPredicate(invariant, equation))
        {
            return null;
        }

        // Where Φ(I) has no value the proof says nothing, and the bound is ∞. The steps before may well keep clear of that.
        var image = Enumerable.Range(0, rounds).Aggregate(invariant, (x, _) => equation.Round(x));
        return equation.Dominates(invariant, image) && WhereDefined(image, invariant, equation) is { } safe
            ? Bracket.AtMost(invariant + new Predicate(Operator.Zero, new(Condition.Not(safe))))
            : null;
    }

    /// <summary>Optional stopping: I ⊑ Φ(I) gives I ⊑ Φⁿ(0) + Tⁿ(I), so I ⊑ wp once Tⁿ(I) is shown to tend to 0, and not before.</summary>
    /// <param name="floor">I.</param>
    /// <param name="equation">Its rounds are estimated from below.</param>
    /// <param name="potentials">Proposals for a J that shows it, where I is unbounded.</param>
    public static Bracket? OptionalStopping(Operator floor, LoopEquation equation, IEnumerable<Operator> potentials)
    {
        var predicate = Predicate.Of(floor);

        // A positive J with J ≥ I + T(J) bounds Σ Tⁿ(I), by the rule While, but only in the states where J is finite. So it may
        // hold no exponential beyond those of I and of the bounded T(1).
        bool Sums(Operator potential) => IsPredicate(Predicate.Of(potential), equation)
            && !Exponents(potential).Except(Exponents(floor).Concat(Exponents(equation.Linear(Operator.Identity)))).Any()
            && equation.Shows(Predicate.Of(potential), Predicate.Of(floor + equation.Linear(potential)), predicate);

        // A bounded I has Tⁿ(I) ≤ ‖I‖·Tⁿ(1), which tends to 0 if no run goes on for ever.
        bool Fades() => Domination.IsBounded(floor, equation.Facts) ? Termination.Shows(equation) : potentials.Any(Sums);
        return equation.Wanted is Below && IsPredicate(predicate, equation)
            && equation.Shows(equation.Round(predicate), predicate, predicate)
            && Fades() ? Bracket.AtLeast(predicate) : null;
    }

    /// <summary>What needs no proposal: ⊤ from above, and b = Φ(0) from below.</summary>
    public static Bracket Trivial(LoopEquation equation) =>
        equation.Wanted is Above ? Bracket.AtMost(Predicate.Top) : Bracket.AtLeast(equation.Source);

    /// <summary>Unrolling: Φ is monotone and fixes wp, so it takes a bound on either side to another on that side.</summary>
    public static Bracket Unroll(Bracket bound, LoopEquation equation) => equation.Wanted is Above
        ? Bracket.AtMost(equation.Round(bound.Upper!))
        : Bracket.AtLeast(equation.Round(bound.Lower!));

    /// <summary>Whether x is self-adjoint, defined and positive. Of what the user wrote, that was shown in part as it was read.</summary>
    public static bool IsPredicate(Predicate x, LoopEquation equation) => x == equation.Written
        || ((x == equation.Post || equation.Inquiry.Preconditions.Contains(x) || IsWellFormed(x, equation))
            && equation.IsPositive(x));

    private static bool IsWellFormed(Predicate x, LoopEquation equation)
    {
        var defined = equation.Source.Finite.Symbol + equation.Source.Infinite.Symbol;
        return new[] { x.Finite, x.Infinite }.All(part => part.IsSelfAdjoint && !part.Symbol.Symbols.Any(equation.Binds)
                && Definedness.FollowsOrHolds(part.Symbol, defined, equation.Facts))
            && (x.Infinite.IsZero || equation.IsPositive(Predicate.Of(x.Infinite)));
    }

    // A condition on the parameters under which x has a value wherever the bound has one; null if none is found.
    private static Scalar? WhereDefined(Predicate x, Predicate bound, LoopEquation equation)
    {
        var (safe, defined, met) = (Scalar.One, bound.Finite.Symbol + bound.Infinite.Symbol, new HashSet<Factor>());
        Factor? Doubtful(Operator part) => Definedness.Doubtful(part.Symbol, defined, equation.Facts.And(safe));
        while ((Doubtful(x.Finite) ?? Doubtful(x.Infinite)) is { } factor)
        {
            if (!met.Add(factor) || factor.Atom.Symbols.Any(symbol => symbol is Coordinate || equation.Binds(symbol)))
            {
                return null;
            }

            safe *= Scalar.Product(Domain.Needs(factor).Select(need => Indicator.Of(need.Value, need.Allowed)));
        }

        return safe;
    }

    private static IEnumerable<Scalar> Exponents(Operator x) => x.Symbol.Collect(symbol => symbol is Coordinate)
        .Select(term => term.Part.Exponent.RealPart())
        .Where(growth => !growth.IsZero);
}
