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
        [Rule.SolveEquation, Rule.ClearEquation, Rule.EqualForms, Rule.SeparatePeriods, Rule.Denominator];

    private static readonly Rule[] CaseSplits = [Rule.Remainder, Rule.Residues, Rule.Enumeration];

    private static readonly Rule[] Rules =
    [
        .. CaseSplits, Rule.CommonFactor, Rule.PerfectSquare, Rule.ConstraintFactor,
        Rule.OnePeriod, Rule.Shear, Rule.Termwise, Rule.Discriminant, Rule.ConstraintMultiple,
        Rule.Radicand, Rule.SquareRoot, Rule.FloorBounds, Rule.ErfBounds,
        Rule.ExponentialSubstitution, Rule.HalfAngle, Rule.ExponentialFactor, Rule.Monotonicity, Rule.Concavity, Rule.LimitAtInfinity,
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
            nodes[question.Goal] = node = new(question) { Theorem = plain, Outlook = plain is null ? Probe.Of(question.Goal) : Outlook.Clear };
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
        var question = node.Question;
        if (before < 0 && (node.Simpler = Simplification(question)) is null && question.IsSmooth)
        {
            node.Theorem = DecisionProcedures.Prove(question, out bool isFalse);
            node.Outlook = isFalse ? Outlook.False : node.Outlook;
            if (node.Theorem is not null || isFalse)
            {
                return node.Theorem;
            }
        }

        var found = node.Simpler is { } simpler ? Conclude(simpler, depth - 1, whole: node)
            : question.IsSmooth ? Explore(node, before, depth)
            : null;
        return node.Theorem ??= found;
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
    }
}
