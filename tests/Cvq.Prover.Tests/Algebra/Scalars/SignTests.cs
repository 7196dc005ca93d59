using Cvq.Algebra.Scalars;
using Cvq.Prover.Tests.Algebra.Signs;

namespace Cvq.Prover.Tests.Algebra.Scalars;

public class SignTests
{
    [Theory]
    [InlineData("pi - 3.14159265358979323846264338327950288", 1)]
    [InlineData("exp(pi*sqrt(163)) - 262537412640768744", -1)]
    [InlineData("1 - erf(20)", 1)]
    [InlineData("exp(-1e9) - exp(-1e9 + 1e-9)", -1)]
    [InlineData("cos(pi/5) - (1 + sqrt(5))/4", 0)]
    [InlineData("(erf(1 + i) + erf(1 - i))/2 - 1.316151281697947", 1)]
    [InlineData("(erf(1 + i) + erf(1 - i))/2 - 1.316151281697948", -1)]
    [InlineData("exp(i)", null)]
    public void The_sign_of_a_constant_is_exact(string constant, int? sign) => Assert.Equal(sign, Sign.OfConstant(Written.Value(constant)));
}
