using Cvq.Kernel.Signs;
using static Cvq.Prover.Tests.Kernel.Signs.Goals;

namespace Cvq.Prover.Tests.Kernel.Signs;

public class SubdivisionTests
{
    private const int Cells = 200;

    [Theory]
    [InlineData("exp(x) - x - 0.99 > 0")]
    [InlineData("x^2 - x*y + y^2 + 0.1 > 0 if -1 <= x <= 1; -1 <= y <= 1")]
    [InlineData("0.55 - x^2*exp(-x) > 0 if x >= 0")]
    [InlineData("k^2 - k + 0.1 > 0 if -9 <= k <= 9")]
    public void A_goal_that_holds_with_a_margin_is_proved_given_enough_cells(string goal)
    {
        Assert.NotNull(Subdivision.Prove(Ask(goal), Cells));
        Assert.Null(Subdivision.Prove(Ask(goal), cells: 0));
    }

    [Theory]
    [InlineData("exp(x) - x - 1.0001 >= 0")]
    [InlineData("exp(x) - x - 1 > 0")]
    [InlineData("x^2 - x*y + y^2 > 0 if -1 <= x <= 1; -1 <= y <= 1")]
    [InlineData("0.54 - x^2*exp(-x) >= 0 if x >= 0")]
    [InlineData("0.54 - x^2*exp(x) >= 0 if x <= 0")]
    [InlineData("1000000 - x^2*exp(-x/1000000) >= 0 if x >= 1")]
    [InlineData("x^2 - x + 0.1 > 0 if -9 <= x <= 9")]
    [InlineData("(k - 3)^2 > 0 if -9 <= k <= 9")]
    [InlineData("(k - 1)^2 > 0 if 0 <= k <= 1")]
    [InlineData("10^9 + x^3 + x^2 >= 0")]
    [InlineData("x - floor(x) - 0.001 >= 0 if 0.5 <= x <= 1.5")]
    [InlineData("1 + i*x >= 0")]
    [InlineData("-1 >= 0")]
    public void One_that_fails_at_a_point_or_far_out_is_refused(string goal) => Assert.Null(Subdivision.Prove(Ask(goal), Cells));
}
