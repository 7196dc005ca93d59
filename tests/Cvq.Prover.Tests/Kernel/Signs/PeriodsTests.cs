using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Integrals;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Proofs;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Algebra.Signs.Written;

namespace Cvq.Prover.Tests.Kernel.Signs;

public class PeriodsTests
{
    private static readonly Symbol X = new("x");

    [Fact]
    public void A_periodic_mean_is_looked_at_over_a_whole_period()
    {
        var subgoal = Assert.Single(Assert.Single(Reduce(Rule.OnePeriod, Blurred("mod(x, 3)^2"))).Subgoals).Goal;
        var range = subgoal.Region.ExtentOf(X);
        Assert.True(range.High - range.Low >= 3);
    }

    [Fact]
    public void One_that_drifts_or_whose_range_is_given_is_not()
    {
        Assert.Empty(Reduce(Rule.OnePeriod, Blurred("mod(x, 3)^2") + X));
        Assert.Empty(Reduce(Rule.OnePeriod, Blurred("x*mod(x, 3)^2")));
        Assert.Empty(Reduce(Rule.OnePeriod, Blurred("mod(x, 3)^2"), Region.Everywhere.And(X, Extent.Closed(5, null))));
    }

    [Theory]
    [InlineData("0.3")]
    [InlineData("-7.25")]
    public void Taking_powers_out_of_a_mean_keeps_its_value(string place)
    {
        var mean = Blurred("x^2*mod(x, 3)^2") - Blurred("x^2*mod(x, 3)^2").Substitute(X, Value(place));
        var separated = Assert.Single(Assert.Single(Reduce(Rule.SeparatePeriods, mean)).Subgoals).Goal.Value;
        var difference = Enclosure.Of(separated.Substitute(X, Value(place)), 20).Re;
        Assert.InRange(difference.Abs().Upper.ToRational().ToDouble(), 0, 1e-3);
    }

    // Its mean after Gaussian noise, which has no closed form.
    private static Scalar Blurred(string function) => Gaussian.Smooth(Value(function), X, Value("1/4"), Facts.None);

    private static ValueList<Reduction> Reduce(Rule rule, Scalar value, Region? region = null) =>
        Reduction.By(rule, new(new(region ?? Region.Everywhere, value)), (_, _) => 0);
}
