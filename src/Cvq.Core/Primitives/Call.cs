using Cvq.Core.Operators;
using Cvq.Core.Scalars;
using Cvq.Core.Scalars.Signs;

namespace Cvq.Core.Primitives;

/// <summary>An operation's registers and exact arguments, in the order of its parameters, and what is known where it runs.</summary>
public sealed record Call(ValueList<Register> Registers, ValueList<Scalar> Arguments, Facts Facts)
{
    /// <summary>The first register.</summary>
    public Register A => Registers[0];

    /// <summary>The second register.</summary>
    public Register B => Registers[1];

    public Scalar this[int argument] => Arguments[argument];

    /// <summary>The call that a controlled gate makes when its first register is 1.</summary>
    public Call WithoutControl() => this with { Registers = Registers.Skip(1).ToValueList() };

    public Call With(params ValueList<Scalar> arguments) => this with { Arguments = arguments };
}
