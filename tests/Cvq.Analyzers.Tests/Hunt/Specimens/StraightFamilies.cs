using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Composer;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Postcondition;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Syntax;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>Programs of the library's operations, with no loop.</summary>
internal static class StraightFamilies
{
    public static IReadOnlyList<Func<Random, Specimen>> All { get; } =
        [Gaussian, Discrete, NonGaussian, Hybrid, Decoder, Mesh, Fibre, SharpTest];

    private static Specimen Gaussian(Random random)
    {
        var draw = new Composer(random, A, B);
        var (step, x) = draw.RealOutcome(draw.Pick(A, B));
        var kick = draw.Kick(A, Times(draw.Signed(), x));
        var specimen =
            draw.Finish(true, [draw.Gates(2, IsGaussian), step, kick, draw.Gates(1, IsGaussian)], Moment(draw));
        return specimen with { Rule = Quadrature.Polynomial };
    }

    private static Specimen Discrete(Random random)
    {
        var draw = new Composer(random, C, random.Pick(D, Dial, Line));
        var (step, holds) = draw.Question(draw.Pick(draw.Registers));
        var otherwise = draw.Pick(Block(), draw.Gates(1), new Command.Abort(), Prepare(C, "Basis", Number(1)));
        var branch = new Command.If(holds, draw.Gates(2), otherwise);
        return draw.Finish(false, [draw.Toss(), draw.Gates(3), step, branch, draw.Gates(1)], Any(draw));
    }

    private static Specimen NonGaussian(Random random)
    {
        var draw = new Composer(random, A);
        var (step, holds) = draw.Question(A);
        var middle = draw.Pick(
            Block(step, new Command.If(holds, draw.Gates(1), Block())), draw.Gates(1, gate => !IsGaussian(gate)));
        return draw.Finish(false, [draw.Gates(1), middle, draw.Pick(Block(), draw.Gates(1))], Any(draw));
    }

    private static Specimen Hybrid(Random random)
    {
        var draw = new Composer(random, A, C);
        var (step, holds) = draw.Question(C);
        var coupling = draw.Gates(1, gate => gate.Name.StartsWith("Controlled", StringComparison.Ordinal));
        var branch = new Command.If(holds, draw.Gates(1), Block());
        return draw.Finish(false, [draw.Toss(), coupling, draw.Toss(), step, branch], Any(draw));
    }

    private static Specimen Decoder(Random random)
    {
        var draw = new Composer(random, A, B);
        var (step, x) =
            draw.Pick(draw.Measure("MeasureQ", [B]), draw.Measure("Homodyne", [B], draw.Tenths(), Number(0)));
        var correction = draw.Pick(
            Call(draw.Pick(Function.Abs, Function.Sin, Function.Cos, Function.Floor, Function.Round, Function.Tanh), x),
            Call(draw.Pick(Function.Min, Function.Max, Function.Greater), x, draw.Signed()),
            Times(x, x),
            Call(draw.Pick(Function.IEEERemainder, Function.Remainder), x, Number(2)));
        var specimen =
            draw.Finish(true, [Apply("Sum", [A, B], draw.Signed()), step, draw.Kick(A, correction)], Moment(draw));
        return specimen with { Rule = Quadrature.Piecewise };
    }

    // Linear optics, in which modes are prepared midway and outcomes are fed forward through a local.
    private static Specimen Mesh(Random random)
    {
        var draw = new Composer(random, A, B, E);
        Command Passive() =>
            draw.Gates(2, gate => gate.Name is nameof(Ops.Beamsplitter) or nameof(Ops.Rotate) or nameof(Ops.Loss));
        Command FeedForward()
        {
            var ((step, x), amount) = (draw.RealOutcome(draw.Pick(B, E)), draw.Local(ValueKind.Real));
            var use = draw.Pick(draw.Kick(A, amount), Prepare(draw.Pick(B, E), "Coherent", amount, Number(0)));
            return Block(step, new Command.Let(amount, Times(draw.Signed(), x)), use);
        }

        Command Source() =>
            draw.Pick(Reset(draw.Pick(B, E)), Prepare(draw.Pick(A, B), "Squeezed", draw.Signed(), Number(0)));
        Command Stage() => draw.Pick(Passive(), draw.Gates(1, IsGaussian), Source(), FeedForward());
        return random.OneIn(3)
            ? draw.Finish(true, [Passive(), Passive()], Energy(draw.Registers[..draw.Pick(1, 3)]))
            : draw.Finish(true, [Stage(), Stage(), Passive()], Moment(draw)) with { Rule = Quadrature.Polynomial };
    }

    // Runs of losses and rotations, into one bath or several, which a step of another kind may interrupt.
    private static Specimen Fibre(Random random)
    {
        var draw = new Composer(random, A, B);
        var bath = draw.Pick(Number(0), Number(0), draw.Size());
        Command Span() => random.Next(12) switch
        {
            0 => draw.Gates(1, IsGaussian),
            < 5 => Apply("Rotate", [A], draw.Pick(Number(1, 2), Times(Call(Function.Pi), Number(1, 2)), draw.Angle())),
            _ => Apply(
                "Loss", [random.OneIn(6) ? B : A], draw.Pick(Number(81, 100), Number(81, 100), draw.Size()), bath),
        };
        return draw.Finish(true, [.. Enumerable.Range(0, random.Next(4, 12)).Select(_ => Span())], Moment(draw.On(A)));
    }

    // After a sharp test the conjugate quadrature has no variance, and the simulator would give it one.
    private static Specimen SharpTest(Random random)
    {
        var draw = new Composer(random, A, C);
        var (quantity, name) = draw.Pick((Quantity.Position, "q"), (Quantity.Momentum, "p"));
        var observed = new Expression.Observable(A, quantity);
        var (step, holds) = draw.Test(draw.Pick(
            Call(draw.Pick(Function.Less, Function.Greater), observed, draw.Pick(Number(0), draw.Signed())),
            Between(Number(-1, 2), observed, draw.Size())));
        var reaction = draw.Pick(draw.Toss(), draw.Kick(A, draw.Signed()), Reset(A), new Command.Abort());
        var post = draw.Pick(
            Any(draw.On(C)),
            Probability(draw.On(A)),
            new($"[{draw.Pick("q", "p")}(a) > 1/4]", IsBounded: true),
            new($"(1 + {name}(a))^2", IsBounded: false));
        var before = draw.Pick(Block(), draw.On(A).Gates(1, IsGaussian));
        return draw.Finish(true, [before, step, new Command.If(holds, reaction, Block())], post);
    }
}
