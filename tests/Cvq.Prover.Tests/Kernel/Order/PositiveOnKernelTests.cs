using Cvq.Algebra.Operators;
using Cvq.Algebra.Signs;
using Cvq.Kernel;
using Cvq.Kernel.Order;
using Cvq.Kernel.Proofs;
using Cvq.Search.Driver;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Order;

public class PositiveOnKernelTests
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
    public void A_relaxation_that_is_refused_proves_nothing() => Assert.Null(PositiveOnKernel.Of(
        new(Read("-1"), Read("t^2"), Facts.None), new(Read("-1"), Read("1/t^2"), 0), Positivity.Pointwise));

    [Theory]
    [InlineData("2", "an inequality between numbers")]
    [InlineData("2 + Z(c) + k(v)", "a positive matrix")]
    [InlineData("2 + Z(c) + n(a)", "an inequality on the spectrum")]
    [InlineData("2 + inf*proj(c, 1)", "an inequality between numbers, wherever the larger side is finite")]
    public void A_proof_names_its_method(string larger, string method) =>
        Assert.Equal(method, Check(larger, "1", Positivity.Pointwise)?.Method);

    private static PositiveOnKernel? Check(string larger, string smaller, PositivitySearch search)
    {
        using var session = new Session(new Compressing(search));
        return Domination.Prove(ReadPredicate(larger), ReadPredicate(smaller), Facts.None);
    }

    // Tries an operator as it is, and then compressed to the kernel.
    private sealed class Compressing(PositivitySearch search) : IProver
    {
        public Theorem? Answer(Question question) => question is OrderQuestion order
            ? PositiveOnKernel.Of(order, new(Operator.Zero, null, 0), search)
                ?? PositiveOnKernel.Of(order, new(order.Difference, null, 0), search)
            : new ProofSearch().Answer(question);
    }
}
