using System.Globalization;
using Cvq.Execution;

namespace Cvq.Harness.Inputs;

/// <summary>One step in preparing an input. None of them draws at random, so every shot starts from the same state.</summary>
/// <param name="Text">The C# that does it, or failing that the state that it makes.</param>
/// <param name="Apply">Takes the step, on the registers of one shot.</param>
internal sealed record Move(string Text, Action<Func<Slot, QuantumRegister>> Apply)
{
    public static Move Gate(string name, Slot[] slots, params double[] arguments) => new(
        $"{name}({string.Join(", ", slots.Select(slot => slot.Name).Concat(arguments.Select(Spell)))})",
        register => Machine.Run(new(name, [.. slots.Select(register)], arguments)));

    public static Move Prepare(Slot slot, State state) => new(
        $"Prepare({slot.Name}, State.{state.Name}({string.Join(", ", state.Arguments.Select(Spell))}))",
        register => Ops.Prepare(register(slot), state));

    /// <summary>cos θ·|first⟩ + e^(iφ) sin θ·|second⟩, by a rotation in the plane of two different labels.</summary>
    public static Move Superpose(Slot slot, int first, int second, double theta, double phi)
    {
        const string Rotation =
            "1 + (cos(t) - 1)*(proj(r, u) + proj(r, v)) + sin(t)*(exp(i*f)*outer(r, v, u) - exp(-i*f)*outer(r, u, v))";
        return new(
            FormattableString.Invariant($"{slot.Name} in cos({theta})|{first}⟩ + exp({phi}i)·sin({theta})|{second}⟩"),
            register =>
            {
                Ops.Prepare(register(slot), State.Basis(first));
                (string, object)[] scope = [("r", register(slot)), ("u", first), ("v", second), ("t", theta), ("f", phi)];
                new DeclaredPrimitive(nameof(Superpose), [Rotation], outcome: null, scope).Run();
            });
    }

    private static string Spell(double value) => value.ToString(CultureInfo.InvariantCulture);
}
