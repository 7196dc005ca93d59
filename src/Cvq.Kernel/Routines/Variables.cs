using Cvq.Algebra.Operators;
using Cvq.Algebra.Primitives;
using Cvq.Algebra.Scalars;
using Cvq.Kernel.Elaboration;
using Cvq.Syntax.Limits;
using Cvq.Syntax.Numbers;
using Cvq.Syntax.Programs;

namespace Cvq.Kernel.Routines;

/// <summary>
/// What each variable of a routine is in a predicate. Most are symbols. A local with one short definition is its value,
/// so that the rules see a constant as a constant; the others are substituted when their <c>Let</c> is reached.
/// </summary>
public sealed class Variables
{
    private readonly Dictionary<Expression.Variable, Symbol> symbols = [];
    private readonly Dictionary<Expression.Variable, Scalar> definitions = [];
    private readonly Routine routine;
    private Scope? inputs;
    private HashSet<Register>? registers;
    private HashSet<Symbol>? parameters;

    public Variables(Routine routine)
    {
        this.routine = routine;
        Evaluator = new Evaluator(variable => definitions.TryGetValue(variable, out var value) ? value : SymbolOf(variable));
        var binders =
            from command in routine.Body.SelfAndDescendants()
            where command is Command.Bind or Command.Let
            from variable in command.OwnVariables()
            group command by variable;
        foreach (var bindings in binders)
        {
            switch (bindings.ToList())
            {
                case [Command.Bind { Measurement: var measurement }] when bindings.Key.Kind == ValueKind.Integer:
                    symbols[bindings.Key] = new Symbol(bindings.Key.Name, isInteger: true, Outcomes(measurement));
                    break;
                case [Command.Let let]
                    when Effort.Attempt(Shares.Definition, () => Evaluator.Evaluate(let.Value)).Value is { } value && IsShort(value):
                    definitions[bindings.Key] = value;
                    break;
            }
        }
    }

    /// <summary>Evaluates expressions that have been shown admissible.</summary>
    public Evaluator Evaluator { get; }

    /// <summary>The routine's parameters, under their names.</summary>
    public Scope Inputs => inputs ??= Evaluator.ScopeOf(routine.Parameters);

    /// <summary>Whether a symbol has a meaning on entry: a classical parameter, or a coordinate of a register that is passed in.</summary>
    public bool IsInput(Symbol symbol)
    {
        registers ??= [.. Inputs.Registers];
        parameters ??= [.. routine.Parameters.OfType<Binding.OfValue>().SelectMany(each => Evaluator.Evaluate(each.Value).Symbols)];
        return symbol is Coordinate coordinate ? registers.Contains(coordinate.Register) : parameters.Contains(symbol);
    }

    public Symbol SymbolOf(Expression.Variable variable)
    {
        if (!symbols.TryGetValue(variable, out var symbol))
        {
            var bounds = variable.Kind == ValueKind.Boolean ? Extent.Closed(0, 1) : default;
            symbols[variable] = symbol = new Symbol(variable.Name, isInteger: variable.Kind != ValueKind.Real, bounds);
        }

        return symbol;
    }

    /// <summary>Whether a value may be carried forward without the later ones growing out of hand.</summary>
    internal static bool IsShort(Scalar value) => value is { Terms.Length: <= 32, Depth: < 8 };

    private static Extent Outcomes(Operation measurement) => measurement.Declaration is { Operators.Count: var count }
        ? Extent.Closed(0, count - 1)
        : Catalog.FindMeasurement(measurement).Outcomes(measurement.Registers);
}
