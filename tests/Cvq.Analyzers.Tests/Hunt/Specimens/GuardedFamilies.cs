using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Postcondition;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Syntax;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>
/// Programs that divide, or take a root or a logarithm, where a guard allows it. The guard may say so outright, or
/// imply it: a count is less than j only if j is positive. A rule that parts the two leaves a wp with no value where
/// the guard fails.
/// </summary>
internal static class GuardedFamilies
{
    public static IReadOnlyList<Func<Random, Specimen>> All { get; } =
        [GuardedByParameter, GuardedByCount, GuardedByReading, GuardedByTest, GuardedInALoop];

    private static Specimen GuardedByParameter(Random random) => Guarded(random, (draw, bound) => draw.Pick(
        new Guard(Block(), Less(Number(0), bound), bound),
        new Guard(Block(), Call(Function.NotEqual, bound, Number(0)), Call(Function.Abs, bound))));

    private static Specimen GuardedByCount(Random random) => Guarded(random, (draw, bound) =>
    {
        var (source, counted) = draw.Pick(
            (Prepare(A, "Thermal", Number(1, draw.Pick(1, 2))), A),
            (draw.Pick(Block(), Prepare(A, "Cat", draw.Tenths(), Number(0))), A),
            (draw.Toss(), C));
        var (step, k) = draw.Measure("Measure", [counted]);
        var (holds, margin) = draw.Pick(
            (Less(k, bound), bound),
            (Less(k, bound), draw.Pick(bound, Call(Function.Subtract, bound, k))),
            (Less(bound, k), Call(Function.Subtract, k, bound)),
            (Call(Function.Equal, Call(Function.Add, k, Number(1)), bound), bound),
            (Less(Number(0), k), k));
        return new(Block(source, step), holds, margin);
    });

    private static Specimen GuardedByReading(Random random) =>
        Guarded(random, OnReading) with { Rule = Quadrature.Piecewise };

    // The margin keeps away from 0 as the outcome varies, so every function of it has a mean.
    private static Guard OnReading(Composer draw, Expression bound)
    {
        var (step, x) = draw.Measure(draw.Pick("MeasureQ", "MeasureP"), [A]);
        var root = Call(Function.Add, Number(1), Call(Function.Sqrt, Call(Function.Subtract, x, bound)));
        return draw.Pick<Guard>(
            new(step, Less(draw.Pick(Call(Function.Abs, x), Times(x, x)), bound), bound),
            new(step, Between(Number(0), x, bound), bound),
            new(step, Less(bound, x), root));
    }

    private static Specimen GuardedByTest(Random random) => Guarded(random, (draw, bound) =>
    {
        var window = Between(Number(0), new Expression.Observable(A, Quantity.Position), bound);
        var (step, holds) = draw.Test(draw.Pick(window, Less(Label(A), bound)));
        return new(step, holds, bound) { LeavesTheProbe = true };
    });

    // A second round is rare, so that a few branches hold most of the mean.
    private static Specimen GuardedInALoop(Random random)
    {
        var round = random.OneIn(3) ? GuardedByParameter(random) : GuardedByCount(random);
        var again = new Expression.Variable("again", ValueKind.Integer);
        var toss = Block(Reset(C), Apply("Ry", [C], Number(1, 5)), new Command.Bind(new(Opcode.Measure, [C], []), [again]));
        var loop = new Command.While(toss, Less(Number(0), again), round.Body, Invariant: null, BodyFirst: true);
        return round with { Body = Block(loop) };
    }

    // The guard looks at the probe a or the coin c, and the guarded gate acts on the mode b or the qubit d.
    private static Specimen Guarded(Random random, Func<Composer, Expression, Guard> guardOn)
    {
        var target = random.Pick(B, B, D);
        var draw = new Composer(random, A, C, target);
        var parameter = draw.Pick(draw.Count, draw.Count, draw.Fraction).Variable;
        var bound =
            draw.Pick(parameter, parameter, Call(draw.Pick(Function.Add, Function.Subtract), Number(1), parameter));
        var guard = guardOn(draw, bound);
        var (gate, amount) = Use(draw, target, guard.Margin, isAtLeastOne: parameter.Kind == ValueKind.Integer);
        var local = draw.Local(ValueKind.Real);
        var choice = new Command.If(guard.Holds, new Command.Let(local, amount), new Command.Let(local, Number(1)));
        var use = draw.Pick(
            new Command.If(guard.Holds, gate(amount), draw.Pick(Block(), Block(), gate(draw.Tenths()))),
            gate(Call(Function.Conditional, guard.Holds, amount, Number(1))),
            Block(choice, gate(local)));
        var post = draw.Pick(Moment(draw.On(target)), Any(draw.On(target)));
        if (guard.LeavesTheProbe && random.OneIn(2))
        {
            post = post with { Text = $"proj(a, 0)*({post.Text})" };
        }

        return draw.Finish(true, [guard.Step, use], post);
    }

    private static (Func<Expression, Command> Gate, Expression Amount) Use(
        Composer draw, Register target, Expression margin, bool isAtLeastOne)
    {
        var inverse = Call(Function.Divide, Number(1), draw.Pick(margin, margin, Call(Function.Sqrt, margin)));
        var rest = Call(Function.Subtract, Number(1), inverse);
        if (target.Kind == RegisterKind.Mode && isAtLeastOne && draw.Random.OneIn(2))
        {
            return (x => Apply("Loss", [target], x, Number(0)), draw.Pick(inverse, rest));
        }

        string name =
            target.Kind == RegisterKind.Mode ? draw.Pick("ShiftQ", "ShiftP", "Rotate") : draw.Pick("Rx", "Ry");
        var amount = draw.Pick(
            inverse,
            rest,
            Call(Function.Sqrt, margin),
            Call(Function.Log, margin),
            Call(Function.Pow, margin, Number(-2)));
        return (x => Apply(name, [target], x), amount);
    }

    /// <param name="Margin">Positive where the condition holds; at least 1 if the parameter is an integer.</param>
    private sealed record Guard(Command Step, Expression Holds, Expression Margin)
    {
        /// <summary>Whether the probe keeps a state that is worth asking about.</summary>
        public bool LeavesTheProbe { get; init; }
    }
}
