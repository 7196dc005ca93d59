using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Witnesses.Inequalities;

namespace Cvq.Prover.Tests.Kernel.Witnesses;

public class InputStateTests
{
    private static readonly Register A = Register.Mode("a");
    private static readonly Register B = Register.Mode("b");

    [Theory]
    [InlineData(InputGateKind.ShiftQ, "q(a)", "q(a) + 2")]
    [InlineData(InputGateKind.ShiftP, "p(a)", "p(a) + 2")]
    [InlineData(InputGateKind.Squeeze, "q(a) + p(a)^2", "exp(-2)*q(a) + exp(4)*p(a)^2")]
    [InlineData(InputGateKind.Shear, "p(a)", "p(a) + 2*q(a)")]
    [InlineData(InputGateKind.Sum, "q(b) + p(a)^2", "q(b) + 2*q(a) + (p(a) - 2*p(b))^2")]
    [InlineData(InputGateKind.CZ, "p(b) + p(a)^2", "p(b) + 2*q(a) + (p(a) + 2*q(b))^2")]
    public void A_gate_acts_as_the_operation_of_its_name(InputGateKind kind, string after, string before)
    {
        var gate =
            new InputGate(kind, kind is InputGateKind.Sum or InputGateKind.CZ ? [A, B] : [A], kind == InputGateKind.Squeeze ? [2, 0] : [2]);

        Assert.Equal(Read(before).Finite.Symbol, new InputState([], [gate]).Mean(Read(after).Finite, Facts.None));
    }

    [Theory]
    [InlineData(InputGateKind.ShiftQ)]
    [InlineData(InputGateKind.ShiftP)]
    [InlineData(InputGateKind.Squeeze)]
    [InlineData(InputGateKind.Shear)]
    [InlineData(InputGateKind.Sum)]
    [InlineData(InputGateKind.CZ)]
    public void A_gate_with_the_wrong_number_of_arguments_has_no_action(InputGateKind kind) => Assert.Throws<UnsupportedException>(() =>
        new InputState([], [new(kind, [A], [1, 2, 3])]).Mean(Read("q(a)").Finite, Facts.None));

    [Fact]
    public void A_prepared_state_takes_its_plainest_name()
    {
        Assert.True(Prepared.Coherent(A, 0, 0).IsGround);
        Assert.True(Prepared.Squeezed(A, 0, 1).IsGround);
        Assert.False(Prepared.Basis(A, 1).IsGround);
        Assert.Equal<Scalar>([0, 1], Prepared.Coherent(A, 0, 1).Arguments);
        Assert.Equal<Scalar>([1], Prepared.Squeezed(A, 1, 0).Arguments);
    }

    [Fact]
    public void Each_part_acts_on_its_own_registers_and_leaves_the_others()
    {
        var state = new InputState([Prepared.Basis(A, 2), Prepared.Basis(B, 3)]);

        Assert.Equal(Read("6*X(c) + 3 + t").Finite.Symbol, state.Mean(Read("n(a)*n(b)*X(c) + n(b) + t").Finite, Facts.None));
    }

    [Fact]
    public void Letters_far_along_a_row_of_qubits_anticommute_too()
    {
        Register[] qubits = [.. Enumerable.Range(0, 20).Select(j => Register.Qubit($"s[{j}]"))];
        bool IsState(params Operator[] generators) => new InputState([new Stabilized([.. qubits], [.. generators])]).IsValid;

        Assert.All(qubits.Skip(1), qubit =>
        {
            Operator Pair(Role letter) => Operator.Pauli(qubits[0], letter) * Operator.Pauli(qubit, letter);
            Assert.True(IsState(Pair(Role.X), Pair(Role.Z)));
            Assert.False(IsState(Pair(Role.X), Operator.Pauli(qubit, Role.Z)));
        });
    }

    // The state is Π (1 + g)/2^n, and only the identity has a trace.
    [Theory]
    [InlineData("X(c)*X(d)", "Z(c)*Z(d)")]
    [InlineData("X(c)*Z(d)", "Z(c)*X(d)")]
    [InlineData("X(c)*X(d)", "-X(c)")]
    [InlineData("X(c)*X(d)", "X(d)")]
    [InlineData("Z(c)*Z(d)", "-Z(d)")]
    [InlineData("Y(c)*Z(d)", "-X(c)*Y(d)")]
    public void A_stabilizer_state_has_the_means_of_its_projector(string first, string second)
    {
        var state = new InputState([Stabilize(first, second)]);
        var projector = Read($"(1 + {first})*(1 + {second})").Finite;
        var strings = Read("(1 + X(c) + Y(c) + Z(c))*(1 + X(d) + Y(d) + Z(d))").Finite.Symbol.Terms.Select(term => term.Monomial);

        Assert.All(strings, letters => Assert.Equal(projector.Symbol.CoefficientOf(letters), state.Mean(new(letters), Facts.None)));
    }

    [Fact]
    public void The_sign_of_a_member_follows_from_the_order_of_its_letters() => Assert.Equal(
        -1, new InputState([Stabilize("X(c)*X(d)*Z(s[0])", "-Y(d)*Y(s[0])")]).Mean(Read("X(c)*Z(d)*X(s[0])").Finite, Facts.None));

    [Fact]
    public void Generators_that_fix_no_state_give_no_mean() =>
        Assert.Throws<UnsupportedException>(() => new InputState([Stabilize("X(c)", "Z(c)")]).Mean(Read("Z(c)").Finite, Facts.None));

    [Fact]
    public void Stabilizer_states_are_equal_when_their_lists_are()
    {
        Assert.Single(new HashSet<Part> { Stabilize("X(c)"), Stabilize("X(c)") });
        Assert.False(Stabilize("X(c)").Equals(Stabilize("Z(c)")));
        Assert.False(Stabilize().Equals(new Stabilized([], [])));
    }

    [Theory]
    [InlineData("Z(c)*Z(d)*q(a)", "q(a)")]
    [InlineData("Z(c) + Z(d) + X(c)*X(d) + 3", "3")]
    public void Too_few_stabilizers_leave_an_even_mixture(string observable, string mean)
    {
        var state = new InputState([Stabilize("Z(c)*Z(d)")]);

        Assert.Equal(Read(mean).Finite.Symbol, state.Mean(Read(observable).Finite, Facts.None));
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
    [InlineData("t*[q(a) > 0]", "t/2 + t/sqrt(2*pi)")]
    public void A_superposition_keeps_its_cross_terms(string observable, string mean)
    {
        var state = new InputState([new Superposition([A], [new(1, [0]), new(1, [1])])]);

        Assert.True((state.Mean(Read(observable).Finite, Facts.None) - Read(mean).Finite.Symbol).Vanishes);
    }

    [Theory]
    [InlineData("k(w) + n(a)", "(-1 + 4*3)/5")]
    [InlineData("i*shift(w, 2)*adag(a)^2", "2*sqrt(2)/5")]
    [InlineData("i*shift(w, -2)*a(a)^2", "-2*sqrt(2)/5")]
    [InlineData("shift(w, 2)*a(a)^2 + shift(w, 1)", "0")]
    [InlineData("i*shift(w, 2)*(q(a)^2 + q(b))", "sqrt(2)/5")]
    [InlineData("k(w)*q(b)", "3*q(b)/5")]
    public void A_superposition_may_be_entangled_and_need_not_be_normalised(string observable, string mean)
    {
        var state = new InputState([new Superposition([Register.Lattice("w"), A], [new(1, [-1, 0]), new(2 * Scalar.I, [1, 2])])]);

        Assert.Equal(Read(mean).Finite.Symbol, state.Mean(Read(observable).Finite, Facts.None));
    }

    internal static Stabilized Stabilize(params string[] generators) =>
        new([Register.Qubit("c"), Register.Qubit("d"), Register.Qubit("s[0]")], [.. generators.Select(text => Read(text).Finite)]);
}
