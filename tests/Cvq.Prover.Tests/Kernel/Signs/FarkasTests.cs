using Cvq.Kernel.Signs;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using static Cvq.Prover.Tests.Kernel.Signs.Goals;

namespace Cvq.Prover.Tests.Kernel.Signs;

public class FarkasTests
{
    [Theory]
    [InlineData("x + y >= 0 if x >= 0; y >= 0", false)]
    [InlineData("x + y > 0 if x > 0; y >= 0", false)]
    [InlineData("x + y + 1 > 0 if x >= 0; y >= 0", false)]
    [InlineData("x - x*y >= 0 if x >= 0; y <= 1", true)]
    [InlineData("exp(x) + y > 0 if y >= 0", false)]
    public void Some_small_weights_prove_a_true_goal(string goal, bool withProducts) =>
        Assert.True(SomeWeightsProve(goal, withProducts, 0, 1));

    [Theory]
    [InlineData("x - y >= 0 if x >= 0; y >= 0", false)]
    [InlineData("x + y > 0 if x >= 0; y >= 0", false)]
    [InlineData("x + y - 1 >= 0 if x >= 0; y >= 0", false)]
    [InlineData("x^2 + y > 0 if y >= 0", false)]
    [InlineData("x^3 + y >= 0 if y >= 0", false)]
    [InlineData("x*y > 0 if x > 0; y >= 0", true)]
    [InlineData("i*x + 1 >= 0", false)]
    public void No_weights_of_either_sign_prove_a_false_one(string goal, bool withProducts) =>
        Assert.False(SomeWeightsProve(goal, withProducts, -1, 0, 1));

    [Fact]
    public void There_must_be_one_weight_for_each_hypothesis()
    {
        var farkas = new Farkas(Ask("x + y >= 0 if x >= 0; y >= 0"), withProducts: false);
        Assert.NotNull(farkas.Prove([0, 1, 1, 1]));
        Assert.Null(farkas.Prove([0, 1, 1]));
        Assert.Null(farkas.Prove([0, 1, 1, 1, 0]));
    }

    // All the ways to weigh at most four hypotheses.
    private static bool SomeWeightsProve(string goal, bool withProducts, params int[] sizes)
    {
        var farkas = new Farkas(Ask(goal), withProducts);
        bool Completes(ValueList<Rational> weights) => weights.Count == farkas.Hypotheses.Count
            ? farkas.Prove(weights) is not null
            : sizes.Where(size => size == 0 || weights.Count(weight => !weight.IsZero) < 4).Any(size => Completes([.. weights, size]));
        return Completes([]);
    }
}
