using Cvq.Core.Operators;
using Cvq.Core.Order;
using Cvq.Core.Order.Certificates;
using Cvq.Core.Scalars.Signs;
using static Cvq.Core.Tests.Order.Claims;

namespace Cvq.Core.Tests.Order.Certificates;

public class ProofTests
{
    [Theory]
    [InlineData("2", "1 + Z(c)", "1.99", "1 + Z(c)")]
    [InlineData("inf*proj(c, 1)", "proj(c, 1)", "inf*proj(c, 1)", "proj(c, 0)")]
    [InlineData("inf*proj(c, 1)", "inf*2*proj(c, 1)", "inf*proj(c, 1)", "inf*proj(c, 0)")]
    [InlineData("inf", "inf*proj(c, 0)", "1000", "inf*proj(c, 0)")]
    [InlineData("1 + inf*proj(c, 1)", "1 + inf*proj(c, 1)", "inf*proj(c, 1)", "1 + inf*proj(c, 1)")]
    public void Both_parts_must_be_dominated_on_the_kernel(string larger, string smaller, string twinLarger, string twinSmaller)
    {
        Assert.NotNull(Check(larger, smaller, Positivity.Pointwise));
        Assert.Null(Check(twinLarger, twinSmaller, Positivity.Pointwise));
    }

    [Fact]
    public void A_theorem_about_something_else_proves_nothing() =>
        Assert.Null(Check("0", "1", (_, facts) => Positivity.Pointwise(Operator.Identity, facts)));

    [Fact]
    public void A_relaxation_that_is_refused_proves_nothing() => Assert.Null(Proof.Check(
        ReadPredicate("inf*t^2"), ReadPredicate("1"), Facts.None, d => [new(d, Read("1/t^2"), 0)], Positivity.Pointwise));

    [Theory]
    [InlineData("2", "an inequality between numbers")]
    [InlineData("2 + Z(c) + k(v)", "a positive matrix")]
    [InlineData("2 + Z(c) + n(a)", "an inequality on the spectrum")]
    [InlineData("2 + inf*proj(c, 1)", "an inequality between numbers, wherever the larger side is finite")]
    public void A_proof_names_its_method(string larger, string method) =>
        Assert.Equal(method, Check(larger, "1", Positivity.Pointwise)?.Method);

    private static Proof? Check(string larger, string smaller, Search search) =>
        Proof.Check(ReadPredicate(larger), ReadPredicate(smaller), Facts.None, d => [new(Operator.Zero, null, 0), new(d, null, 0)], search);
}
