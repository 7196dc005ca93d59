using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Syntax.Limits;

namespace Cvq.Kernel.Signs;

/// <summary>A guess at the sign that a factor keeps throughout a region, or 0 for both. A wrong one only makes a premise false.</summary>
public delegate int SignGuess(Scalar factor, Region region);

/// <summary>One way in which a rule trades a goal for others that together imply it.</summary>
public sealed class Reduction
{
    private readonly SignQuestion question;
    private readonly (Rule Rule, int Instance, int Guess) choice;
    private ValueList<Premise> sideConditions;

    private Reduction(SignQuestion question, (Rule, int, int) choice, Goal[] goals) =>
        (this.question, this.choice, Subgoals) = (question, choice, [.. goals.Select(goal => new SignQuestion(goal))]);

    public ValueList<SignQuestion> Subgoals { get; }

    /// <summary>All the ways in which a rule applies to a goal.</summary>
    /// <exception cref="UnsupportedException">The rule meets something that has no value or no closed form.</exception>
    public static ValueList<Reduction> By(Rule rule, SignQuestion question, SignGuess guess)
    {
        int latest = 0;
        int Guess(Scalar factor, Region region) => latest = Math.Sign(guess(factor, region));
        var (reductions, premises) = Inference.Gather(() => Instances(rule, question, Guess)
            .Select((goals, instance) => new Reduction(question, (rule, instance, latest), goals))
            .ToValueList());
        foreach (var reduction in reductions)
        {
            reduction.sideConditions = premises;
        }

        return reductions;
    }

    /// <summary>The goal, if a theorem is found for each subgoal.</summary>
    public SignTheorem? Conclude(Func<SignQuestion, SignTheorem?> prove)
    {
        using var inference = new Inference(choice.Rule, choice.Instance, choice.Guess);
        Inference.Cite(sideConditions);
        return Subgoals.All(subgoal => Inference.Ask(subgoal, () => prove(subgoal)) is not null) ? new(inference, question) : null;
    }

    private static IEnumerable<Goal[]> Instances(Rule rule, SignQuestion question, SignGuess guess)
    {
        var goal = question.Goal;
        return rule switch
        {
            Rule.Pieces => [[.. CaseSplit.Of(goal.Region, goal.Value).Select(piece => new Goal(piece.Region, piece.Value, goal.IsStrict))]],
            _ when goal.Value.HasIndicator => [],
            Rule.SolveEquation => AtMostOne(Equalities.Eliminate(goal)),
            Rule.EqualForms => AtMostOne(EqualForms.Merge(goal)),
            Rule.SeparatePeriods => AtMostOne(Periods.Separate(goal)),
            _ when !question.IsSmooth => [],
            Rule.Denominator => AtMostOne(Factoring.Denominator(goal, guess)),
            Rule.Remainder => Equalities.Reduce(goal),
            Rule.Residues => Integers.Residues(goal),
            Rule.Enumeration => Integers.Enumerate(goal),
            Rule.CommonFactor => Factoring.CommonFactor(goal, guess),
            Rule.PerfectSquare => Factoring.Square(goal),
            Rule.OnePeriod => Periods.Confine(goal),
            Rule.Shear => Coordinates.Shear(goal),
            Rule.Discriminant => Powers.Quadratic(goal),
            Rule.ConstraintMultiple => Equalities.Multiples(goal),
            Rule.Radicand => Elimination.Radicands(goal),
            Rule.SquareRoot => Elimination.Roots(goal),
            Rule.FloorBounds => Elimination.Floors(goal),
            Rule.ErfBounds => Elimination.ErrorFunctions(goal),
            Rule.ExponentialSubstitution => Exponentials.Real(goal),
            Rule.HalfAngle => Exponentials.HalfAngle(goal),
            Rule.Monotonicity => Monotonicity.Monotone(goal),
            Rule.Concavity => Monotonicity.Concave(goal),
            Rule.LimitAtInfinity => Monotonicity.Decaying(goal),
            Rule.SplitRange => Monotonicity.Split(goal),
            Rule.Ratio => Coordinates.Ratio(goal),
            Rule.Contraposition => Contraposition(goal),
            _ => [],
        };
    }

    private static IEnumerable<Goal[]> AtMostOne(Goal[]? goals) => goals is null ? [] : [goals];

    // A region is empty if one of its constraints fails wherever the others hold.
    private static IEnumerable<Goal[]> Contraposition(Goal goal) =>
        from constraint in goal.Region.Constraints.Reverse()
        where goal.Value.IsConstant && constraint.Form.AsSymbol is null
        from inequality in Inequality.Within(constraint.Form, constraint.Extent)
        select new[] { new Goal(goal.Region.Where(other => other != constraint), -inequality.Value, !inequality.IsStrict) };
}
