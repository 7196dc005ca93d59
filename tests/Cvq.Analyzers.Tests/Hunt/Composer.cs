using Cvq.Analyzers.Tests.Agreement;
using Cvq.Core.Collections;
using Cvq.Core.Operators;
using Cvq.Core.Programs;
using Cvq.Core.Scalars.Numbers;

namespace Cvq.Analyzers.Tests.Hunt;

/// <summary>Draws the pieces of a program over some registers: numbers, states, gates, events and postconditions.</summary>
internal sealed class Composer(Random random, params Register[] registers)
{
    private static readonly string[] NonGaussian = [nameof(Ops.Cubic), nameof(Ops.Kerr), nameof(Ops.CrossKerr)];

    private static readonly Callable[] AllGates = [.. Repertoire.Operations.Where(each =>
        each is { Declaration: null, Parameters.Count: > 0, Name: not (nameof(Ops.Reset) or nameof(Ops.Prepare)) }
        && each.Result == typeof(void))];

    private int outcomes;

    public static Expression Number(long numerator, long denominator = 1) => new Expression.Number(new Rational(numerator, denominator));

    public static Expression Call(Function function, params ValueList<Expression> arguments) => new Expression.Call(function, arguments);

    public static Command Apply(string gate, ValueList<Register> on, params ValueList<Expression> arguments) =>
        new Command.Unitary(new(gate, on, arguments));

    public static Command Block(params ValueList<Command> steps) => new Command.Sequence(steps);

    public static Expression Label(Register register, Function comparison, int bound) =>
        Call(comparison, new Expression.Observable(register, Quantity.Label), Number(bound));

    public static bool IsGaussian(Callable gate) =>
        !NonGaussian.Contains(gate.Name) && gate.Parameters.All(type => type == typeof(Mode) || type == typeof(double));

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    /// <summary>Between 0 and 1, so in every domain.</summary>
    public Expression Size() =>
        random.Next(8) == 0 ? Call(Function.Multiply, Number(4, 5), Specimen.Parameter) : Number(random.Next(1, 8), 10);

    public Expression Angle() => random.Next(3) == 0 ? Call(Function.Multiply, Call(Function.Pi), Number(Pick(-2, 2, 3, 4), 6)) : Signed();

    public Expression Signed() => random.Next(3) == 0 ? Call(Function.Negate, Size()) : Size();

    public ValueList<Command.Init> Input(bool isGaussian) => [.. registers.Select(register =>
        register.Kind != RegisterKind.Mode ? new Command.Init(register, "Basis", [Number(random.Next(Math.Max(2, register.Dimension)))])
        : random.Next(isGaussian ? 3 : 6) switch
        {
            0 or 1 => new(register, "Coherent", [Number(random.Next(-4, 5), 4), Number(random.Next(-2, 3), 4)]),
            2 => new(register, "Squeezed", [Number(random.Next(1, 4), 10), Number(random.Next(3))]),
            3 => new(register, "Cat", [Number(random.Next(2, 5), 4), Number(random.Next(2))]),
            _ => new(register, "Basis", [Number(random.Next(4))]),
        })];

    /// <summary>From one to <paramref name="most"/> gates.</summary>
    public Command Gates(int most, Func<Callable, bool>? allows = null)
    {
        var fitting = AllGates.Where(gate => allows?.Invoke(gate) != false && gate.Parameters.Where(type => !type.IsValueType)
            .CountBy(type => type.Name).All(kind => registers.Count(each => each.Kind.ToString() == kind.Key) >= kind.Value)).ToList();
        return Block([.. Enumerable.Range(0, 1 + random.Next(most)).Select(_ => Gate(Pick(fitting)))]);
    }

    public (Command Step, Expression Outcome) Measure(string name, ValueList<Register> on, params ValueList<Expression> arguments)
    {
        var kind = name switch { nameof(Ops.Measure) => ValueKind.Integer, nameof(Ops.Test) => ValueKind.Boolean, _ => ValueKind.Real };
        ValueList<Expression.Variable> parts =
            [.. Enumerable.Range(0, name == nameof(Ops.Heterodyne) ? 2 : 1).Select(_ => new Expression.Variable($"x{outcomes++}", kind))];
        return (new Command.Bind(new(name, on, arguments), parts), Pick(parts));
    }

    /// <summary>A measurement of a label, and a condition on its outcome.</summary>
    public (Command Step, Expression Holds) Question(Register register)
    {
        Expression Comparison() =>
            Label(register, Pick(Function.Greater, Function.Equal, Function.NotEqual), random.Next(register.Dimension == 2 ? 1 : 3));
        if (random.Next(2) == 0)
        {
            var asked = random.Next(3) == 0
                ? Call(Pick(Function.And, Function.Or), Comparison(), Label(Pick(registers), Function.Less, 1))
                : Comparison();
            return Measure(nameof(Ops.Test), [], asked);
        }

        var (step, label) = Measure(nameof(Ops.Measure), [register]);
        return (step, Call(Pick(Function.Equal, Function.NotEqual, Function.Less), label, Number(1)));
    }

    /// <summary>Of degree 2 in the quadratures.</summary>
    public string Moment()
    {
        string Term() => Observable(Pick(registers));
        return registers[0].Kind == RegisterKind.Mode && random.Next(3) == 0
            ? $"1/2 + n({registers[0]})"
            : $"1/2 + ({Pick("0", "1", "1/2")} + {Term()} {Pick("-", "+")} {Pick("0", "1", "0.3")}*{Term()})^2";
    }

    /// <summary>From 0 to 2.</summary>
    public string Probability() => Pick("", "1/2 + ") + Pick(registers) switch
    {
        { Kind: RegisterKind.Mode } m =>
            Pick($"proj({m}, 0)", $"proj({m}, 1)", $"(1 + parity({m}))/2", $"[n({m}) > 1]", $"proj({m}, Coherent(1/2, 0))"),
        { Kind: RegisterKind.Qubit } c => Pick($"proj({c}, 1)", $"(1 + X({c}))/2", $"(1 - Y({c}))/2"),
        var w => Pick($"proj({w}, 0)", $"[k({w}) > 1]", $"(2 + shift({w}, 1) + shift({w}, -1))/4"),
    };

    private string Observable(Register register) => register.Kind switch
    {
        RegisterKind.Mode => Pick("q", "p"),
        RegisterKind.Qubit => Pick("X", "Y", "Z"),
        _ => "k",
    } + $"({register})";

    private Command Gate(Callable gate)
    {
        var free = registers.OrderBy(_ => random.Next()).ToList();
        Register Take(Type type)
        {
            var taken = free.First(each => each.Kind.ToString() == type.Name);
            free.Remove(taken);
            return taken;
        }

        Expression Argument(Type type, int place) => type == typeof(int) ? Number(Pick(-1, 1, 2))
            : gate.Name == nameof(Ops.Loss) ? (place == 0 || random.Next(4) == 0 ? Size() : Number(0))
            : gate.Name == nameof(Ops.Cubic) ? Number(Pick(-1, 1), 10)
            : place > 0 ? Pick(Number(0), Angle())
            : gate.Name.Contains('R', StringComparison.Ordinal) || NonGaussian.Contains(gate.Name) ? Angle()
            : Signed();
        return Apply(
            gate.Name,
            [.. gate.Parameters.Where(type => !type.IsValueType).Select(Take)],
            [.. gate.Parameters.Where(type => type.IsValueType).Select(Argument)]);
    }
}
