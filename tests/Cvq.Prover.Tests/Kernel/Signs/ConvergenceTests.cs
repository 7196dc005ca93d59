using Cvq.Algebra.Numbers;
using Cvq.Algebra.Quadrature;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Signs;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Kernel.Signs;

public class ConvergenceTests
{
    private static readonly Scalar Variable = Integrand.VariableOf(Law.Normal), Count = Integrand.VariableOf(Law.Thermal);

    [Fact]
    public void A_body_that_outgrows_its_law_is_refused()
    {
        Assert.NotNull(Convergence.Of(Law.Normal, Floor.Of(Variable)));
        Assert.Null(Convergence.Of(Law.Normal, Exponential.Of(Variable.Pow(4))));
    }

    [Fact]
    public void A_body_may_name_only_its_variable_and_its_slots() => Assert.Null(Convergence.Of(Law.Normal, Variable * new Symbol("x")));

    // The weight of the count 0 is 1/(1 + x), which is 4/3 here.
    [Fact]
    public void Below_a_mean_count_of_zero_a_mean_is_not_held_to_the_range_of_its_body()
    {
        var x = new Symbol("x");
        var mean = Convergence.Of(Law.Thermal, Condition.Positive(Rational.Half - Count))!.Mean([x, 0]);
        var box = new Dictionary<Symbol, Interval> { [x] = Enclosure.Of(new Rational(-1, 4), 64).Re };

        Assert.True((Enclosure.Of(mean, box, 64).Re - Enclosure.Of(1, 64).Re).Upper.Sign > 0);
    }
}
