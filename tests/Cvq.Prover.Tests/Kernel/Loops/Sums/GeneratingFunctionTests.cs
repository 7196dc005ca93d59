using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class GeneratingFunctionTests
{
    // The terms are proj(c, 0), proj(c, 1)/2, proj(c, 1)/4, and so on.
    private readonly Series series = SeriesOf(Toss, "1");

    [Fact]
    public void A_true_recurrence_gives_the_quotient()
    {
        var function = Check(series, "0", "1/2")!;
        Assert.Equal([Scalar.One, -Rational.Half], function.Denominator.Values.AsEnumerable());
        AssertSame("1/2", Predicate.Of(new Operator(function.Numerator.At(1))));
    }

    [Theory]
    [InlineData]
    [InlineData("1/2")]
    [InlineData("0", "0.500001")]
    [InlineData("0.000001", "1/2")]
    public void A_false_one_is_refused(params string[] weights) => Assert.Null(Check(series, weights));

    // T² = proj(c, 1)/2·T holds of the first terms, but says nothing of the later ones.
    [Fact]
    public void A_weight_may_not_be_an_operator() => Assert.Null(Check(series, "0", "1/2*(1 + proj(c, 0))"));

    [Fact]
    public void A_weight_may_not_hold_a_symbol_that_the_terms_lack() => Assert.Null(Check(series, "0", "-t/2", "1/2 + t"));

    [Fact]
    public void A_weight_must_have_a_value_wherever_the_terms_have()
    {
        var scaled = SeriesOf(Toss, "t");
        Assert.NotNull(Check(scaled, "0", "-t/2", "1/2 + t"));
        Assert.Null(Check(scaled, "0", "-1/(2*t)", "1/2 + 1/t"));
    }

    [Fact]
    public void A_source_with_an_infinite_part_is_refused() => Assert.Null(Check(SeriesOf(Toss, "1 + inf*proj(d, 1)"), "0", "1/2"));

    [Fact]
    public void Complex_weights_give_a_real_denominator()
    {
        var function = Check(series, "0", "-i/2", "1/2 + i")!;
        Assert.All(function.Denominator.Values, value => Assert.True(value.IsReal));
        AssertSum("1", Pringsheim.Sum(function, rates: []));
    }

    private static GeneratingFunction? Check(Series series, params string[] weights) =>
        GeneratingFunction.Check(series, [.. weights.Select(ReadSymbol)]);
}
