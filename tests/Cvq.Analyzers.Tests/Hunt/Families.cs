using Cvq.Core.Collections;
using Cvq.Core.Operators;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Numbers;
using static Cvq.Analyzers.Tests.Hunt.Composer;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>The shapes of random programs. Each is small, and has a mean that the simulator can sum instead of sampling.</summary>
internal static class Families
{
    private static readonly Register A = Register.Mode("a"), B = Register.Mode("b"), C = Register.Qubit("c"), D = Register.Qubit("d");
    private static readonly Register Dial = Register.Qudit("u", 3), Line = Register.Lattice("w");

    public static IReadOnlyList<Func<Random, Specimen>> All { get; } =
        [Gaussian, Discrete, NonGaussian, Hybrid, Decoder, RepeatUntilSuccess, FiniteLoop, Walk, Decay];

    private static Specimen Gaussian(Random random)
    {
        var draw = new Composer(random, A, B);
        var (step, x) = RealOutcome(draw, draw.Pick(A, B));
        var kick = Kick(draw, Call(Function.Multiply, draw.Signed(), x));
        return new(
            draw.Input(true), [draw.Gates(2, IsGaussian), step, kick, draw.Gates(1, IsGaussian)], draw.Moment(), Quadrature.Polynomial);
    }

    private static Specimen Discrete(Random random)
    {
        Register[] registers = [C, new[] { D, Dial, Line }[random.Next(3)]];
        var draw = new Composer(random, registers);
        var (step, holds) = draw.Question(draw.Pick(registers));
        var otherwise = draw.Pick(Block(), draw.Gates(1), new Command.Abort(), new Command.Init(C, "Basis", [Number(1)]));
        return Finish(draw, false, [Toss(draw), draw.Gates(3), step, new Command.If(holds, draw.Gates(2), otherwise), draw.Gates(1)]);
    }

    private static Specimen NonGaussian(Random random)
    {
        var draw = new Composer(random, A);
        var (step, holds) = draw.Question(A);
        var branch = Block(step, new Command.If(holds, draw.Gates(1), Block()));
        return Finish(
            draw, false, [draw.Gates(1), draw.Pick(branch, draw.Gates(1, gate => !IsGaussian(gate))), draw.Pick(Block(), draw.Gates(1))]);
    }

    private static Specimen Hybrid(Random random)
    {
        var draw = new Composer(random, A, C);
        var (step, holds) = draw.Question(C);
        var coupling = draw.Gates(1, gate => gate.Name.StartsWith("Controlled", StringComparison.Ordinal));
        return Finish(draw, false, [Toss(draw), coupling, Toss(draw), step, new Command.If(holds, draw.Gates(1), Block())]);
    }

    private static Specimen Decoder(Random random)
    {
        var draw = new Composer(random, A, B);
        var (step, x) = draw.Pick(draw.Measure("MeasureQ", [B]), draw.Measure("Homodyne", [B], draw.Size(), Number(0)));
        var correction = draw.Pick(
            Call(draw.Pick(Function.Abs, Function.Sin, Function.Cos, Function.Floor, Function.Round, Function.Tanh), x),
            Call(draw.Pick(Function.Min, Function.Max, Function.Greater), x, draw.Signed()),
            Call(Function.Multiply, x, x),
            Call(draw.Pick(Function.IEEERemainder, Function.Remainder), x, Number(2)));
        return new(
            draw.Input(true), [Apply("Sum", [A, B], draw.Signed()), step, Kick(draw, correction)], draw.Moment(), Quadrature.Piecewise);
    }

    private static Specimen RepeatUntilSuccess(Random random)
    {
        var draw = new Composer(random, A, C);
        var (guard, x) = draw.Measure("Measure", [C]);
        var toss = Apply("Ry", [C], draw.Pick(Number(2), Number(5, 2), Call(Function.Multiply, Call(Function.Pi), Number(2, 3))));
        var body = Block(draw.Gates(2, IsGaussian), toss);
        return Loop(draw, true, toss, (guard, Call(Function.Equal, x, Number(1))), body);
    }

    private static Specimen FiniteLoop(Random random)
    {
        var other = random.Next(2) == 0 ? D : Dial;
        var draw = new Composer(random, C, other);
        return Loop(draw, false, Toss(draw), draw.Question(draw.Pick(C, C, other)), Block(Toss(draw), draw.Gates(2)));
    }

    private static Specimen Walk(Random random)
    {
        var draw = new Composer(random, Line, C);
        var inside = Call(Function.And, Label(Line, Function.Greater, draw.Pick(-1, 0)), Label(Line, Function.Less, draw.Pick(2, 3)));
        var (toss, heads) = draw.Question(C);
        var classical = Block(
            new Command.Init(C, "Basis", [Number(0)]),
            Toss(draw),
            toss,
            new Command.If(heads, Apply("Shift", [Line], Number(draw.Pick(1, 2))), Apply("Shift", [Line], Number(-1))));
        var guard = draw.Measure("Test", [], draw.Pick(inside, inside, inside, Label(Line, Function.Greater, 0)));
        return Loop(draw, false, Block(), guard, draw.Pick(classical, Block(Toss(draw), Apply("Walk", [C, Line]))));
    }

    private static Specimen Decay(Random random)
    {
        var draw = new Composer(random, A);
        var loss = Apply("Loss", [A], Number(draw.Pick(1, 2, 3), 10), Number(0));
        var body = Block(loss, draw.Pick(Block(), new Command.Skip(), Apply(draw.Pick("Kerr", "Rotate"), [A], draw.Angle())));
        return Loop(draw, false, Block(), draw.Measure("Test", [], Label(A, Function.Greater, draw.Pick(0, 1))), body);
    }

    private static Specimen Loop(Composer draw, bool isGaussian, Command before, (Command Step, Expression Holds) guard, Command body)
    {
        var loop = new Command.While(guard.Step, guard.Holds, body, Invariant: null, BodyFirst: draw.Pick(false, false, true));
        return Finish(draw, isGaussian, [before, loop]) with { Cost = draw.Pick<Rational>(0, 0, 1, Rational.Half) };
    }

    private static Specimen Finish(Composer draw, bool isGaussian, ValueList<Command> body) => draw.Pick(true, false)
        ? new(draw.Input(isGaussian), body, draw.Moment(), Quadrature.None)
        : new(draw.Input(isGaussian), body, draw.Probability(), Quadrature.None) { IsBounded = true };

    private static Command Toss(Composer draw) =>
        draw.Pick(Apply("H", [C]), Apply(draw.Pick("Rx", "Ry"), [C], draw.Pick(Number(2), draw.Angle())));

    private static Command Kick(Composer draw, Expression amount) => Apply(draw.Pick("ShiftQ", "ShiftP"), [A], amount);

    private static (Command Step, Expression Outcome) RealOutcome(Composer draw, Register mode) => draw.Pick(
        draw.Measure("Homodyne", [mode], draw.Size(), draw.Angle()),
        draw.Measure(draw.Pick("MeasureQ", "MeasureP", "Heterodyne"), [mode]),
        draw.Measure("MeasureQuadrature", [mode], draw.Angle()));
}
