using Cvq.Algebra.Enclosures;
using Cvq.Algebra.Numbers;
using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Algebra.Signs;
using Cvq.Kernel.Routines;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Circuits;

/// <summary>
/// Derives each operation's <see cref="GaussianStep"/> once, on stand-in modes and with symbols for its constant arguments.
/// </summary>
internal sealed class GaussianSteps(Variables symbols, Facts facts)
{
    private const int MostVariables = 7;

    private readonly Dictionary<(Enum Kind, int Count, ValueList<Scalar?> Varying), GaussianStep?> rules = [];
    private readonly Dictionary<Expression, (Scalar? Varying, Ball Constant)> values = [];

    /// <summary>Whether all the rules so far keep operators <see cref="PassiveForm"/>. It is looked into only while it is true.</summary>
    public bool ArePassive { get; set; }

    /// <summary>
    /// The rule of an init, a gate or a measurement on modes, loaded with its arguments; null if it has none. The rule's variables
    /// are q and p of each register in turn, the step's own outcomes, and then the earlier outcomes in its arguments.
    /// </summary>
    public GaussianStep? For(Command step)
    {
        (Enum? kind, var arguments) = step switch
        {
            Command.Init init => ((Enum?)init.State, init.Arguments),
            Command.Channel { Gate: { Declaration: null } gate } => (gate.Code, gate.Arguments),
            Command.Bind { Measurement: { Declaration: null } measurement } when !measurement.Code.Has(Traits.DiscreteOutcome) =>
                (measurement.Code, measurement.Arguments),
            _ => (null, default),
        };
        if (kind is null)
        {
            return null;
        }

        var point = new Ball[arguments.Count];
        Scalar?[]? varying = null;
        for (int j = 0; j < point.Length; j++)
        {
            (var exact, point[j]) = ValueOf(arguments[j]);
            if (exact is not null)
            {
                (varying ??= new Scalar?[point.Length])[j] = exact;
            }
        }

        var key = (kind, point.Length, varying?.ToValueList() ?? default);
        if (!rules.TryGetValue(key, out var rule))
        {
            rules[key] = rule = Derive(step, varying ?? new Scalar?[point.Length]);
        }

        rule?.Load(point);
        return rule;
    }

    public bool ReadsOutcome(ValueList<Expression> arguments) => Outcomes(arguments.Select(argument => ValueOf(argument).Varying)).Any();

    private IEnumerable<Symbol> Outcomes(IEnumerable<Scalar?> arguments) =>
        arguments.SelectMany(exact => exact?.Symbols ?? []).Distinct().Where(symbol => !symbols.IsInput(symbol));

    private (Scalar? Varying, Ball Constant) ValueOf(Expression argument)
    {
        // An exact 0 gets a rule of its own, in which Reset and plain loss are seen for what they are.
        if (argument is Expression.Number number)
        {
            return (number.Value.IsZero ? Scalar.Zero : null, Ball.Of(number.Value));
        }

        if (!values.TryGetValue(argument, out var value))
        {
            var exact = symbols.Evaluator.Evaluate(argument);
            values[argument] = value = exact.IsConstant ? (null, BallProgram.Of(exact)) : (exact, default(Ball));
        }

        return value;
    }

    private GaussianStep? Derive(Command step, Scalar?[] varying)
    {
        var slots = varying.Select((_, j) => new Symbol(FormattableString.Invariant($"#argument{j}"))).ToList();
        var modes = step.OwnRegisters().Select((_, j) => Register.Mode(FormattableString.Invariant($"#{j}"))).ToValueList();
        var outcomes = step.OwnVariables().Select((_, j) => new Symbol(FormattableString.Invariant($"#outcome{j}"))).ToList();
        var call = new Call(modes, [.. varying.Select((exact, j) => exact ?? slots[j])], facts);
        ImmutableArray<Symbol> variables =
        [
            .. modes.SelectMany(mode => new[] { Coordinate.Position(mode), Coordinate.Momentum(mode) }),
            .. outcomes,
            .. Outcomes(varying),
        ];
        Scalar Pull(Scalar symbol) => step switch
        {
            Command.Init init => Catalog.FindState(init, call.Arguments).Mean(symbol, call.A, facts),
            Command.Channel channel => Catalog.FindGate(channel.Gate).Pull(symbol, call),
            Command.Bind bind => Catalog.FindMeasurement(bind.Measurement).Pull(symbol, call, outcomes),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };

        var rule = variables.Length > MostVariables ? null : GaussianStep.Of(Pull, variables, slots);
        ArePassive = ArePassive && rule is not null && variables.Length == 2 * modes.Count && PassiveForm.IsKeptBy(Pull, modes);
        return rule;
    }
}
