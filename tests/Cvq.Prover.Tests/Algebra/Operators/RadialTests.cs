using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Algebra.Operators;

public class RadialTests
{
    private static readonly Register Mode = Register.Mode("a");
    private static readonly Scalar N = Coordinate.Label(Mode);
    private static readonly Scalar Q = Coordinate.Position(Mode);
    private static readonly Scalar P = Coordinate.Momentum(Mode);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void A_polynomial_in_the_photon_number_converts_as_normal_ordering_would_and_back(int degree)
    {
        var polynomial = (N + 3).Pow(degree) + (N * new Symbol("t"));

        var symbol = Radial.InPhaseSpace(polynomial, Mode)!;

        Assert.Equal(NormalSymbol.OfLadder(polynomial, Mode).ToPhaseSpace(Mode, Facts.None), symbol);
        Assert.Equal(polynomial, Radial.OnLadder(symbol, Mode));
    }

    [Fact]
    public void What_a_rotation_would_change_is_no_polynomial_in_the_photon_number() =>
        Assert.All([Q * P, Q.Pow(2) - P.Pow(2), Q.Pow(4) + P.Pow(4), Q + P], symbol => Assert.Null(Radial.OnLadder(symbol, Mode)));
}
