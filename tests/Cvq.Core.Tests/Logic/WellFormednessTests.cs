using Cvq.Core.Logic;
using Cvq.Core.Operators;
using Cvq.Core.Predicates;
using Cvq.Core.Programs;
using static Cvq.Core.Tests.Order.Claims;

namespace Cvq.Core.Tests.Logic;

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
    [InlineData("n(a)/t", "holds 1/t,")]
    [InlineData("inf/t", "holds 1/t,")]
    [InlineData("log(t)^2", "holds log(t),")]
    public void Any_other_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UnsupportedException>(() => Checked(ReadPredicate(text))).Message, StringComparison.Ordinal);

    private static Predicate Checked(Predicate predicate) => WellFormedness.Checked(predicate, new(Routine), Assume("t >= 0"), new());
}
