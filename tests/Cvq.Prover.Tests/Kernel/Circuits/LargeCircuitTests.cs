using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Algebra.States;
using Cvq.Kernel.Calculus;
using Cvq.Kernel.Circuits;
using Cvq.Kernel.Routines;
using Cvq.Search.Derivations;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Prover.Tests.Kernel.Circuits;

public class LargeCircuitTests
{
    private static readonly Register[] Modes = [Register.Mode("a"), Register.Mode("b"), Register.Mode("c")];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_bounds_hold_the_exact_precondition_closely(bool isPassive)
    {
        var random = new Random(11);
        for (int round = 0; round < 25; round++)
        {
            ValueList<Command> steps = [.. Enumerable.Range(0, 4).SelectMany(j => Step(random, j, isPassive))];
            var routine = new Routine("Random", [], [], new Command.Sequence(steps));
            var variables = new Variables(routine);
            var shifted = Operator.Position(Modes[0]) - Operator.Momentum(Modes[1]) + Operator.Identity;
            var post = isPassive ? Operator.Label(Modes[0]) : (shifted * shifted) + Operator.Label(Modes[0]);

            var bounds = LargeCircuit.Enclose(routine, variables, Predicate.Of(post), 0, Facts.None)!.Value;

            var exact = steps.Reverse().Aggregate(post.Symbol, (symbol, step) => Operations.Pull(step, symbol, variables, Facts.None));
            foreach (var gap in new[] { bounds.Upper.Finite.Symbol - exact, exact - bounds.Lower.Finite.Symbol })
            {
                var mean = Modes.Aggregate(
                    gap, (symbol, mode) => new Coherent(random.Next(-3, 4), random.Next(-3, 4)).Mean(symbol, mode, Facts.None));
                Assert.InRange(Enclosure.Of(mean, 256).Re.Upper.ToDouble(), 0, 1e-8);
            }
        }
    }

    [Fact]
    public void A_step_that_is_not_linear_gives_no_bounds()
    {
        var routine = new Routine("Cubic", [], [], new Command.Unitary(new(Opcode.Cubic, [Modes[0]], [new Expression.Number(1)])));
        Assert.Null(LargeCircuit.Enclose(routine, new Variables(routine), Predicate.Of(Operator.Label(Modes[0])), 0, Facts.None));
    }

    [Fact]
    public void An_outcome_is_no_parameter_though_an_array_has_its_name()
    {
        var outcome = new Expression.Variable("m", ValueKind.Real);
        var sign = new Expression.Call(Function.Greater, [outcome, new Expression.Number(0)]);
        ValueList<Command> steps =
        [
            new Command.Bind(new(Opcode.MeasureQ, [Modes[1]], []), [outcome]),
            new Command.Unitary(new(Opcode.ShiftQ, [Modes[0]], [sign])),
        ];
        var routine = new Routine("Kick", [new Binding.OfArray("m", [.. Modes])], [], new Command.Sequence(steps));
        Assert.Null(LargeCircuit.Enclose(routine, new Variables(routine), Predicate.Of(Operator.Label(Modes[0])), 0, Facts.None));
    }

    private static Command[] Step(Random random, int index, bool isPassive)
    {
        int first = random.Next(3);
        var (a, b) = (Modes[first], Modes[(first + 1 + random.Next(2)) % 3]);
        Expression.Variable x = new($"x{index}", ValueKind.Real), y = new($"y{index}", ValueKind.Real);
        Expression Number() => new Expression.Number(new Rational(random.Next(1, 10), 10));
        Expression Times(Expression outcome) => new Expression.Call(Function.Multiply, [Number(), outcome]);
        Command Gate(string name, ValueList<Register> on, params ValueList<Expression> arguments) =>
            Command.Apply(new(Enum.Parse<Opcode>(name), on, arguments));
        return random.Next(isPassive ? 3 : 12) switch
        {
            0 => [Gate("Beamsplitter", [a, b], Number(), Number())],
            1 => [Gate("Rotate", [a], Number())],
            2 => [Gate("Loss", [a], Number(), isPassive ? new Expression.Number(0) : Number())],
            3 => [Gate("Squeeze", [a], Number(), Number())],
            4 => [Gate("Displace", [a], Number(), Number())],
            5 => [new Command.Init(b, StateKind.Thermal, [Number()]), Gate("TwoModeSqueeze", [a, b], Number(), Number())],
            6 => [new Command.Init(b, StateKind.Gkp, [Number(), Number()]), Gate("Sum", [a, b], Number())],
            7 => [new Command.Bind(new(Opcode.Homodyne, [a], [Number(), Number()]), [x]), Gate("ShiftP", [b], Times(x))],
            8 => [new Command.Bind(new(Opcode.Heterodyne, [a], []), [x, y]), new Command.Init(b, StateKind.Coherent, [Times(x), y])],
            9 => [new Command.Bind(new(Opcode.MeasureP, [a], []), [x]), Gate("ShiftQ", [b], Times(x))],
            10 => [new Command.Init(a, StateKind.Cat, [Number(), new Expression.Number(1)])],
            _ => [Gate("Swap", [a, b])],
        };
    }
}
