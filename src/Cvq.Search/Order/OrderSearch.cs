using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Search.Order.Quadratics;
using Cvq.Search.Order.Squares;
using Cvq.Search.Terms;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Search.Order;

/// <summary>Tries the searches in turn, the cheapest first, each on a share of effort that grows with the goal.</summary>
internal sealed class OrderSearch
{
    private const int Deepest = 4;
    private const int MostCaseForms = 6;

    private static readonly ImmutableArray<Strategy> Common =
    [
        new(4, QuadraticForms.Prove),
        new(8, (goal, facts, _) => Pointwise(goal, facts)),
    ];

    private static readonly ImmutableArray<Strategy> Costly =
    [
        new(4, Products.Prove),
        new(4, Decomposition.ByRegisters),
        new(2, CommutingBlocks.Prove),
        new(4, GaussianFrames.Prove),
        new(4, Squares(FiniteSupport.Propose)),
        new(2, Squares(NormalOrder.Propose, remainder: Positivity.Zero)),
        new(2, Squares(LeadingTerms.Propose)),
        new(4, Squares(CoherentStates.Propose)),
        new(2, Squares(UnitaryTerms.Propose)),
        new(4, Squares(CollectiveSpin.Propose)),
        new(4, LocalFields.Prove),
        new(4, Decomposition.ByFamilies, IsForTopOnly: true),
        new(2, Squares(DiagonalDominance.Propose, remainder: Direct)),
        new(8, GenericParameters.Prove, IsForTopOnly: true),
        new(8, PositiveWeights.Prove),
        new(16, Squares(SemidefiniteProgram.Propose, remainder: Positivity.Zero)),
    ];

    // The goals that have failed or are being tried.
    private readonly HashSet<(Operator Goal, Facts Facts)> unsettled = [];

    private delegate Positivity? Method(Operator goal, Facts facts, PositivitySearch next);

    public static Positivity? Search(Operator goal, Facts facts)
    {
        var search = new OrderSearch();
        return Effort.Attempt(Shares.Order, () => search.Search(goal, facts, depth: 0)).Value;
    }

    // What the squares leave goes to all the strategies, unless the choice is meant to leave little.
    private static Method Squares(SquaresChoice choice, PositivitySearch? remainder = null) =>
        (goal, facts, next) => SumOfSquares.Prove(goal, facts, choice, remainder ?? next);

    // The searches that leave nothing for others to do.
    private static Positivity? Direct(Operator goal, Facts facts) => Positivity.Zero(goal, facts) ?? Pointwise(goal, facts);

    // A matrix on many qubits is left to the searches that need none.
    private static Positivity? Pointwise(Operator goal, Facts facts) =>
        goal.Registers.Count(register => register.Kind == RegisterKind.Qubit) <= OperatorTerms.MostQubitsInOneMatrix
            ? Positivity.Pointwise(goal, facts)
            : null;

    private Positivity? Search(Operator goal, Facts facts, int depth)
    {
        var theorem = unsettled.Add((goal, facts)) ? Run(goal, facts, depth) : null;
        if (theorem is not null)
        {
            unsettled.Remove((goal, facts));
        }

        return theorem;
    }

    private Positivity? Run(Operator goal, Facts facts, int depth)
    {
        if (goal.IsScalar || depth == Deepest)
        {
            return Direct(goal, facts);
        }

        if (Effort.Attempt(Shares.OrderNormalForm, () => Positivity.Zero(goal, facts)).Value is { } zero)
        {
            return zero;
        }

        var cases = goal.Symbol.Terms.SelectMany(term => term.Monomial.Indicators).Select(guard => guard.Form).Distinct();
        if (cases.Count(form => new Operator(form).IsScalar) is > 0 and <= MostCaseForms)
        {
            return Effort.Attempt(
                Shares.OrderNormalForm, () => Positivity.ByCases(goal, facts, (piece, known) => Search(piece, known, depth))).Value
                ?? Pointwise(goal, facts);
        }

        int terms = goal.Symbol.Terms.Length;
        Positivity? Deeper(Operator rest, Facts known) => Search(rest, known, depth + 1);
        Positivity? First(IEnumerable<Strategy> strategies) => strategies
            .Where(strategy => depth == 0 || !strategy.IsForTopOnly)
            .Select(strategy => Effort.Attempt(Shares.OrderStrategy(strategy.Weight, terms), () => strategy.Run(goal, facts, Deeper)).Value)
            .FirstTheorem();
        if (First(Common) is { } theorem)
        {
            return theorem;
        }

        return NumericPrefilter.SeemsFalse(goal, facts) ? null : First(Costly);
    }

    private sealed record Strategy(int Weight, Method Run, bool IsForTopOnly = false);
}
