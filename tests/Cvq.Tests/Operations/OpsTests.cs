using System.Reflection;
using static Cvq.Ops;

namespace Cvq.Tests.Operations;

public class OpsTests
{
    [Fact]
    public void Every_step_needs_a_simulator() => Assert.All(
        typeof(Ops).GetMethods(BindingFlags.Public | BindingFlags.Static).Where(method => method.Name != nameof(Invariant)),
        method =>
        {
            var failure = Assert.Throws<TargetInvocationException>(() => method.Invoke(null, new object[method.GetParameters().Length]));
            Assert.Contains("Simulator.Start", Assert.IsType<InvalidOperationException>(failure.InnerException).Message);
        });

    [Fact]
    public void An_invariant_does_nothing() => Assert.Null(Record.Exception(() => Invariant("1")));

    [Fact]
    public void Joining_events_never_drops_the_second()
    {
        using var simulator = Simulator.Start(1);
        Event first = new Lattice().K % 2 == 0, second = 2 * new Mode().N + new Qubit().K >= 1;

        Assert.NotSame(first, first && second);
        Assert.NotSame(first, first || second);
    }

    [Fact]
    public void A_qudit_has_at_least_one_level() => Assert.Throws<ArgumentOutOfRangeException>(() => new Qudit(0));
}
