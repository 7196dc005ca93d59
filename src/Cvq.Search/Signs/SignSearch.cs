using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Search.Sampling;
using Cvq.Syntax.Limits;

namespace Cvq.Search.Signs;

/// <summary>Searches for a derivation of a goal, by iterative deepening. Sampling only ever makes it give up on a goal.</summary>
internal sealed class SignSearch
{
    private const int FewCells = 60;
    private const int ManyCells = 3000;

    private static readonly int[] Depths = [2, 4, 7, 12, 40];

    /// <summary>The steps that lose nothing, and so are taken without trying others.</summary>
    private static readonly Rule[] Simplifications =
        [Rule.SolveEquation, Rule.EqualForms, Rule.SeparatePeriods, Rule.Denominator];

    private static readonly Rule[] CaseSplits = [Rule.Remainder, Rule.Residues, Rule.Enumeration];

    private static readonly Rule[] Rules =
    [
        .. CaseSplits, Rule.CommonFactor, Rule.PerfectSquare,
        Rule.OnePeriod, Rule.Shear, Rule.Discriminant, Rule.ConstraintMultiple,
        Rule.Radicand, Rule.SquareRoot, Rule.FloorBounds, Rule.ErfBounds,
        Rule.ExponentialSubstitution, Rule.HalfAngle, Rule.Monotonicity, Rule.Concavity, Rule.LimitAtInfinity,
        Rule.SplitRange, Rule.Ratio, Rule.Contraposition,
    ];

    private readonly Dictionary<Goal, Node> nodes = [];
    private int longSubdivisions;

    public static SignTheorem? Find(SignQuestion question) => Effort.Attempt(Shares.Sign, () => new SignSearch().Deepen(question)).Value;

    private static ValueList<Reduction> Reductions(Rule rule, SignQuestion question)
    {
        try
        {
            return Reduction.By(rule, question, Probe.SignOf);
        }
        catch (UnsupportedException)
        {
            return [];
        }
    }

    private static Reduction? Simplification(SignQuestion question) => (question.Goal.Value.HasIndicator ? [Rule.Pieces] : Simplifications)
        .SelectMany(rule => Reductions(rule, question))
        .FirstOrDefault();

    // The first look at a goal finds a simpler one, or else tries the procedures that prove it or show it to be false.
    private static bool SettlesAtOnce(Node node)
    {
        node.Simpler = Simplification(node.Question);
        if (node.Simpler is not null || !node.Question.IsSmooth)
        {
            return false;
        }

        node.Theorem = DecisionProcedures.Prove(node.Question, out bool isFalse);
        if (isFalse)
        {
            node.Outlook = Outlook.False;
        }

        return node.Theorem is not null || isFalse;
    }

    private SignTheorem? Deepen(SignQuestion question)
    {
        var root = NodeOf(question);
        if (Derive(root, depth: 1) is { } shallow)
        {
            return shallow;
        }

        return root.Outlook == Outlook.False || Probe.Breaks(question.Goal)
            ? null
            : Depths.Select(depth => Derive(root, depth)).FirstOrDefault(theorem => theorem is not null);
    }

    private Node NodeOf(SignQuestion question)
    {
        if (!nodes.TryGetValue(question.Goal, out var node))
        {
            var plain = SignTheorem.Plain(question);
            node = new(question) { Theorem = plain, Outlook = plain is null ? Probe.Of(question.Goal) : Outlook.Clear };
            nodes[question.Goal] = node;
        }

        return node;
    }

    private SignTheorem? Derive(Node node, int depth)
    {
        if (node.Theorem is not null || node.Outlook == Outlook.False || depth <= node.DepthTried)
        {
            return node.Theorem;
        }

        // Marking first also stops a derivation from going round in a circle.
        int before = node.DepthTried;
        node.DepthTried = depth;
        if (before < 0 && SettlesAtOnce(node))
        {
            return node.Theorem;
        }

        if (node.Simpler is { } simpler)
        {
            return node.Settle(Conclude(simpler, depth - 1, whole: node));
        }

        return node.Question.IsSmooth ? node.Settle(Explore(node, before, depth)) : null;
    }

    private SignTheorem? Explore(Node node, int before, int depth)
    {
        bool Reaches(int stage) => before < stage && depth >= stage && node.Outlook == Outlook.Clear;
        if (Reaches(1) && Subdivision.Prove(node.Question, FewCells) is { } covered)
        {
            return covered;
        }

        for (int j = 0; j < Rules.Length && depth > 0 && node.Outlook != Outlook.False; j++)
        {
            foreach (var reduction in node.Reductions[j] ??= Reductions(Rules[j], node.Question))
            {
                if (Conclude(reduction, depth - 1, j < CaseSplits.Length ? node : null) is { } theorem)
                {
                    return theorem;
                }
            }
        }

        return Reaches(4) ? Subdivision.Prove(node.Question, ManyCells / ++longSubdivisions) : null;
    }

    /// <summary>Derives all the subgoals. If they are the cases of a whole and one is false, the whole is given up.</summary>
    private SignTheorem? Conclude(Reduction reduction, int depth, Node? whole)
    {
        bool HasFalse() => reduction.Subgoals.Any(subgoal => NodeOf(subgoal).Outlook == Outlook.False);
        var theorem = HasFalse() ? null : reduction.Conclude(subgoal => Derive(NodeOf(subgoal), depth));
        if (theorem is null && whole is not null && HasFalse())
        {
            whole.Outlook = Outlook.False;
        }

        return theorem;
    }

    private sealed class Node(SignQuestion question)
    {
        public SignQuestion Question => question;

        public SignTheorem? Theorem { get; set; }

        public Outlook Outlook { get; set; }

        public int DepthTried { get; set; } = -1;

        public Reduction? Simpler { get; set; }

        /// <summary>Those of each rule that has been tried.</summary>
        public ValueList<Reduction>?[] Reductions { get; } = new ValueList<Reduction>?[Rules.Length];

        /// <summary>Keeps the theorem that came first, for a deeper search may have met the same goal.</summary>
        public SignTheorem? Settle(SignTheorem? found) => Theorem ??= found;
    }
}
