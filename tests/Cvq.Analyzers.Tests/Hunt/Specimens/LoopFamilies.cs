using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Composer;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Postcondition;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Syntax;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>Programs that end in one loop.</summary>
internal static class LoopFamilies
{
    public static IReadOnlyList<Func<Random, Specimen>> All { get; } =
        [RepeatUntilSuccess, FiniteLoop, Walk, Ruin, Decay, Tap, Feedback, PostSelection, Spin];

    /// <summary>A <c>while</c> or a <c>do</c> after some steps, at a random cost.</summary>
    public static Specimen Loop(
        Composer draw,
        bool isGaussian,
        Command before,
        (Command Step, Expression Holds) guard,
        Command body,
        Postcondition post)
    {
        var loop = new Command.While(guard.Step, guard.Holds, body, Invariant: null, BodyFirst: draw.Random.OneIn(3));
        var specimen = draw.Finish(isGaussian, [before, loop], post);
        return specimen with { Cost = draw.Pick<Rational>(0, 0, 1, Rational.Half) };
    }

    private static Specimen RepeatUntilSuccess(Random random)
    {
        var draw = new Composer(random, A, C);
        var toss = Apply("Ry", [C], draw.Pick(Number(2), Number(5, 2), Times(Call(Function.Pi), Number(2, 3))));
        return Loop(draw, true, toss, Heads(draw), Block(draw.Gates(2, IsGaussian), toss), Any(draw));
    }

    private static Specimen FiniteLoop(Random random)
    {
        var other = random.Pick(D, Dial);
        var draw = new Composer(random, C, other);
        var guard = draw.Question(draw.Pick(C, C, other));
        return Loop(draw, false, draw.Toss(), guard, Block(draw.Toss(), draw.Gates(2)), Any(draw));
    }

    private static Specimen Walk(Random random)
    {
        var draw = new Composer(random, Line, C);
        var inside = Between(Number(draw.Pick(-1, 0)), Label(Line), Number(draw.Pick(2, 3)));
        var guard = draw.Test(random.OneIn(4) ? Label(Line, Function.Greater, 0) : inside);
        var classical = Block(Reset(C), draw.Toss(), Stride(draw, draw.Question(C), Number(draw.Pick(1, 2))));
        return Loop(
            draw, false, Block(), guard, draw.Pick(classical, Block(draw.Toss(), Apply("Walk", [C, Line]))), Any(draw));
    }

    // A classical walk with a parameter in its odds, its start or its boundary. At t = 1/2 it has no drift.
    private static Specimen Ruin(Random random)
    {
        var draw = new Composer(random, Line, C);
        var (j, t) = (draw.Count.Variable, draw.Fraction.Variable);
        var (turn, start, end) = draw.Pick<(Expression, Expression, Expression)>(
            (t, Number(1), Number(3)), (Number(1, 3), j, Number(3)), (Number(1, draw.Pick(2, 3)), Number(1), j));
        var guard =
            draw.Test(random.OneIn(4) ? Label(Line, Function.Greater, 0) : Between(Number(0), Label(Line), end));
        var body =
            Block(Reset(C), Apply("Ry", [C], Times(Call(Function.Pi), turn)), Stride(draw, Heads(draw), Number(1)));
        var post = draw.Pick(One, new("proj(w, 0)", IsBounded: true), Moment(draw.On(Line)));
        return Loop(draw, false, Prepare(Line, "Basis", start), guard, body, post);
    }

    private static Specimen Decay(Random random)
    {
        var draw = new Composer(random, A);
        var loss =
            Apply("Loss", [A], random.OneIn(5) ? draw.Fraction.Variable : Number(draw.Pick(1, 2, 3), 10), Number(0));
        var body =
            Block(loss, draw.Pick(Block(), new Command.Skip(), Apply(draw.Pick("Kerr", "Rotate"), [A], draw.Angle())));
        return Loop(draw, false, Block(), draw.Test(Label(A, Function.Greater, draw.Pick(0, 1))), body, Any(draw));
    }

    // A mode is tapped until a counter clicks, which it never does on the vacuum.
    private static Specimen Tap(Random random)
    {
        var draw = new Composer(random, A, B);
        var (count, clicks) = draw.Measure("Measure", [B]);
        var tap = Block(
            Reset(B), Apply("Beamsplitter", [A, B], Times(Call(Function.Pi), Number(1, draw.Pick(3, 4))), Number(0)));
        var source = Prepare(A, "Basis", Number(draw.Pick(1, 2)));
        var post = draw.Pick(One, Energy([A]), new("proj(a, 0)", IsBounded: true));
        return Loop(
            draw, false, draw.Pick(Block(), source), (Block(tap, count), Less(clicks, Number(1))), Block(), post);
    }

    // Each round feeds a real outcome back, until a counter runs out or a coin falls.
    private static Specimen Feedback(Random random)
    {
        bool counts = random.OneIn(2);
        var draw = new Composer(random, A, counts ? Dial : C);
        var (step, x) = draw.Measure("Homodyne", [A], draw.Tenths(), draw.Pick(Number(0), draw.Angle()));
        var advance = counts ? Apply("Shift", [Dial], Number(1)) : Block(Reset(C), Apply("Ry", [C], Number(1, 2)));
        var guard = counts ? draw.Test(Label(Dial, Function.Less, 2)) : Heads(draw);
        var body = Block(step, draw.Kick(A, Times(draw.Signed(), x)), advance);
        return Loop(draw, true, Block(), guard, body, Moment(draw.On(A))) with { Rule = Quadrature.Polynomial };
    }

    // The condition reads the sign of a real outcome, whose mean is 0.
    private static Specimen PostSelection(Random random)
    {
        var draw = new Composer(random, A, B);
        var (step, x) = draw.Measure(draw.Pick("MeasureQ", "MeasureP"), [B]);
        var use = draw.Pick(draw.Kick(A, Times(draw.Signed(), x)), Prepare(A, "Coherent", x, Number(0)), Block());
        var guard = (Block(Prepare(B, "Squeezed", draw.Signed(), Number(0)), step, use), Less(x, Number(0)));
        var body = draw.Pick(Block(), draw.On(A).Gates(1, IsGaussian));
        return Loop(draw, true, Block(), guard, body, Moment(draw.On(A))) with { Rule = Quadrature.Halves };
    }

    // The body leaves the coin alone, so a run that goes round once goes round for ever.
    private static Specimen Spin(Random random)
    {
        var draw = new Composer(random, A, C);
        var body = draw.On(A).Gates(1, gate => IsGaussian(gate) && gate.Name != nameof(Ops.Squeeze));
        return Loop(draw, true, draw.Toss(), Heads(draw), body, draw.Pick(One, One, Any(draw))) with { Stalls = true };
    }

    private static (Command Step, Expression Holds) Heads(Composer draw)
    {
        var (step, side) = draw.Measure("Measure", [C]);
        return (step, Call(Function.Equal, side, Number(1)));
    }

    private static Command Stride(Composer draw, (Command Step, Expression Holds) coin, Expression forward) => Block(
        coin.Step,
        new Command.If(
            coin.Holds, Apply("Shift", [Line], forward), Apply("Shift", [Line], Number(draw.Pick(-1, -1, -2)))));
}
