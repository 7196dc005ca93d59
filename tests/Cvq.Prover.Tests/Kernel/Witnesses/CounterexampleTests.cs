using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Witnesses;
using Cvq.Search.Witnesses;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Prover.Tests.Kernel.Witnesses.Inequalities;

namespace Cvq.Prover.Tests.Kernel.Witnesses;

public class CounterexampleTests
{
    private static readonly Register A = Register.Mode("a");
    private static readonly Register B = Register.Mode("b");
    private static readonly Register C = Register.Qubit("c");

    public static TheoryData<string> Damages => [.. Damaged.Keys];

    private static Dictionary<string, InputState> Damaged => new()
    {
        ["a negative photon number"] = new([Prepared.Basis(A, -1)]),
        ["a fractional photon number"] = new([Prepared.Basis(A, Rational.Half)]),
        ["a third level of a qubit"] = new([new Superposition([C], [new(1, [0]), new(1, [2])])]),
        ["a repeated basis state"] = new([new Superposition([A], [new(1, [1]), new(1, [1])])]),
        ["too few labels"] = new([new Superposition([A, B], [new(1, [1])])]),
        ["a fractional label"] = new([new Superposition([A, B], [new(1, [0, Rational.Half])])]),
        ["the zero vector"] = new([new Superposition([A], [new(0, [1])])]),
        ["an amplitude with no value"] = new([new Superposition([A], [new(1, [0]), new(Root.Of(3 - Scalar.Pi), [1])])]),
        ["an unknown"] = new([Prepared.Coherent(A, new Symbol("x"), 0)]),
        ["a register in two parts"] = new([Prepared.Basis(A, 0), Prepared.Basis(A, 1)]),
        ["an unknown in a gate"] = new([Prepared.Basis(A, 0)], [new(InputGateKind.ShiftQ, [A], [new Symbol("x")])]),
        ["one bad part of two"] = new([Prepared.Basis(A, 0), Prepared.Basis(C, 2)]),
        ["one complex argument of two"] = new([Prepared.Squeezed(A, 1, Scalar.I)]),
        ["a coherent qubit"] = new([Prepared.Coherent(C, 1, 0)]),
        ["complex squeezing"] = new([Prepared.Squeezed(A, Scalar.I, 0)]),
        ["a negative temperature"] = new([new Prepared(A, StateKind.Thermal, [-1])]),
        ["a state that lacks an argument"] = new([new Prepared(A, StateKind.Gkp, [1])]),
        ["a complex shift"] = new([Prepared.Basis(A, 0)], [new(InputGateKind.ShiftQ, [A], [Scalar.I])]),
        ["a gate on one mode twice"] = new([Prepared.Basis(A, 0)], [new(InputGateKind.Sum, [A, A], [-1])]),
        ["a gate on a qubit"] = new([Prepared.Basis(C, 0)], [new(InputGateKind.ShiftQ, [C], [1])]),
        ["a gate on a mode and a qubit"] = new([Prepared.Basis(A, 0), Prepared.Basis(C, 0)], [new(InputGateKind.CZ, [A, C], [1])]),
        ["one bad gate of two"] =
            new([Prepared.Basis(A, 0)], [new(InputGateKind.Shear, [A], [1]), new(InputGateKind.Squeeze, [A], [1, Scalar.I])]),
        ["a stabilized mode"] = new([new Stabilized([C, A], [])]),
        ["a stabilizer of another qubit"] = Stabilize("X(c)*X(s[1])"),
        ["a stabilizer that is a sum"] = Stabilize("X(c) + X(d)"),
        ["a stabilizer with a parameter"] = Stabilize("t*X(c)"),
        ["a stabilizer with an exponential"] = Stabilize("exp(1)*X(c)"),
        ["a stabilizer that is not Hermitian"] = Stabilize("i*X(c)"),
        ["a stabilizer with two letters of a qubit"] =
            new([new Stabilized([C], [new(Operator.Pauli(C, Role.X).Symbol * Operator.Pauli(C, Role.Z).Symbol)])]),
        ["a stabilizer with a square"] = new([new Stabilized([C], [new(Operator.Pauli(C, Role.X).Symbol.Pow(2))])]),
        ["the stabilizer -1"] = Stabilize("-1"),
        ["a stabilizer that clashes with one of two"] = Stabilize("Z(c)", "Z(d)", "X(d)"),
        ["stabilizers that do not commute"] = Stabilize("X(c)", "Z(c)"),
        ["stabilizers that contradict each other"] = Stabilize("X(c)*X(d)", "Z(c)*Z(d)", "Y(c)*Y(d)"),
        ["a stabilizer that is not unitary"] = Stabilize("2*X(c)"),
    };

    [Theory]
    [MemberData(nameof(Damages))]
    public void What_is_not_a_state_is_refused_even_against_a_false_claim(string damage) => Assert.Null(Check("0", "1", Damaged[damage]));

    [Fact]
    public void A_sound_witness_is_accepted_and_worded()
    {
        var state = new Superposition([C], [new(Rational.ParseDecimal("0.6"), [0]), new(Scalar.I * Rational.ParseDecimal("0.8"), [1])]);

        var found = Check("0.9", "Y(c)", new([state]))!;

        Assert.Equal("c in 0.6|0⟩ + 0.8i|1⟩", found.Setting());
        Assert.Equal((Scalar)Rational.ParseDecimal("0.96"), found.Smaller);
    }

    [Fact]
    public void Gates_are_worded_in_the_order_in_which_they_act()
    {
        var state = new InputState(
            [Prepared.Basis(A, 0), Prepared.Basis(B, 0)], [new(InputGateKind.ShiftQ, [A], [3]), new(InputGateKind.Sum, [A, B], [2])]);

        var found = Check("x", "q(b)", state, (new("x"), Rational.Half))!;

        Assert.Equal("a in |0⟩ and b in |0⟩ followed by ShiftQ(a, 3), Sum(a, b, 2), and x = 0.5", found.Setting());
        Assert.Equal((Scalar)6, found.Smaller);
    }

    [Theory]
    [InlineData("1", "n(a)")]
    [InlineData("inf*n(a)", "n(a)")]
    [InlineData("inf*n(a)", "inf")]
    [InlineData("1", "inf*proj(a, 0)")]
    [InlineData("0", "n(a) + n(b)")]
    [InlineData("0", "n(a) + x^2")]
    [InlineData("0", "exp(2*q(a)^2)")]
    public void One_photon_is_refused_where_it_shows_nothing(string larger, string smaller) =>
        Assert.Null(Check(larger, smaller, new([Prepared.Basis(A, 1)])));

    [Theory]
    [InlineData("0.99", "n(a)", "0.99", "1")]
    [InlineData("-2", "-n(a)", "-2", "-1")]
    [InlineData("inf*proj(a, 0)", "n(a) + inf*proj(a, 2)", "0", "1")]
    [InlineData("5*n(a)", "inf*n(a)", "5", null)]
    public void Both_means_are_given_exactly(string larger, string smaller, string allowed, string? reached)
    {
        var found = Check(larger, smaller, new([Prepared.Basis(A, 1)]))!;

        Assert.Equal(Read(allowed).Finite.Symbol, found.Larger);
        Assert.Equal(reached is null ? null : Read(reached).Finite.Symbol, found.Smaller);
    }

    [Theory]
    [InlineData("x", "1 + x")]
    [InlineData("sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)")]
    [InlineData("0", "inf*(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2))")]
    [InlineData("inf*(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2) + exp(-1e5))", "1")]
    public void A_mean_needs_a_value_and_a_sign_that_is_shown(string larger, string smaller) =>
        Assert.Null(Check(larger, smaller, new([])));

    [Fact]
    public void A_mean_outside_its_domain_is_no_number() =>
        Assert.Null(Check("0", "1 + erf(sqrt(x))^2", new([]), (new("x"), 3 - Scalar.Pi)));

    [Fact]
    public void A_register_may_not_be_taken_for_one_of_another_kind()
    {
        var impostor = Register.Mode("w");
        var state = new InputState([Prepared.Basis(impostor, 0)], [new(InputGateKind.ShiftQ, [impostor], [10])]);

        Assert.Null(Check("2", "shift(w, 1) + shift(w, -1)", state));
    }

    [Fact]
    public void Only_the_parameters_of_the_sides_are_listed_and_by_name()
    {
        var found = Check("y + inf*(t - 1)^2", "x + y", new([]), (new("y"), 2), (new("x"), 3), (new("t"), 1), (new("r"), 4))!;

        Assert.Equal(["t = 1", "x = 3", "y = 2"], found.Parameters.Select(each => $"{each.Parameter} = {each.Value}"));
    }

    [Fact]
    public void Values_must_meet_the_facts()
    {
        Counterexample? At(Scalar x) => Counterexample.Check(Read("x"), Read("5"), Given("x > 1"), new([new(new("x"), x)]), new([]));

        Assert.NotNull(At(2));
        Assert.Null(At(1));
    }

    [Fact]
    public void Values_must_be_ones_that_the_parameters_can_take()
    {
        Assert.Null(Check("goal^2", "goal", new([]), (new("goal", isInteger: true), Rational.Half)));
        Assert.Null(Check("1", "flag", new([]), (new("flag", isInteger: true, Extent.Closed(0, 1)), 2)));
        Assert.Null(Check("x^2", "0", new([]), (new("x"), Scalar.I)));
        Assert.Null(Check("sqrt(x)", "1", new([]), (new("x"), 3 - Scalar.Pi)));
        Assert.Null(Check("q(a)^2", "1/4", new([]), (Coordinate.Position(A), 0)));
    }

    private static InputState Stabilize(params string[] generators) => new([InputStateTests.Stabilize(generators)]);

    private static Counterexample? Check(string larger, string smaller, InputState state, params (Symbol Symbol, Scalar Value)[] values) =>
        Counterexample.Check(Read(larger), Read(smaller), Given(null), new Valuation(values.ToDictionary()), state);
}
