using Cvq.Analyzers.Tests.Agreement;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Syntax;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>Draws the pieces of one program over some registers: numbers, states, gates and measurements.</summary>
internal sealed record Composer(Random Random, params Register[] Registers)
{
    private static readonly string[] NonGaussian = [nameof(Ops.Cubic), nameof(Ops.Kerr), nameof(Ops.CrossKerr)];

    private static readonly Callable[] AllGates = [.. Repertoire.Operations.Where(each =>
        each is { Declaration: null, Parameters.Count: > 0, Name: not (nameof(Ops.Reset) or nameof(Ops.Prepare)) }
        && each.Result == typeof(void))];

    // The composers that On makes share this list, so no two of them give out one name.
    private readonly List<Expression.Variable> locals = [];

    /// <summary>A real parameter within [0, 1].</summary>
    public Parameter Fraction { get; } =
        new(new("t", ValueKind.Real), Random.Pick<Rational>(0, 0, new(1, 4)), 1, Rational.Half);

    /// <summary>An integer parameter that may be 0.</summary>
    public Parameter Count { get; } = new(
        new("j", ValueKind.Integer), Random.Pick<Rational?>(0, 0, 0, -2, null), Random.Pick<Rational?>(3, null), 2);

    public static bool IsGaussian(Callable gate) =>
        !NonGaussian.Contains(gate.Name) && gate.Parameters.All(type => type == typeof(Mode) || type == typeof(double));

    /// <summary>Draws for the same program, on only some of its registers.</summary>
    public Composer On(params Register[] some) => this with { Registers = some };

    public T Pick<T>(params IReadOnlyList<T> choices) => Random.Pick(choices);

    /// <summary>A number strictly between 0 and 1.</summary>
    public Expression Tenths() => Number(Random.Next(1, 8), 10);

    /// <summary>From 0 to 1, and perhaps a parameter.</summary>
    public Expression Size() =>
        Random.OneIn(8) ? Pick(Fraction.Variable, Times(Number(4, 5), Fraction.Variable)) : Tenths();

    public Expression Signed() => Random.OneIn(3) ? Call(Function.Negate, Size()) : Size();

    public Expression Angle()
    {
        var sixths =
            Random.OneIn(8) ? Pick(Count.Variable, Times(Number(6), Fraction.Variable)) : Number(Pick(-2, 2, 3, 4));
        return Random.OneIn(3) ? Times(Call(Function.Pi), Times(Number(1, 6), sixths)) : Signed();
    }

    public Expression.Variable Local(ValueKind kind)
    {
        locals.Add(new($"x{locals.Count}", kind));
        return locals[^1];
    }

    /// <summary>The whole specimen, on a random input.</summary>
    public Specimen Finish(bool isGaussian, ValueList<Command> steps, Postcondition post)
    {
        // Lowering nests no blocks, and some rules look only at the steps of a loop's own block.
        var body = Block(steps).RewriteBlocks(flat => flat);
        ValueList<Parameter> read = [.. new[] { Fraction, Count }.Where(each => body.Reads().Contains(each.Variable))];
        ValueList<Command.Init> input = [.. Registers.Select(each => Input(each, isGaussian))];
        return new(input, read, body, post.Text) { IsBounded = post.IsBounded };
    }

    /// <summary>From one to <paramref name="most"/> gates.</summary>
    public Command Gates(int most, Func<Callable, bool>? allows = null)
    {
        bool Fits(Callable gate) => gate.Parameters.Where(type => !type.IsValueType).CountBy(type => type.Name)
            .All(kind => Registers.Count(each => each.Kind.ToString() == kind.Key) >= kind.Value);
        var fitting = AllGates.Where(gate => allows?.Invoke(gate) != false && Fits(gate)).ToList();
        return Block([.. Enumerable.Range(0, 1 + Random.Next(most)).Select(_ => Gate(Pick(fitting)))]);
    }

    /// <summary>Takes the coin, which is the qubit c, out of its basis.</summary>
    public Command Toss() => Pick(Apply("H", [C]), Apply(Pick("Rx", "Ry"), [C], Pick(Number(2), Angle())));

    public Command Kick(Register mode, Expression amount) => Apply(Pick("ShiftQ", "ShiftP"), [mode], amount);

    public (Command Step, Expression Outcome) Measure(
        string name, ValueList<Register> on, params ValueList<Expression> arguments)
    {
        var kind = name switch
        {
            nameof(Ops.Measure) => ValueKind.Integer,
            nameof(Ops.Test) => ValueKind.Boolean,
            _ => ValueKind.Real,
        };
        ValueList<Expression.Variable> parts = name == nameof(Ops.Heterodyne)
            ? [Local(kind), Local(kind)]
            : [Local(kind)];
        return (new Command.Bind(new(Enum.Parse<Opcode>(name), on, arguments), parts), Pick(parts));
    }

    public (Command Step, Expression Holds) Test(Expression question) => Measure(nameof(Ops.Test), [], question);

    public (Command Step, Expression Outcome) RealOutcome(Register mode) => Pick(
        Measure("Homodyne", [mode], Tenths(), Angle()),
        Measure(Pick("MeasureQ", "MeasureP", "Heterodyne"), [mode]),
        Measure("MeasureQuadrature", [mode], Angle()));

    /// <summary>A measurement of a label, and a condition on its outcome.</summary>
    public (Command Step, Expression Holds) Question(Register register)
    {
        Expression Bound(int usual) => Random.OneIn(8) ? Count.Variable : Number(usual);
        if (Random.OneIn(2))
        {
            var relation = Pick(Function.Greater, Function.Equal, Function.NotEqual);
            var asked = Call(relation, Label(register), Bound(Random.Next(register.Dimension == 2 ? 1 : 3)));
            return Test(Random.OneIn(3)
                ? Call(Pick(Function.And, Function.Or), asked, Label(Pick(Registers), Function.Less, 1))
                : asked);
        }

        var (step, label) = Measure(nameof(Ops.Measure), [register]);
        return (step, Call(Pick(Function.Equal, Function.NotEqual, Function.Less), label, Bound(1)));
    }

    private Command.Init Input(Register register, bool isGaussian) => register.Kind != RegisterKind.Mode
        ? new(register, StateKind.Basis, [Number(Random.Next(Math.Max(2, register.Dimension)))])
        : Random.Next(isGaussian ? 3 : 6) switch
        {
            0 or 1 => new(register, StateKind.Coherent, [Number(Random.Next(-4, 5), 4), Number(Random.Next(-2, 3), 4)]),
            2 => new(register, StateKind.Squeezed, [Number(Random.Next(1, 4), 10), Number(Random.Next(3))]),
            3 => new(register, StateKind.Cat, [Number(Random.Next(2, 5), 4), Number(Random.Next(2))]),
            _ => new(register, StateKind.Basis, [Number(Random.Next(4))]),
        };

    private Command Gate(Callable gate)
    {
        var free = Registers.OrderBy(_ => Random.Next()).ToList();
        Register Take(Type type)
        {
            var taken = free.First(each => each.Kind.ToString() == type.Name);
            free.Remove(taken);
            return taken;
        }

        Expression Argument(Type type, int place) => gate.Name switch
        {
            _ when type == typeof(int) => Random.OneIn(6) ? Count.Variable : Number(Pick(-1, 1, 2)),
            nameof(Ops.Loss) => place == 0 || Random.OneIn(4) ? Size() : Number(0),
            nameof(Ops.Cubic) => Number(Pick(-1, 1), 10),
            _ when place > 0 => Pick(Number(0), Angle()),
            var name => name.Contains('R', StringComparison.Ordinal) || NonGaussian.Contains(name) ? Angle() : Signed(),
        };
        return Apply(
            gate.Name,
            [.. gate.Parameters.Where(type => !type.IsValueType).Select(Take)],
            [.. gate.Parameters.Where(type => type.IsValueType).Select(Argument)]);
    }
}
