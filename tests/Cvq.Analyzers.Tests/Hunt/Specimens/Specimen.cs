using Cvq.Analyzers.Tests.Hunt.Reference;
using Cvq.Syntax.Collections;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Analyzers.Tests.Hunt.Specimens;

/// <summary>A random program, with one input and a postcondition.</summary>
/// <param name="Input">A pure state for each register.</param>
/// <param name="Parameters">Those that the body reads.</param>
/// <param name="Post">Positive, and at most 2 if <see cref="IsBounded"/>.</param>
internal sealed record Specimen(
    ValueList<Command.Init> Input, ValueList<Parameter> Parameters, Command Body, string Post)
{
    /// <summary>How to average over its real outcomes.</summary>
    public Quadrature Rule { get; init; } = Quadrature.None;

    public bool IsBounded { get; init; }

    /// <summary>Whether a run that has not ended after a few rounds is known never to end.</summary>
    public bool Stalls { get; init; }

    public Rational Cost { get; init; }

    public bool HasLoop => Body.SelfAndDescendants().Any(command => command is Command.While);

    public bool AllowsLowerBounds => IsBounded && Cost.IsZero;

    /// <summary>The program that prepares the input and fixes the parameters itself, whose wp is a number.</summary>
    public Subject Closed => AsSubject(prepares: true, free: []);

    /// <summary>The program on any input, and for all parameter values.</summary>
    public Subject Open => AsSubject(prepares: false, free: Parameters);

    /// <summary>A positive operator that is 0 on the input, and on nothing else.</summary>
    public string Distance => string.Join(" + ", [
        .. Input.Select(init => $"1 - proj({init.Register}, {init.State}({Arguments(init)}))"),
        .. Parameters.Select(parameter => $"({parameter.Name} - ({parameter.Value}))^2"),
    ]);

    /// <summary>The same program, simulated at another value of one parameter.</summary>
    public Specimen At(Parameter moved, Rational value) =>
        this with { Parameters = [.. Parameters.Select(each => each == moved ? each with { Value = value } : each)] };

    /// <param name="prepares">Whether the routine begins by preparing the input.</param>
    /// <param name="free">The parameters that stay parameters. The others are constants with their values.</param>
    public Subject AsSubject(bool prepares, ValueList<Parameter> free)
    {
        ValueList<Binding> signature =
        [
            .. Input.Select(init => new Binding.OfRegister(init.Register.Name, init.Register)),
            .. free.Select(each => new Binding.OfValue(each.Name, each.Variable)),
        ];
        var constants =
            Parameters.Except(free).Select(each => (each.Variable, Value: new Expression.Number(each.Value)));
        var routine = new Routine(
            "Specimen",
            signature,
            [.. free.SelectMany(each => each.Requirements).Select(text => new Formula(text, signature))],
            Syntax.Block([
                .. constants.Select(each => new Command.Let(each.Variable, each.Value)),
                .. prepares ? Input : [],
                .. Body.Flatten(),
            ]));
        return new(
            routine, [.. signature, .. constants.Select(each => new Binding.OfValue(each.Variable.Name, each.Value))]);
    }

    private static string Arguments(Command.Init init) =>
        string.Join(", ", init.Arguments.Cast<Expression.Number>().Select(number => number.Value));
}
