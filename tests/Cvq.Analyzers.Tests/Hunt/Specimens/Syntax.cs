using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>Short ways to write the IR, and the registers that random programs act on.</summary>
internal static class Syntax
{
    public static readonly Register A = Register.Mode("a"), B = Register.Mode("b"), E = Register.Mode("e");
    public static readonly Register C = Register.Qubit("c"), D = Register.Qubit("d");
    public static readonly Register Dial = Register.Qudit("u", 3), Line = Register.Lattice("w");

    public static Expression Number(long numerator, long denominator = 1) =>
        new Expression.Number(new Rational(numerator, denominator));

    public static Expression Call(Function function, params ValueList<Expression> arguments) =>
        new Expression.Call(function, arguments);

    public static Expression Times(Expression x, Expression y) => Call(Function.Multiply, x, y);

    public static Expression Less(Expression x, Expression y) => Call(Function.Less, x, y);

    public static Expression Between(Expression low, Expression x, Expression high) =>
        Call(Function.And, Call(Function.Greater, x, low), Less(x, high));

    public static Expression Label(Register register) => new Expression.Observable(register, Quantity.Label);

    public static Expression Label(Register register, Function comparison, int bound) =>
        Call(comparison, Label(register), Number(bound));

    public static Command Apply(string gate, ValueList<Register> on, params ValueList<Expression> arguments) =>
        Command.Apply(new(Enum.Parse<Opcode>(gate), on, arguments));

    public static Command Prepare(Register register, string state, params ValueList<Expression> arguments) =>
        new Command.Init(register, Enum.Parse<StateKind>(state), arguments);

    public static Command Reset(Register register) => Prepare(register, "Basis", Number(0));

    public static Command Block(params ValueList<Command> steps) => new Command.Sequence(steps);
}
