using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Witnesses;

/// <summary>A rapidly decreasing state of some registers: one tensor factor of an <see cref="InputState"/>.</summary>
public abstract record Part(ValueList<Register> Registers)
{
    public ValueList<Register> Registers { get; } = Registers;

    /// <summary>Whether it is a state, given that its data are constants.</summary>
    internal abstract bool IsValid { get; }

    /// <summary>The numbers that describe it.</summary>
    internal abstract IEnumerable<Scalar> Data { get; }

    /// <summary>Tr over its registers of A·state: an operator on the other registers.</summary>
    internal abstract Scalar Mean(Scalar symbol, Facts facts);
}
