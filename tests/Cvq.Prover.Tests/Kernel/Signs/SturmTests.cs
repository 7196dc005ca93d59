using Cvq.Kernel.Signs;
using static Cvq.Prover.Tests.Kernel.Signs.Goals;

namespace Cvq.Prover.Tests.Kernel.Signs;

public class SturmTests
{
    [Theory]
    [InlineData("(x^2 - 2)^2 >= 0")]
    [InlineData("x^3 - x > 0 if x > 1")]
    [InlineData("k^2 - k >= 0")]
    [InlineData("(k^2 - 2)^2 > 0")]
    [InlineData("x - 1 > 0 if x^3 >= 2")]
    public void A_true_goal_in_one_symbol_is_proved(string goal) => Assert.Equal(Ask(goal).Goal, Sturm.Prove(Ask(goal))?.Goal);

    [Theory]
    [InlineData("(x^2 - 2)^2 > 0")]
    [InlineData("(x^2 - 2)^2 - 10^(-30) >= 0")]
    [InlineData("x^3 - x > 0 if x >= 1")]
    [InlineData("x^2 - x >= 0")]
    [InlineData("k^2 - k > 0")]
    [InlineData("x^2 + y >= 0")]
    [InlineData("x^2 + 1 + 1/x^3 >= 0")]
    [InlineData("x^2 + 1 - exp(x) >= 0")]
    [InlineData("x^2 + 1 + i*x >= 0")]
    [InlineData("x^2 - [x < 1] >= 0")]
    public void A_false_one_is_refused(string goal) => Assert.Null(Sturm.Prove(Ask(goal)));
}
