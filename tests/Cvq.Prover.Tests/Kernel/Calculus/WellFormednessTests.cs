using Cvq.Algebra.Operators;
using Cvq.Kernel.Calculus;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Order.Claims;

namespace Cvq.Prover.Tests.Kernel.Calculus;

public class WellFormednessTests
{
    // The array is called s, as an outcome might be.
    private static readonly Routine Routine = new(
        "Run",
        [new Binding.OfArray("s", [Register.Mode("a")]), new Binding.OfValue("t", new Expression.Variable("t", ValueKind.Real))],
        [],
        new Command.Skip());

    [Theory]
    [InlineData("t*n(a) + sqrt(t)")]
    [InlineData("[t > 0]*n(a)/t + inf*[t == 0]")]
    public void A_predicate_of_the_inputs_that_has_a_value_passes(string text)
    {
        var predicate = ReadPredicate(text);
        Assert.Equal(predicate, Checked(predicate));
    }

    [Theory]
    [InlineData("s*n(a)", "still mentions s,")]
    [InlineData("inf*s^2", "still mentions s,")]
    [InlineData("q(b)^2", "still mentions q(b),")]
    public void One_that_mentions_anything_else_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UnsupportedException>(() => Checked(ReadPredicate(text))).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("n(a)/t", "1/t")]
    [InlineData("inf/t", "1/t")]
    [InlineData("log(t)^2", "log(t)")]
    public void One_that_may_have_no_value_is_refused_with_the_factor_at_fault(string text, string factor) =>
        Assert.Equal(Read(factor).Symbol, Assert.Throws<PartialPredicateException>(() => Checked(ReadPredicate(text))).Factor);

    private static Predicate Checked(Predicate predicate) => WellFormedness.Checked(predicate, new(Routine), Assume("t >= 0"), new());
}
