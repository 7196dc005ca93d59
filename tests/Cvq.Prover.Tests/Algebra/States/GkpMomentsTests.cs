using Cvq.Algebra.Numbers;
using Cvq.Algebra.States;
using Cvq.Syntax.Numbers;

namespace Cvq.Prover.Tests.Algebra.States;

public class GkpMomentsTests
{
    [Theory]
    [InlineData(0.4, 0.4)]
    [InlineData(1.5, 0.2)]
    [InlineData(0.3, 0.9)]
    [InlineData(2.5, 0.75)]
    public void Moments_match_integrals_of_the_wave_function(double delta, double kappa)
    {
        double norm = 0, q2 = 0, q4 = 0, p2 = 0, q2p2 = 0;
        for (double x = -50; x <= 50; x += 1.0 / 32)
        {
            double psi = 0, slope = 0;
            for (int s = -20; s <= 20; s++)
            {
                double centre = 2 * s * Math.Sqrt(Math.PI), offset = (x - centre) / delta;
                double tooth = Math.Exp(-((kappa * kappa * centre * centre) + (offset * offset)) / 2);
                (psi, slope) = (psi + tooth, slope - (tooth * offset / delta));
            }

            (norm, q2, q4, p2) = (norm + (psi * psi), q2 + (x * x * psi * psi), q4 + (x * x * x * x * psi * psi), p2 + (slope * slope));

            // The Weyl symbol of p·q²·p is q²p² + 1/2.
            q2p2 += (x * x * slope * slope) - (psi * psi / 2);
        }

        foreach (var (j, k, integral) in new[] { (2, 0, q2), (4, 0, q4), (0, 2, p2), (2, 2, q2p2) })
        {
            var moment = GkpMoments.Of(j, k, Near(delta), Near(kappa));
            Assert.Equal(integral / norm, moment.Lower.ToDouble(), 1e-8);
            Assert.True(moment.Width.Magnitude < -60);
        }
    }

    [Fact]
    public void A_very_wide_comb_has_the_variance_of_its_envelope() =>
        Assert.Equal(1, GkpMoments.Of(2, 0, Near(0.1), Near(1e-9)).Lower.ToDouble() / 5e17, 1e-9);

    [Fact]
    public void Ranges_of_the_widths_contain_the_moments_at_their_members()
    {
        var member = GkpMoments.Of(2, 2, Near(0.4), Near(0.4));
        foreach (var range in new[] { Near(0.39).Hull(Near(0.8)), new Interval(0, Dyadic.Infinity, 64) })
        {
            var moments = GkpMoments.Of(2, 2, range, range);
            Assert.True(moments.Contains(member.Lower) && moments.Contains(member.Upper));
        }
    }

    private static Interval Near(double value) => Interval.Of(Rational.FromDouble(value), 100);
}
