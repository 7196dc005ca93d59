using Cvq.Algebra.Operators;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>
/// The even mixture of the states of some qubits in which each generator is +1. As many generators as qubits make it pure.
/// </summary>
/// <param name="Registers">The qubits.</param>
/// <param name="Generators">Independent and commuting, each ± a product of Pauli letters.</param>
public sealed record Stabilized(ValueList<Register> Registers, ValueList<Operator> Generators) : Part(Registers)
{
    private readonly Lazy<StabilizerGroup?> group = new(() => Generate(Registers, Generators), LazyThreadSafetyMode.PublicationOnly);

    // Neither list can be replaced in a copy, which would keep the old group.
    public ValueList<Operator> Generators { get; } = Generators;

    internal override bool IsValid => Registers.All(register => register.Kind == RegisterKind.Qubit) && group.Value is not null;

    internal override IEnumerable<Scalar> Data => [];

    public bool Equals(Stabilized? other) => other is not null && Registers == other.Registers && Generators == other.Generators;

    public override int GetHashCode() => Generators.GetHashCode();

    internal override Scalar Mean(Scalar symbol, Facts facts)
    {
        var members = group.Value ?? throw new UnsupportedException("the generators fix no state");
        return Scalar.Sum(symbol.Collect(members.IsLetter).Select(term => members.Mean(term.Part) * term.Coefficient));
    }

    private static StabilizerGroup? Generate(ValueList<Register> qubits, ValueList<Operator> generators)
    {
        var members = new StabilizerGroup(qubits);
        return generators.All(generator => members.TryAdd(generator.Symbol)) ? members : null;
    }
}
