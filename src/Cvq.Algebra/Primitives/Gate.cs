using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>What the prover knows of a gate or a channel.</summary>
/// <param name="Code">Which one it is.</param>
/// <param name="Pull">Takes the symbol of A to that of U†·A·U, or of Σ K†·A·K.</param>
public sealed record Gate(Opcode Code, Func<Scalar, Call, Scalar> Pull)
{
    /// <summary>What its arguments must satisfy, beyond being real.</summary>
    public Func<Call, IEnumerable<Restriction>> Domain { get; init; } = _ => [];

    /// <summary>U itself. A gate needs it in order to be controlled, for its phase then matters.</summary>
    public Func<Call, Operator>? Unitary { get; init; }

    /// <summary>A gate that is given by its operator alone.</summary>
    public static Gate Of(Opcode code, Func<Call, Operator> unitary) =>
        new(code, (symbol, call) => new Operator(symbol).ConjugatedBy(unitary(call)).Symbol) { Unitary = unitary };

    /// <summary>|0⟩⟨0| + |1⟩⟨1|·U. The blocks of A go to A₀₀, A₀₁·U, U†·A₁₀ and U†·A₁₁·U.</summary>
    public Gate Controlled(Opcode code) => new(code, (symbol, call) =>
    {
        var (a, target) = (Paulis.Of(symbol, call.A), call.WithoutControl());
        var (upper, lower) = (new Operator(a.Block(0, 1)), new Operator(a.Block(1, 0)));
        var u = upper.IsZero && lower.IsZero ? Operator.Identity : Unitary!(target);
        return Paulis.OfBlocks(a.Block(0, 0), (upper * u).Symbol, (u.Adjoint() * lower).Symbol, Pull(a.Block(1, 1), target)).On(call.A);
    })
    {
        Unitary = call => Operator.Outer(call.A, 0, 0) + (Operator.Outer(call.A, 1, 1) * Unitary!(call.WithoutControl())),
    };
}
