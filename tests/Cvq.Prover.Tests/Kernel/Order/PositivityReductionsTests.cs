using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Order;
using Cvq.Prover.Tests.Algebra.Signs;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

/// <summary>Each reduction hands the right goal to its search, and never reaches the search when a condition fails.</summary>
public class PositivityReductionsTests
{
    private static readonly Register A = Register.Mode("a");
    private static readonly Register B = Register.Mode("b");
    private static readonly Register W = Register.Lattice("w");

    [Fact]
    public void Every_case_must_be_proved()
    {
        Assert.NotNull(Positivity.ByCases(Read("abs(t)*q(a)^2"), Facts.None, Positivity.Pointwise));
        Assert.Null(Positivity.ByCases(Read("q(a)^2 - [t == 0]"), Facts.None, Positivity.Pointwise));
    }

    [Theory]
    [InlineData("0", "a case analysis")]
    [InlineData("[t > 0]", "an inequality between numbers, case by case")]
    public void The_method_is_that_of_a_case_with_something_to_show(string goal, string method) =>
        Assert.Equal(method, Positivity.ByCases(Read(goal), Facts.None, Positivity.Pointwise)?.Method);

    [Fact]
    public void A_condition_on_an_observable_is_no_case() =>
        Assert.Equal(Read("[q(a) > 0] - p(a)"), GoalOf(search => Positivity.ByCases(Read("[q(a) > 0] - p(a)"), Facts.None, search)));

    [Fact]
    public void An_operator_must_be_positive_at_each_value_of_an_observable()
    {
        Coordinate[] observables = [Coordinate.Position(A), Coordinate.Label(W)];
        Assert.NotNull(Positivity.AtEachValue(Read("q(a)^2*p(b)^2 + k(w)^2 - k(w)"), observables, Facts.None, Positivity.Pointwise));
        Assert.Null(Positivity.AtEachValue(Read("q(a)^2 - q(a) + k(w)^2"), observables, Facts.None, Positivity.Pointwise));
    }

    [Fact]
    public void Only_an_observable_that_commutes_may_be_given_a_value()
    {
        Assert.Null(Fibre(ReadSymbol("q(a)^2 & p(a)^2"), Facts.None, Coordinate.Position(A)));
        Assert.Null(Fibre(ReadSymbol("q(a)^2 & p(a)^2 & q(b)^2"), Facts.None, Coordinate.Position(B), Coordinate.Position(A)));
        Assert.Null(Fibre(ReadSymbol("shift(w, 2)"), Facts.None, Coordinate.Step(W)));
    }

    [Fact]
    public void The_value_of_an_observable_is_a_new_parameter()
    {
        var value = Fibre(ReadSymbol("q(a)"), Facts.None, Coordinate.Position(A))!.Symbol;
        Assert.Null(Fibre(ReadSymbol("q(a)") - value, Facts.None, Coordinate.Position(A)));
        Assert.Null(Fibre(ReadSymbol("q(a)"), Facts.None.And(Condition.Positive(value)), Coordinate.Position(A)));
        Assert.False(Fibre(ReadSymbol("q(a) - q(b)"), Facts.None, Coordinate.Position(A), Coordinate.Position(B))!.IsZero);
    }

    [Theory]
    [InlineData("i*q(a) - p(a)", "q(b) + i*p(b)", "-p(a) + 3*q(a) + 5*q(b)")]
    [InlineData("2*q(a) + i*p(a)/2 + t", "q(b) + i*p(b)", "2*q(a) + t + 3*p(a)/2 + 5*q(b)")]
    [InlineData("q(b) + i*p(b)", "q(a) + i*p(a)", "q(b) + 3*p(b) + 5*q(a)")]
    public void A_frame_is_put_into_the_goal(string a, string b, string turned) =>
        Assert.Equal(Read(turned), Turned("q(a) + 3*p(a) + 5*q(b)", (A, a), (B, b)));

    [Fact]
    public void A_frame_is_put_into_exponents() =>
        Assert.Equal(Read("q(b)*exp(4*q(a))"), Turned("q(b)*exp(2*q(a))", (A, "2*q(a) + i*p(a)/2")));

    [Fact]
    public void A_goal_must_be_proved_in_its_frame()
    {
        (Register, Scalar)[] frame = [(A, ReadSymbol("q(a) + i*p(a) + 1"))];
        Assert.Equal(Read("q(a)^2"), Positivity.InFrame(Read("q(a)^2"), frame, Facts.None, Positivity.Pointwise)?.Subject);
        Assert.Null(Positivity.InFrame(Read("q(a)^2 - 1"), frame, Facts.None, Positivity.Pointwise));
    }

    [Theory]
    [InlineData("2*q(a) + 2*i*p(a)", "q(b) + i*p(b)")]
    [InlineData("q(a) - i*p(a)", "q(b) + i*p(b)")]
    [InlineData("q(a) + i*p(a)", "q(a) + i*p(a)")]
    [InlineData("q(a) + i*p(a)", "(5*(q(b) + i*p(b)) + 3*(q(a) - i*p(a)))/4")]
    public void A_frame_must_keep_the_commutators(string a, string b) => Assert.Null(Turned("q(a)", (A, a), (B, b)));

    // Each of these keeps the commutators, but what its substitution does to a symbol is not what its unitary does.
    [Theory]
    [InlineData("q(a) + i*p(a) + i*q(a)^2")]
    [InlineData("q(a) + i*p(a) + i*exp(q(a))")]
    [InlineData("q(a) + i*p(a) + i*q(a)*exp(q(a))")]
    [InlineData("q(a) + i*p(a) + q(b)")]
    [InlineData("q(a) + i*p(a) + Z(c)")]
    [InlineData("t*q(a) + i*p(a)/t")]
    public void A_frame_must_be_affine_in_its_own_modes_and_have_a_value(string a) => Assert.Null(Turned("q(a)", (A, a)));

    [Fact]
    public void Every_image_of_a_frame_must_be_affine() =>
        Assert.Null(Turned("q(a)", (A, "q(a) + i*p(a)"), (B, "q(b) + i*p(b) + i*q(b)^2")));

    [Fact]
    public void A_frame_gives_each_mode_one_image() => Assert.Null(Turned("q(a)", (A, "q(a) + i*p(a)"), (A, "q(a) + i*p(a) + 1")));

    [Theory]
    [InlineData("t^2*q(a)^2", "t >= 0", true)]
    [InlineData("t^2*q(a)^2", "0 <= t <= 1 && s == 0", true)]
    [InlineData("t^2*q(a)^2 - t", "t >= 0", false)]
    [InlineData("t^2*q(a)^2 - [t == 0]", "t >= 0", false)]
    [InlineData("[t*q(a)^2 > 0] + [t*q(a)^2 < 0] - 1", "t >= 0", false)]
    [InlineData("t^2 - 1", "t == 0 || t > 1", false)]
    [InlineData("t - 1", "t == 0", false)]
    [InlineData("t - 1", "t^2*(t - 1) >= 0", false)]
    [InlineData("t - 1", "s > 0 && t + s <= 1 && s >= 1 && t >= 0", false)]
    public void A_limit_needs_continuity_and_room_to_approach_it(string goal, string known, bool isProved) => Assert.Equal(
        isProved, Positivity.ByContinuity(Read(goal), [ReadSymbol("t^2")], Assume(known), Positivity.Pointwise) is not null);

    [Fact]
    public void Pivots_are_assumed_positive()
    {
        Facts? known = null;
        Positivity.ByContinuity(Read("t"), [ReadSymbol("-t"), ReadSymbol("(s - u)^2")], Assume("t <= 0"), (_, facts) =>
        {
            known = facts;
            return null;
        });
        Assert.True(known?.ProvesPositive(ReadSymbol("-t")) & known?.ProvesPositive(ReadSymbol("(s - u)^2")));
    }

    [Theory]
    [InlineData("t")]
    [InlineData("0")]
    [InlineData("whole^2")]
    [InlineData("t^2*whole^2")]
    [InlineData("q(a)^2")]
    [InlineData("[t > 0]")]
    [InlineData("s^2*[t > 0]")]
    public void A_pivot_must_be_positive_on_a_dense_set(string pivot) =>
        Assert.Null(GoalOf(search => Positivity.ByContinuity(Read("-1"), [ReadSymbol("u^2"), ReadSymbol(pivot)], Facts.None, search)));

    [Fact]
    public void A_pivot_must_have_a_value() => Assert.Null(GoalOf(search =>
        Positivity.ByContinuity(Read("-1"), [Written.Value("t^2*(1 + sqrt(3 - pi))")], Facts.None, search)));

    private static Operator? Fibre(Scalar symbol, Facts facts, params Coordinate[] observables) =>
        GoalOf(search => Positivity.AtEachValue(new(symbol), observables, facts, search));

    private static Operator? Turned(string goal, params (Register Mode, string Amplitude)[] images) => GoalOf(search =>
        Positivity.InFrame(Read(goal), [.. images.Select(image => (image.Mode, ReadSymbol(image.Amplitude)))], Facts.None, search));

    // What a rule asks of a search that finds nothing; null if it does not ask.
    private static Operator? GoalOf(Func<PositivitySearch, Positivity?> rule)
    {
        Operator? asked = null;
        Assert.Null(rule((goal, _) =>
        {
            asked = goal;
            return null;
        }));
        return asked;
    }
}
