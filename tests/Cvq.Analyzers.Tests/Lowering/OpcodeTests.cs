using System.Reflection;
using Cvq.Algebra.Primitives;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Lowering;

public class OpcodeTests
{
    private const BindingFlags Statics = BindingFlags.Public | BindingFlags.Static;

    private static readonly string[] Statements =
        [nameof(Ops.Skip), nameof(Ops.Abort), nameof(Ops.Reset), nameof(Ops.Prepare), nameof(Ops.Invariant)];

    private static IEnumerable<MethodInfo> Operations => typeof(Ops).GetMethods(Statics).Where(each => !Statements.Contains(each.Name));

    [Fact]
    public void Every_operation_has_a_code_that_says_whether_it_measures() => Assert.All(Operations, method =>
    {
        var code = Assert.NotNull(Opcodes.Named(method.Name));

        Assert.Equal(method.ReturnType != typeof(void), code.Has(Traits.Measurement));
        Assert.Equal(method.ReturnType == typeof(int) || method.ReturnType == typeof(bool), code.Has(Traits.DiscreteOutcome));
        Assert.Single([Traits.Unitary, Traits.Channel, Traits.Measurement], trait => code.Has(trait));
    });

    [Fact]
    public void Every_operation_has_a_definition_for_the_prover() => Assert.All(Operations, method =>
    {
        bool isOnModes = method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Mode));
        var operation = new Operation(Enum.Parse<Opcode>(method.Name), [isOnModes ? Register.Mode("m") : Register.Qubit("c")], []);

        Assert.Equal(
            operation.Code, method.ReturnType == typeof(void) ? Catalog.FindGate(operation).Code : Catalog.FindMeasurement(operation).Code);
    });

    [Fact]
    public void The_kinds_of_state_are_those_that_a_user_can_name() => Assert.Equal(
        typeof(State).GetMethods(Statics).Where(each => each.ReturnType == typeof(State)).Select(each => each.Name).Order(),
        Enum.GetNames<StateKind>().Order());
}
