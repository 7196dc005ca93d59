using Cvq.Core.Operators;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Order.Searches.Polynomials;
using Cvq.Core.Order.Searches.Quadratics;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Order.Searches;

/// <summary>Tries the searches in turn, the cheapest first, each on a share of effort that grows with the goal.</summary>
internal sealed class Planner
{
    private const int Deepest = 4;
    private const long LeastShare = 60_000;
    private const long SharePerTerm = 600;
    private const int MostCaseForms = 6;

    // Below the top, a goal is what another search has left, and most such goals are false.
    private static readonly ImmutableArray<(int Weight, bool IsForTopOnly, Strategy Run)> Strategies =
    [
        (4, false, QuadraticForms.Prove),
        (8, false, (goal, facts, _) => Pointwise(goal, facts)),
        (4, false, Products.Prove),
        (4, false, Parts.ByRegisters),
        (2, false, Fibres.Prove),
        (4, false, Frames.Prove),
        (4, false, Windows.Prove),
        (2, false, (goal, facts, _) => NormalOrder.Prove(goal, facts)),
        (2, false, EvidentSquares.Prove),
        (4, false, CoherentSpans.Prove),
        (2, false, UnitaryTerms.Prove),
        (4, false, ManyQubits.Prove),
        (4, true, Parts.ByFamilies),
        (2, false, (goal, facts, _) => Hopping.Prove(goal, facts)),
        (8, true, GenericParameters.Prove),
        (8, false, Weights.Prove),
        (16, false, (goal, facts, _) => HermitianSquares.Prove(goal, facts)),
    ];

    private readonly HashSet<(Operator Goal, Facts Facts)> failed = [];

    private delegate Positivity? Strategy(Operator goal, Facts facts, Search next);

    public static Positivity? Search(Operator goal, Facts facts) => new Planner().Search(goal, facts, depth: 0);

    /// <summary>The searches that leave nothing for others to do.</summary>
    public static Positivity? Direct(Operator goal, Facts facts) => Positivity.Zero(goal, facts) ?? Pointwise(goal, facts);

    private Positivity? Search(Operator goal, Facts facts, int depth)
    {
        if (!failed.Add((goal, facts)))
        {
            return null;
        }

        var theorem = Run(goal, facts, depth);
        if (theorem is not null)
        {
            failed.Remove((goal, facts));
        }

        return theorem;
    }

    private Positivity? Run(Operator goal, Facts facts, int depth)
    {
        bool isTop = depth == 0;
        long share = LeastShare + (SharePerTerm * goal.Symbol.Terms.Length);
        if (Effort.Attempt(Effort.Default, () => Positivity.Zero(goal, facts)) is { } zero)
        {
            return zero;
        }

        if (goal.IsScalar || depth == Deepest)
        {
            return Effort.Attempt(isTop ? Effort.Default / 2 : 8 * share, () => Pointwise(goal, facts));
        }

        var cases = goal.Symbol.Terms.SelectMany(term => term.Monomial.Indicators).Select(guard => guard.Form).Distinct();
        if (cases.Count(form => new Operator(form).IsScalar) is > 0 and <= MostCaseForms)
        {
            return Effort.Attempt(32 * share, () => Positivity.ByCases(goal, facts, (piece, known) => Search(piece, known, depth)));
        }

        return Strategies
            .Where(strategy => isTop || !strategy.IsForTopOnly)
            .Select(strategy => Effort.Attempt(
                strategy.Weight * share, () => strategy.Run(goal, facts, (rest, known) => Search(rest, known, depth + 1))))
            .FirstTheorem();
    }

    // A matrix on many qubits is left to the searches that need none.
    private static Positivity? Pointwise(Operator goal, Facts facts) =>
        goal.Registers.Count(register => register.Kind == RegisterKind.Qubit) <= ManyQubits.MostInOneMatrix ? Positivity.Pointwise(goal, facts) : null;
}
