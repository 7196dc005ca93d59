using Cvq.Core.Operators;
using Cvq.Core.Order.Witnesses.Inputs;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;
using static Cvq.Core.Tests.Order.Witnesses.Inequalities;

namespace Cvq.Core.Tests.Order.Witnesses.Inputs;

public class InputStateTests
{
    private static readonly Register A = Register.Mode("a");
    private static readonly Register B = Register.Mode("b");

    [Theory]
    [InlineData(GateKind.ShiftQ, "q(a)", "q(a) + 2")]
    [InlineData(GateKind.ShiftP, "p(a)", "p(a) + 2")]
    [InlineData(GateKind.Squeeze, "q(a) + p(a)^2", "exp(-2)*q(a) + exp(4)*p(a)^2")]
    [InlineData(GateKind.Shear, "p(a)", "p(a) + 2*q(a)")]
    [InlineData(GateKind.Sum, "q(b) + p(a)^2", "q(b) + 2*q(a) + (p(a) - 2*p(b))^2")]
    [InlineData(GateKind.CZ, "p(b) + p(a)^2", "p(b) + 2*q(a) + (p(a) + 2*q(b))^2")]
    public void A_gate_acts_as_the_operation_of_its_name(GateKind kind, string after, string before)
    {
        var gate = new Gate(kind, kind is GateKind.Sum or GateKind.CZ ? [A, B] : [A], kind == GateKind.Squeeze ? [2, 0] : [2]);

        Assert.Equal(Read(before).Finite.Symbol, new InputState([], [gate]).Mean(Read(after).Finite, Facts.None));
    }

    [Fact]
    public void A_stabilizer_state_has_the_means_of_its_vector()
    {
        Register[] qubits = [.. Enumerable.Range(0, 3).Select(j => Register.Qubit($"s[{j}]"))];
        string[] generators = ["-Z(s[1])*Z(s[2])", "Y(s[0])*X(s[1])*X(s[2])", "Z(s[0])*Z(s[1])"];
        var stabilized = new InputState([new Stabilized([.. qubits], [.. generators.Select(generator => Read(generator).Finite)])]);
        var vector = new InputState([new Superposition([.. qubits], [new(1, [0, 0, 1]), new(Scalar.I, [1, 1, 0])])]);
        var strings = qubits.Aggregate(
            (IEnumerable<Operator>)[Operator.Identity],
            (products, qubit) => products.SelectMany(product =>
                new[] { Role.X, Role.Y, Role.Z }.Select(letter => product * Operator.Pauli(qubit, letter)).Append(product)));

        Assert.All(strings, each => Assert.Equal(vector.Mean(each, Facts.None), stabilized.Mean(each, Facts.None)));
    }

    [Theory]
    [InlineData("q(a)", "sqrt(2)/2")]
    [InlineData("n(a)^2 + parity(a)", "1/2")]
    [InlineData("[q(a) > 0]", "1/2 + 1/sqrt(2*pi)")]
    public void A_superposition_keeps_its_cross_terms(string observable, string mean)
    {
        var state = new InputState([new Superposition([A], [new(1, [0]), new(1, [1])])]);

        Assert.True((state.Mean(Read(observable).Finite, Facts.None) - Read(mean).Finite.Symbol).Vanishes);
    }
}
