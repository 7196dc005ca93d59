using Cvq.Algebra.Integrals;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Prover.Tests.Kernel.Order;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Algebra.Signs;

public class DefinednessTests
{
    [Theory]
    [InlineData("1/t", "t < 0", "t <= 0")]
    [InlineData("1/(t - 1)", "t < 1", "t <= 1")]
    [InlineData("sqrt(t)", "t >= 0", "t < 0")]
    [InlineData("log(t)", "t > 0", "t >= 0")]
    [InlineData("log(t)", "t > 0", "t < 0")]
    [InlineData("1/log(t)", "t > 1", "t > 0")]
    [InlineData("1/log(t)", "t > 1", "t < 0")]
    [InlineData("gkp(t, 1)", "t > 0", "t >= 0")]
    [InlineData("gkp(1, t)", "t > 0", "t < 0")]
    [InlineData("exp(1/t)", "t > 0", "t >= 0")]
    [InlineData("erf(sqrt(t))", "t > 0", "t > -1")]
    [InlineData("1/s + 1/t", "s > 0; t > 0", "s > 0")]
    [InlineData("[log(t) > 1]", "t > 0", "t > -1")]
    public void A_function_needs_its_argument_in_its_domain(string x, string enough, string tooLittle)
    {
        Assert.True(Definedness.Holds(Value(x), Given(enough)));
        Assert.False(Definedness.Holds(Value(x), Given(tooLittle)));
    }

    [Theory]
    [InlineData("sqrt(pi - 3) + log(2)", "sqrt(3 - pi)")]
    [InlineData("gkp(1, 2)", "gkp(0, 2)")]
    [InlineData("[t > 0]/t", "[t >= 0]/t")]
    [InlineData("[t > 0]*exp(1/t)", "[s > 0]*exp(1/t)")]
    [InlineData("[t > 0]*erf(log(t))", "[t > 0] + erf(log(t))")]
    [InlineData("[t > 0]*[log(t) > 1]", "[t > -1]*[log(t) > 1]")]
    [InlineData("[t > 0]*[s > 0]*[log(t) > s]", "[t*s + sqrt(t) > 0]*[t + sqrt(t) > 1]")]
    [InlineData("[t > 0]*[1/t > s]", "[1/s > t]*[1/t > s]")]
    [InlineData("[t > 0]*[1/t > s]*[log(1/t - s) > u]", "[t > 0]*[log(1/t - s) > u]")]
    [InlineData("[t > 0]*[sqrt(t) > 1]", "[sqrt(t) > 1]*[log(t) > 1]")]
    public void A_guard_excuses_only_what_it_covers_and_never_itself(string defined, string twin)
    {
        Assert.True(Definedness.Holds(Value(defined), Facts.None));
        Assert.False(Definedness.Holds(Value(twin), Facts.None));
    }

    [Theory]
    [InlineData("s/t", "1 + 1/t^2", "1/s")]
    [InlineData("log(t)", "1/log(t)", "sqrt(t)")]
    [InlineData("1/log(t)", "s/log(t)", "log(t)")]
    [InlineData("[s > 0]/t", "[s > 0]*u/t", "[s > 1]/t")]
    [InlineData("1/t", "exp(1/t)", "[s > 0]*exp(1/t)")]
    [InlineData("log(t)", "[log(t) > 0]", "[s > 0]*[log(t) > 0]")]
    [InlineData("log(t)", "[log(t) > 0]", "[log(log(s)) > 0]*[log(t) > 0]")]
    public void What_is_known_to_have_a_value_vouches_for_its_own_needs(string x, string enough, string tooLittle)
    {
        Assert.True(Definedness.FollowsFrom(Value(x), Value(enough)));
        Assert.True(Definedness.FollowsOrHolds(Value(x), Value(enough), Facts.None));
        Assert.False(Definedness.FollowsFrom(Value(x), Value(tooLittle)));
        Assert.False(Definedness.FollowsOrHolds(Value(x), Value(tooLittle), Facts.None));
    }

    [Fact]
    public void The_root_or_logarithm_of_a_positive_number_needs_nothing() =>
        Assert.True(Definedness.FollowsFrom(Value("sqrt(2)*log(3)*t"), Scalar.One));

    [Fact]
    public void A_mean_with_no_closed_form_needs_a_positive_width()
    {
        var mean = Deferral.Mean(Value("erf(x)^3"), new Symbol("x"), Law.Normal, Value("t"), Value("s"), Facts.None);
        Assert.True(Definedness.Holds(mean, Given("t > 0")));
        Assert.False(Definedness.Holds(mean, Facts.None));
    }

    [Fact]
    public void A_mean_with_no_closed_form_needs_what_its_summand_needs()
    {
        var mean = Deferral.Mean(Value("erf(x/t)^3"), new Symbol("x"), Law.Normal, 1, 1, Facts.None);
        Assert.True(Definedness.Holds(mean, Given("t > 0")));
        Assert.False(Definedness.Holds(mean, Given("t >= 0")));
    }

    [Fact]
    public void A_complex_root_must_keep_off_the_negative_axis()
    {
        var root = Root.Of(Value("s") + (Scalar.I * Value("t")));
        Assert.True(Definedness.Holds(root, Given("s >= 0")));
        Assert.True(Definedness.Holds(root, Given("t > 0")));
        Assert.False(Definedness.Holds(root, Given("t >= 0")));
    }

    [Fact]
    public void A_guard_that_is_summed_away_leaves_its_coefficient_a_value()
    {
        var count = new Symbol("count", isInteger: true, Extent.Closed(0, null));
        var summand = Condition.Positive(Value("t") - count) / Value("t");
        Assert.True(Definedness.Holds(Deferral.OverCounts(summand, count, Law.Thermal, 1, Facts.None), Facts.None));
    }

    [Fact]
    public void A_guard_that_a_product_integrates_away_leaves_its_coefficient_a_value() =>
        Assert.True(Definedness.Holds((Claims.Read("[0 < q(a) < t]/t") * Claims.Read("proj(a, Coherent(1, 0))")).Symbol, Facts.None));

    [Fact]
    public void A_step_down_is_no_division()
    {
        var walker = Register.Lattice("w");
        Assert.True(Definedness.Holds(Scalar.One / Coordinate.Step(walker), Facts.None));
        Assert.False(Definedness.Holds(Scalar.One / Coordinate.Label(walker), Facts.None));
    }
}
