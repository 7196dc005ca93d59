using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Programs;

namespace Cvq.Algebra.Primitives;

/// <summary>An operation's registers and exact arguments, in the order of its parameters, and what is known where it runs.</summary>
public sealed record Call(ValueList<Register> Registers, ValueList<Scalar> Arguments, Facts Facts)
{
    /// <summary>The first register.</summary>
    public Register A => At(Registers, 0);

    /// <summary>The second register.</summary>
    public Register B => At(Registers, 1);

    public Scalar this[int argument] => At(Arguments, argument);

    /// <summary>The call that a controlled gate makes when its first register is 1.</summary>
    public Call WithoutControl() => this with { Registers = Registers.Skip(1).ToValueList() };

    public Call With(params ValueList<Scalar> arguments) => this with { Arguments = arguments };

    /// <summary>One of an operation's registers, arguments or outcomes. C# gives it enough of each, but damaged IR may not.</summary>
    internal static T At<T>(IReadOnlyList<T> items, int index) => index < items.Count
        ? items[index]
        : throw new UnsupportedException("its IR lacks a register, an argument or an outcome, so its assembly must be built again");
}
