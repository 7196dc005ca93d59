using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Loops.Sums;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;
using static Cvq.Prover.Tests.Kernel.Programs;

namespace Cvq.Prover.Tests.Kernel.Loops.Sums;

public class NumberConservingLoopTests
{
    [Fact]
    public void A_tap_ends_unless_there_is_no_photon() => AssertSum("1 - proj(a, 0)", NumberConservingLoop.Sum(SeriesOf(Tap, "1")));

    // Each round costs 3, and is the last with a chance of 1 − 2⁻ⁿ.
    [Theory]
    [InlineData(1)]
    [InlineData(15)]
    [InlineData(16)]
    [InlineData(40)]
    public void A_quotient_that_stays_is_bracketed_and_is_infinite_where_the_loop_sticks(int photons)
    {
        var sum = NumberConservingLoop.Sum(SeriesOf(Tap, "0", cost: 1))!;
        var n = Coordinate.Label(Register.Mode("a"));
        var cost = 3 / (1 - ((Scalar)Rational.Half).Pow(photons));
        Assert.True(Facts.None.ProvesNonNegative(sum.Upper.Finite.Symbol.Substitute(n, photons) - cost));
        Assert.True(Facts.None.ProvesNonNegative(cost - sum.Lower.Finite.Symbol.Substitute(n, photons)));
        AssertSame("inf*proj(a, 0)", sum.Lower with { Finite = Operator.Zero });
    }

    [Fact]
    public void A_round_that_loses_photons_is_refused() =>
        Assert.Null(NumberConservingLoop.Sum(SeriesOf(Tapping("(unitary Loss (a) (1/2 0))"), "1")));

    // The chance of staying is cos²(πn/35): below 1 at the photon numbers that are written out, and 1 at 35.
    [Fact]
    public void A_chance_of_staying_that_rises_far_out_is_refused() => Assert.Null(NumberConservingLoop.Sum(SeriesOf(
        """
        (while
          (sequence
            (init c Basis 0) (unitary H (c) ()) (unitary ControlledRotate (c a) ((/ (* 2 (pi)) 35))) (unitary H (c) ())
            (bind (m) Measure (c) ()))
          (== m 0)
          (sequence))
        """,
        "0",
        cost: 1)));

    [Fact]
    public void A_source_that_is_no_function_of_the_photon_number_is_refused() =>
        Assert.Null(NumberConservingLoop.Sum(SeriesOf(Tapping("(unitary Rotate (a) (1))"), "q(a)^2")));

    [Fact]
    public void A_source_on_another_register_of_the_loop_is_refused() =>
        Assert.Null(NumberConservingLoop.Sum(SeriesOf(Tapping("(unitary X (c) ())"), "proj(c, 0)")));

    [Fact]
    public void A_source_must_be_finite_and_known_to_be_positive()
    {
        Assert.Null(NumberConservingLoop.Sum(SeriesOf(Tap, "inf")));
        Assert.Null(NumberConservingLoop.Sum(Series.OfPart(Map(Tap), Read("-1"))));
    }

    [Fact]
    public void A_loop_that_sticks_for_all_large_photon_numbers_is_refused() =>
        Assert.Null(NumberConservingLoop.Sum(SeriesOf(While("(> (label a) 2)", "(skip)"), "0", cost: 1)));
}
