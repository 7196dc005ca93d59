using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Search.Driver;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Algebra.Signs.Written;
using static Cvq.Prover.Tests.Kernel.Signs.Goals;

namespace Cvq.Prover.Tests.Kernel.Signs;

/// <summary>
/// A certificate may apply any rule to any goal, with any guess at a sign. So each rule meets a tight goal that it is made for, and
/// then many that are a little off: if one of those fails at a point, some subgoal must be beyond proof.
/// </summary>
public class ReductionTests
{
    private const int Variants = 200, FalseGoals = 10;

    private static readonly Dictionary<Rule, string[]> Tight = new()
    {
        [Rule.Pieces] = ["abs(x) - x >= 0"],
        [Rule.SolveEquation] = ["x*y >= 0 if x - 2*y == 0"],
        [Rule.EqualForms] = ["exp(x/(1 + x)) - exp(1 - 1/(1 + x)) >= 0 if x >= 0"],
        [Rule.Denominator] = ["1/(x + 1) - 1/2 >= 0 if -1 < x <= 1", "x + 1/x - 2 >= 0 if x > 0"],
        [Rule.Remainder] = ["1 - x^2 >= 0 if x^2 + y^2 == 1"],
        [Rule.Residues] = ["1 - k + 2*floor(k/2) >= 0"],
        [Rule.Enumeration] = ["k*(2 - k) >= 0 if 0 <= k <= 2"],
        [Rule.CommonFactor] = ["x*y + x^2 >= 0 if x >= 0; y >= 0"],
        [Rule.PerfectSquare] = ["(x - y)^2 >= 0", "(x + 1)^2 >= 0"],
        [Rule.Shear] = ["(x + 2*y)^2 >= 0", "(j + k)^2 - j - k >= 0"],
        [Rule.Discriminant] = ["x^2 - 2*x*y + y^2 >= 0", "y*x^2 - 2*y*x + y >= 0 if y >= 0"],
        [Rule.ConstraintMultiple] = ["x*y - 1 + x^2 > 0 if x*y > 1"],
        [Rule.Radicand] = ["x + 1 - 2*sqrt(x) >= 0 if x >= 0"],
        [Rule.SquareRoot] = ["sqrt(x^2 + y^2) - x >= 0", "1 - sqrt(1 - x^2) >= 0 if -1 <= x <= 1"],
        [Rule.FloorBounds] = ["x - floor(x) >= 0", "floor(x) + 1 - x > 0"],
        [Rule.ErfBounds] = ["erf(x) >= 0 if x >= 0", "1 - erf(x) > 0"],
        [Rule.ExponentialSubstitution] = ["cosh(x) - 1 >= 0", "1 - exp(x) >= 0 if x <= 0"],
        [Rule.HalfAngle] = ["1 + cos(x) >= 0", "sin(pi*x) >= 0 if 0 <= x <= 1"],
        [Rule.Monotonicity] = ["exp(x) - 1 - x >= 0 if x >= 0", "x - log(1 + x) > 0 if x > 0"],
        [Rule.Concavity] = ["log(1 + x) - x*log(2) >= 0 if 0 <= x <= 1", "1 - x^2 > 0 if 0 <= x < 1"],
        [Rule.LimitAtInfinity] = ["1 - erf(x) > 0"],
        [Rule.SplitRange] = ["exp(x) - 1 - x >= 0"],
        [Rule.Ratio] = ["x^4 - x^2*y^2 + y^4 >= 0"],
        [Rule.Contraposition] = ["-1 >= 0 if x*y > 1; 0 <= x <= 1; 0 <= y <= 1"],
    };

    private static readonly string[] Flaws = ["1", "#", "#^2", "#^3", "1/#", "1/(# + 1)", "1/#^2", "floor(#)", "sqrt(#^2 + 1)", "exp(#)"];

    private static readonly Scalar[] Places = [.. "0 1 -1 1/2 -1/2 2 -2 3 1/64 -1/64 63/64 40 -40 pi".Split(' ').Select(Value)];

    public static TheoryData<Rule> Rules => [.. Tight.Keys];

    [Fact]
    public void Every_reduction_is_tested_here_or_on_integrals()
    {
        Rule[] onIntegrals = [Rule.SeparatePeriods, Rule.OnePeriod];
        var reductions = Enum.GetValues<Rule>().Where(rule => rule is >= Rule.Pieces and <= Rule.Contraposition);
        Assert.Equal(reductions.Except(onIntegrals), Tight.Keys.Order());
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_proves_the_goals_that_it_is_made_for(Rule rule) => Assert.All(Tight[rule], text =>
        Assert.Contains(Reductions(rule, Ask(text)), reduction => reduction.Conclude(Search)?.Goal == Ask(text).Goal));

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_rule_proves_no_goal_that_fails_at_a_point(Rule rule) => Assert.All(Tight[rule], text =>
    {
        var (random, tried) = (new Random((int)rule), 0);
        for (int turn = 0; turn < Variants && tried < FalseGoals; turn++)
        {
            var goal = Vary(Parse(text), random);
            var reductions = Reductions(rule, new(goal));
            if (reductions.Count > 0 && Points(goal).FirstOrDefault(point => Fails(goal, point)) is { } point)
            {
                Assert.True(reductions.TrueForAll(reduction => reduction.Conclude(Search) is null), $"{goal} fails at {point}.");
                tried++;
            }
        }

        Assert.True(2 * tried >= FalseGoals, $"The rule applied to only {tried} false goals.");
    });

    // The two fractions are equal, so this is −1, though its form is that of a square.
    [Fact]
    public void A_discriminant_needs_real_coefficients()
    {
        var question = Ask("(1/(1 + 2*t^2 + t^4) - (1/(1 + t^2))^2 + i)^2 >= 0");
        Assert.DoesNotContain(Reductions(Rule.Discriminant, question), reduction => reduction.Conclude(Search) is not null);
    }

    [Fact]
    public void Each_subgoal_needs_a_theorem_of_its_own()
    {
        var reduction = Reductions(Rule.SplitRange, Ask("exp(x) - 1 >= 0"))[0];
        var half = Search(reduction.Subgoals[0]);
        Assert.NotNull(half);
        Assert.Null(reduction.Conclude(_ => half));
    }

    [Theory]
    [InlineData(Rule.Sturm)]
    [InlineData(Rule.Consequence)]
    [InlineData((Rule)(-1))]
    public void A_rule_of_another_kind_reduces_nothing(Rule rule) => Assert.Empty(Reductions(rule, Ask("x >= 0")));

    private static SignTheorem? Search(SignQuestion question) => new ProofSearch().Answer(question) as SignTheorem;

    private static List<Reduction> Reductions(Rule rule, SignQuestion question)
    {
        try
        {
            return [.. Enumerable.Range(-1, 3).SelectMany(sign => Reduction.By(rule, question, (_, _) => sign))
                .DistinctBy(reduction => reduction.Subgoals.Select(subgoal => subgoal.Goal).ToValueList())];
        }
        catch (UnsupportedException)
        {
            return [];
        }
    }

    private static Goal Vary(Goal goal, Random random)
    {
        T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
        Scalar Flaw() => Value(Pick(Flaws).Replace("#", Pick([.. goal.Symbols]).Name, StringComparison.Ordinal));
        var region = goal.Region;
        var loosened = region.Inequalities.Select(each => new Inequality(each.Value + (Rational.Half * random.Next(2)), IsStrict: false));
        return random.Next(6) switch
        {
            0 when !goal.IsStrict => goal with { IsStrict = true },
            1 when region.Constraints.Count > 0 && Pick(region.Constraints) is var dropped =>
                goal with { Region = region.Where(constraint => constraint != dropped) },
            2 when region.Constraints.Count > 0 => goal with { Region = Region.Everywhere.And(loosened) },
            3 => goal.With(goal.Value * Pick([-1, Flaw(), -Flaw()])),
            4 => goal.With(goal.Value - (Pick(goal.Value.Terms) * (Scalar)Pick([Rational.Half, -Rational.Half]))),
            _ => goal.With(goal.Value - (Flaw() / Pick([1, 64, -64]))),
        };
    }

    private static IEnumerable<Valuation> Points(Goal goal) => goal.Symbols.Aggregate(
        (IEnumerable<Valuation>)[Valuation.Empty],
        (points, symbol) => points.SelectMany(point => Places.Select(place => new Valuation(point.Values.Add(symbol, place)))));

    private static bool Fails(Goal goal, Valuation point)
    {
        var facts = goal.Region.Constraints.Aggregate(Facts.None, (known, constraint) => known.And(constraint));
        return !goal.Region.IsEmpty && point.Meets(facts) && point.IsDefined(goal.Value)
            && Sign.OfConstant(point.Apply(goal.Value)) < (goal.IsStrict ? 1 : 0);
    }
}
