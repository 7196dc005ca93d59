using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Syntax.Programs.Reducing;

/// <summary>Routines with every construct that is reduced. All their variables are called x, and every loop ends by a coin.</summary>
internal sealed class RandomRoutine(Random random)
{
    private static readonly Register Site = Register.Lattice("w");

    private int variables;

    public Routine Draw(int depth)
    {
        List<Expression.Variable> scope = [Fresh(), Fresh()];
        ValueList<Binding> parameters = [new Binding.OfRegister("w", Site), .. scope.Select(each => new Binding.OfValue("x", each))];
        return new("R", parameters, [], Block(scope, depth, isInLoop: false), [Pick(scope)]);
    }

    private static Command.Bind Toss(Expression.Variable outcome) => new(new(Opcode.Measure, [Site], []), [outcome]);

    private static Expression.Call Apply(Function function, Expression x, Expression y) => new(function, [x, y]);

    private Expression.Variable Fresh() => new("x", ValueKind.Integer, variables++);

    private Expression.Variable Pick(List<Expression.Variable> scope) => scope[random.Next(scope.Count)];

    // Mostly the latest variable, which in a loop is its own.
    private Expression.Variable Target(List<Expression.Variable> scope) => random.Next(4) == 0 ? Pick(scope) : scope[^1];

    private Expression Value(List<Expression.Variable> scope) => random.Next(3) switch
    {
        0 => new Expression.Number(random.Next(5)),
        1 => Pick(scope),
        _ => Apply(Function.Add, Pick(scope), Value(scope)),
    };

    private Command.Sequence Block(List<Expression.Variable> outer, int depth, bool isInLoop)
    {
        List<Expression.Variable> scope = [.. outer, Fresh()];
        return new([Toss(scope[^1]), .. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Step(scope, depth, isInLoop))]);
    }

    private Command Step(List<Expression.Variable> scope, int depth, bool isInLoop) => random.Next(depth == 0 ? 4 : 8) switch
    {
        0 => new Command.Unitary(new(Opcode.Shift, [Site], [Value(scope)])),
        1 => new Command.Assign(Target(scope), Value(scope)),
        2 => Toss(Target(scope)),
        3 => new Command.If(Test(scope), new Command.Jump(Jump(isInLoop)), new Command.Sequence([])),
        4 or 5 => new Command.If(Test(scope), Block(scope, depth - 1, isInLoop), Block(scope, depth - 1, isInLoop)),
        6 => Loop(scope, depth),
        _ => Call(scope, depth),
    };

    private JumpKind Jump(bool isInLoop) => isInLoop && random.Next(5) > 0 ? (JumpKind)random.Next(2) : JumpKind.Return;

    private Expression.Call Test(List<Expression.Variable> scope) => Apply(Function.Less, Target(scope), Value(scope));

    private Command.While Loop(List<Expression.Variable> scope, int depth)
    {
        var (coin, copy) = (Fresh(), Fresh());
        var condition = Apply(Function.Less, coin, new Expression.Number(1));
        return random.Next(3) == 0
            ? new(
                new Command.Sequence([Toss(coin), new Command.Assign(copy, Apply(Function.Add, coin, Pick(scope)))]),
                condition,
                Block([.. scope, copy], depth - 1, isInLoop: true),
                Invariant: null,
                BodyFirst: false)
            : new(Toss(coin), condition, Block(scope, depth - 1, isInLoop: true), Invariant: null, BodyFirst: random.Next(2) == 0);
    }

    private Command.Call Call(List<Expression.Variable> scope, int depth)
    {
        var callee = new Callee("Library", $"M:R{variables++}", "", new RandomRoutine(random).Draw(depth - 1));
        var result = Fresh();
        ValueList<Binding> arguments =
            [new Binding.OfRegister("w", Site), new Binding.OfValue("x", Value(scope)), new Binding.OfValue("x", Value(scope))];
        scope.Add(result);
        return new(callee, arguments, [result]);
    }
}
