using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class PringsheimTests
{
    [Fact]
    public void Bounded_terms_with_no_pole_at_1_sum_to_the_value_there() =>
        AssertSum("1 + 4*proj(c, 1)", Sum(SeriesOf(Toss, "0", cost: 1), "0; 1/2"));

    [Fact]
    public void A_pole_at_1_is_infinite_off_the_kernel_of_its_residue() =>
        AssertSum("1 + inf*proj(c, 1)", Sum(SeriesOf(Spin, "0", cost: 1), "0; 1"));

    [Theory]
    [InlineData("0; -1/2; 3/2")]
    [InlineData("0; 1/2; -2; 5/2")]
    [InlineData("0; -1; 5/2")]
    public void A_root_that_a_needlessly_long_recurrence_adds_changes_nothing(string weights) =>
        AssertSum("1 + 4*proj(c, 1)", Sum(SeriesOf(Toss, "0", cost: 1), weights));

    [Fact]
    public void A_pole_for_one_value_of_a_parameter_is_infinite_just_there()
    {
        var sum = Sum(SeriesOf(Nudge, "0", cost: 1), "0; cos(t/2)^2")!;
        Scalar InfiniteAt(Scalar t) => sum.Upper.Infinite.Symbol.Substitute(new Symbol("t"), t);
        Assert.True(sum.IsExact && InfiniteAt(1).Vanishes && !InfiniteAt(0).Vanishes);
    }

    [Fact]
    public void Unbounded_terms_that_shrink_sum_to_the_value_at_1() =>
        AssertSum("(3/2)^k(w)*(proj(c, 0) + 3*proj(c, 1))", Sum(Growing("(3/2)^k(w)"), "0; 3/4", "3/4"));

    // N(1)/D(1) is negative here.
    [Fact]
    public void Unbounded_terms_that_grow_sum_to_infinity_and_not_to_the_continuation() =>
        AssertSum("4^k(w)*proj(c, 0) + inf*proj(c, 1)", Sum(Growing("4^k(w)"), "0; 2", "2"));

    [Fact]
    public void A_pole_that_no_rate_names_is_refused() => Assert.Null(Sum(Growing("4^k(w)"), "0; 2"));

    [Theory]
    [InlineData("1/2")]
    [InlineData("2; 2")]
    [InlineData("2 + i*t")]
    public void A_rate_that_is_no_root_is_refused(string rates) => Assert.Null(Sum(Growing("4^k(w)"), "0; 2", rates));

    [Fact]
    public void A_rate_must_be_a_real_number_that_has_a_value()
    {
        var series = Growing("4^k(w)");
        Assert.Null(Sum(series, "0; 2; -1; 2", "2; i; -i"));
        Assert.Null(Sum(series, "0; -1; 5/2", "5/4 + 3/4*Z(d); 5/4 - 3/4*Z(d)"));
    }

    // With the rates swapped at z = 1/4, what is left is positive at each z, and the pole at 1/2 goes unseen below that.
    [Fact]
    public void A_rate_may_not_depend_on_the_variable_of_the_function()
    {
        var function = GeneratingFunction.Check(Growing("4^k(w)"), Values("0; -1; 5/2"))!;
        var rate = Rational.Half + (Condition.Positive(Pringsheim.Z - (Scalar)new Rational(1, 4)) * new Rational(3, 2));
        Assert.Null(Pringsheim.Sum(function, [rate]));
    }

    [Fact]
    public void Two_rates_beyond_1_leave_only_bounds()
    {
        var sum = Sum(Growing("4^k(w) + 8^k(w)"), "0; -8; 6", "2; 4")!;
        AssertSame("inf*proj(c, 1)", sum.Lower);
        AssertSame("inf", sum.Upper);
    }

    // Each round raises w and goes on with a chance of 1/2.
    private static Series Growing(string post) =>
        SeriesOf(While("(== (label c) 1)", "(sequence (unitary H (c) ()) (unitary Shift (w) (1)))"), post);

    private static SumBound? Sum(Series series, string weights, string rates = "")
    {
        var function = GeneratingFunction.Check(series, Values(weights));
        Assert.NotNull(function);
        return Pringsheim.Sum(function, Values(rates));
    }

    private static ValueList<Scalar> Values(string list) =>
        [.. list.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(ReadSymbol)];
}
