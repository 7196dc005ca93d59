using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Programs;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Postcondition;
using static Cvq.Analyzers.Tests.Hunt.Specimens.Syntax;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>
/// Programs that call a user's own gates and measurements, each declared on a mode m, a qubit c and a number x.
/// </summary>
internal static class DeclaredFamilies
{
    private static readonly string[] QubitGates =
        ["cos(x) + i*sin(x)*Y(c)", "exp(i*x*(X(c) + Z(c)))", "exp(i*x*Z(c)*n(m))"];

    private static readonly string[] ModeGates =
    [
        "exp(-i*x*(a(m)*outer(c, 1, 0) + adag(m)*outer(c, 0, 1)))",
        "exp(i*x*q(m)*Z(c))",
        "exp(i*x*cos(q(m)))",
        "exp(i*x*(n(m) + q(m)))",
        "exp(i*x*q(m))*exp(i*x*p(m)^2/4)",
    ];

    private static readonly string[][] QubitInstruments =
    [
        ["proj(c, 0) + cos(x)*proj(c, 1)", "sin(x)*outer(c, 0, 1)"],
        ["cos(x)", "sin(x)*proj(c, 0)", "sin(x)*outer(c, 0, 1)"],
        ["(1 + X(c))/2", "exp(i*x*Z(c))*(1 - X(c))/2"],
    ];

    private static readonly string[][] ModeInstruments =
    [
        ["(1 + parity(m))/2", "(1 - parity(m))/2"],
        ["cos(x*n(m))", "sin(x*n(m))"],
        ["cos(x*q(m))", "sin(x*q(m))"],
    ];

    private static readonly string[] Densities =
        ["exp(-(y - x*Z(c))^2/2)/pi^(1/4)", "exp(-y^2/2 + i*x*y*Z(c))/pi^(1/4)"];

    public static IReadOnlyList<Func<Random, Specimen>> All { get; } = [Declared, DeclaredDensity, DeclaredLoop];

    private static Specimen Declared(Random random)
    {
        var draw = new Composer(random, A, C);
        var (step, holds) = Instrument(draw, draw.Pick([.. QubitInstruments, .. ModeInstruments]));
        var gate = Gate(draw, draw.Pick([.. QubitGates, .. ModeGates]));
        var branch = Block(step, new Command.If(holds, draw.Pick(draw.Toss(), draw.Kick(A, draw.Signed())), Block()));
        return draw.Finish(false, [draw.Toss(), draw.Pick(gate, branch, Block(gate, branch))], Any(draw));
    }

    private static Specimen DeclaredDensity(Random random)
    {
        var draw = new Composer(random, A, C);
        var y = draw.Local(ValueKind.Real);
        var step = new Command.Bind(Declare(draw, [draw.Pick(Densities)], outcome: "y"), [y]);
        var use = draw.Pick(
            draw.Kick(A, y), Apply("Rz", [C], y), new Command.If(Less(y, Number(0)), Apply("X", [C]), Block()));
        var specimen = draw.Finish(true, [draw.Toss(), step, use], draw.Pick(Moment(draw), Probability(draw.On(C))));
        return specimen with { Rule = Quadrature.Piecewise };
    }

    private static Specimen DeclaredLoop(Random random)
    {
        var draw = new Composer(random, A, C);
        var body = Block(Gate(draw, draw.Pick(QubitGates)), draw.Pick(Block(), draw.Toss()));
        return LoopFamilies.Loop(
            draw, true, draw.Toss(), Instrument(draw, draw.Pick(QubitInstruments)), body, Any(draw.On(C)));
    }

    private static Command.Unitary Gate(Composer draw, string unitary) => new(Declare(draw, [unitary], outcome: null));

    private static (Command Step, Expression Holds) Instrument(Composer draw, string[] operators)
    {
        var index = draw.Local(ValueKind.Integer);
        var step = new Command.Bind(Declare(draw, operators, outcome: null), [index]);
        return (step, Call(Function.Equal, index, Number(1)));
    }

    // It takes the mode only if its formulas name it.
    private static Operation Declare(Composer draw, string[] operators, string? outcome)
    {
        var x = draw.Pick(draw.Signed(), draw.Angle());
        ValueList<Binding.OfRegister> registers = operators.Any(text => text.Contains("(m)", StringComparison.Ordinal))
            ? [new("m", A), new("c", C)]
            : [new("c", C)];
        ValueList<Binding> scope = [.. registers, new Binding.OfValue("x", x)];
        var declaration = new Declaration([.. operators.Select(text => new Formula(text, scope))], outcome);
        return new("Own", [.. registers.Select(each => each.Register)], [x], declaration);
    }
}
