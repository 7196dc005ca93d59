using Cvq.Core.Scalars.Search;
using Cvq.Core.Scalars.Signs.Rules;

namespace Cvq.Core.Scalars.Signs;

/// <summary>
/// Each array that a rule yields is a list of goals that together imply the one given, which is real and has no indicators.
/// </summary>
internal delegate IEnumerable<Goal[]> Rule(Goal goal);

/// <summary>
/// Searches for a derivation of a goal, by iterative deepening. Soundness rests on the rules and the deciders alone: sampling only
/// ever makes the search give up on a goal.
/// </summary>
internal sealed class Prover
{
    private const long Budget = 300_000;
    private const int FewCells = 60;
    private const int ManyCells = 3000;

    private static readonly int[] Depths = [2, 4, 7, 12, 40];

    private static readonly Rule[] CaseSplits = [Equalities.Reduce, Integers.Residues, Integers.Enumerate];

    private static readonly Rule[] Rules =
    [
        .. CaseSplits, Factoring.CommonFactor, Factoring.Square, Factoring.ByConstraint,
        Periods.Confine, Coordinates.Shear, Powers.Termwise, Powers.Quadratic, Equalities.Multiples,
        Elimination.Radicands, Elimination.Roots, Elimination.Floors, Elimination.ErrorFunctions,
        Exponentials.Real, Exponentials.HalfAngle, Factoring.Exponential, Calculus.Monotone, Calculus.Concave, Calculus.Decaying,
        Calculus.Split, Coordinates.Ratio, Contraposition,
    ];

    private readonly Dictionary<Goal, Node> nodes = [];
    private int longSubdivisions;

    public static bool Proves(Goal goal) =>
        IsPlain(goal) || Search(goal) || (!goal.Value.IsConstant && IsCutOff(goal) && Search(Goal.Empty(goal.Region)));

    private static bool IsPlain(Goal goal) => goal.Region.IsEmpty || PlainSigns.Of(goal.Value, goal.Region).Meet(goal.IsStrict);

    // The search drops the constraints that have no bearing on the value, though they may contradict each other.
    private static bool IsCutOff(Goal goal) => goal.Region.About(goal.Value.Symbols).Constraints.Count < goal.Region.Constraints.Count;

    private static bool Search(Goal goal) => Effort.Attempt(Budget, () =>
    {
        var prover = new Prover();
        var root = prover.NodeOf(goal);
        return prover.Derive(root, depth: 1)
            || (root.Outlook != Outlook.False && !Probe.Breaks(root.Goal) && Depths.Any(depth => prover.Derive(root, depth)));
    });

    /// <summary>A region is empty if one of its constraints fails wherever the others hold.</summary>
    private static IEnumerable<Goal[]> Contraposition(Goal goal) =>
        from constraint in goal.Region.Constraints.Reverse()
        where goal.Value.IsConstant && constraint.Form.AsSymbol is null
        from inequality in Inequality.Within(constraint.Form, constraint.Extent)
        select new[] { new Goal(goal.Region.Where(other => other != constraint), -inequality.Value, !inequality.IsStrict) };

    /// <summary>The step, if any, that loses nothing and so is taken without trying others.</summary>
    private static Goal[]? Simplification(Goal goal) => goal.Value.HasIndicator
        ? [.. Domain.Cases(goal.Region, goal.Value).Select(piece => new Goal(piece.Region, piece.Value, goal.IsStrict))]
        : Equalities.Eliminate(goal) ?? Equalities.Clear(goal) ?? Twins.Merge(goal) ?? Periods.Separate(goal)
            ?? (goal.Value.IsReal ? Factoring.Denominator(goal) : null);

    private static T? Defined<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (UnsupportedException)
        {
            return default;
        }
    }

    private Node NodeOf(Goal goal)
    {
        goal = goal.Value.IsConstant
            ? goal
            : new(goal.Region.About(goal.Value.Symbols), goal.Value * (1 / goal.Value.Content()), goal.IsStrict);
        if (!nodes.TryGetValue(goal, out var node))
        {
            bool isPlain = IsPlain(goal);
            nodes[goal] = node = new(goal, isPlain ? Outlook.Clear : Probe.Of(goal)) { IsProved = isPlain };
        }

        return node;
    }

    private bool Derive(Node node, int depth)
    {
        if (node.IsProved || node.Outlook == Outlook.False || depth <= node.DepthTried)
        {
            return node.IsProved;
        }

        // Marking first also stops a derivation from going round in a circle.
        int before = node.DepthTried;
        node.DepthTried = depth;
        var goal = node.Goal;
        if (before < 0)
        {
            node.Simpler = Defined(() => Simplification(goal));
            node.IsReal = !goal.Value.HasIndicator && goal.Value.IsReal;
            if (node is { Simpler: null, IsReal: true } && Deciders.Empty(goal.Exceptions) is { } isTrue)
            {
                node.Outlook = isTrue ? node.Outlook : Outlook.False;
                return node.IsProved = isTrue;
            }
        }

        bool Reaches(int stage) => before < stage && depth >= stage && node.Outlook == Outlook.Clear;
        bool Reduces(int rule) => node.Reductions(rule).Any(goals => All(goals, depth - 1, rule < CaseSplits.Length ? node : null));
        return node.IsProved |= node.Simpler is { } simpler ? All(simpler, depth - 1, node) : node.IsReal && (
            (Reaches(1) && Subdivision.Empties(goal.Exceptions, FewCells))
            || (depth > 0 && Enumerable.Range(0, Rules.Length).TakeWhile(_ => node.Outlook != Outlook.False).Any(Reduces))
            || (Reaches(4) && Subdivision.Empties(goal.Exceptions, ManyCells / ++longSubdivisions)));
    }

    /// <summary>Derives all the goals. If they are the cases of a whole and one is false, the whole is given up.</summary>
    private bool All(Goal[] goals, int depth, Node? whole)
    {
        bool HasFalse() => goals.Any(goal => NodeOf(goal).Outlook == Outlook.False);
        bool isProved = !HasFalse() && goals.All(goal => Derive(NodeOf(goal), depth));
        if (!isProved && whole is not null && HasFalse())
        {
            whole.Outlook = Outlook.False;
        }

        return isProved;
    }

    private sealed class Node(Goal goal, Outlook outlook)
    {
        private readonly List<Goal[]>?[] reductions = new List<Goal[]>?[Rules.Length];

        public Goal Goal => goal;

        public Outlook Outlook { get; set; } = outlook;

        public bool IsProved { get; set; }

        public bool IsReal { get; set; }

        public int DepthTried { get; set; } = -1;

        public Goal[]? Simpler { get; set; }

        public List<Goal[]> Reductions(int rule) => reductions[rule] ??= Defined(() => Rules[rule](goal).ToList()) ?? [];
    }
}
